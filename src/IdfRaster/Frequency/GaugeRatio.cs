using IdfRaster.Frequency.Screening;

namespace IdfRaster.Frequency;

/// <summary>R at a gauge, after Baeza (2007).</summary>
/// <param name="Value">The 1-hour depth over the 24-hour depth.</param>
/// <param name="Basis"><c>T5</c> for the ratio of the fitted 5-year depths, or <c>means</c>.</param>
/// <param name="Years">How many 1-hour maxima it rests on.</param>
internal sealed record GaugeRatio(double Value, string Basis, int Years)
{
    public const int FewestYears = 3;

    private static readonly ReturnPeriod FiveYears = ReturnPeriod.FromYears(5);

    /// <summary>From both fits if there are two and their ratio is possible; else from the years that have both maxima.</summary>
    public static GaugeRatio? Of(ScreenedGauge gauge, Fit? daily, FitSettings settings)
    {
        if (daily is not null && gauge.Hourly.Count >= settings.MinYears
            && new Sample(gauge.Hourly.Values) is { Varies: true } hourly)
        {
            double ratio = settings.Rule.Choose(hourly).Chosen.Law.Level(FiveYears) / daily.Law.Level(FiveYears);
            if (ratio < 1)
            {
                return new GaugeRatio(ratio, FiveYears.Label, hourly.Count);
            }
        }

        int[] both = [.. gauge.Hourly.Keys.Where(gauge.Daily.ContainsKey)];
        double days = gauge.FactorToApply * both.Sum(year => gauge.Daily[year]);
        double ofMeans = both.Sum(year => gauge.Hourly[year]) / days;

        // The factor of an hourly record can lift its hour above its day.
        return both.Length < FewestYears || Math.Round(ofMeans, 9) > 1 ? null : new GaugeRatio(ofMeans, "means", both.Length);
    }
}
