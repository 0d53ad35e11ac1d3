using IdfRaster.Arithmetic;
using IdfRaster.Frequency.Regional;
using IdfRaster.Frequency.Screening;
using IdfRaster.Text;

namespace IdfRaster.Frequency;

/// <summary>How gauges are screened and fitted. The defaults stand here.</summary>
internal sealed record FitSettings
{
    public const int MostYears = 1000;
    public const int FewestSamples = 100;
    public const int MostSamples = 100_000;

    public FitRule Rule { get; init; } = FitRule.Parse(null, null);

    /// <summary>With <see cref="Pooling.Regional"/>, the <see cref="Rule"/> serves only for R.</summary>
    public Pooling Pooling { get; init; } = FitKinds.Choose(null);

    public IReadOnlyList<ReturnPeriod> Periods { get; init; } = Methods.RainModel.DefaultPeriods;

    /// <summary>Baeza (2007) asks for 15.</summary>
    public int MinYears { get; init; } = 15;

    /// <summary>The share of a year, weighted by its usual rain, that must have readings.</summary>
    public double MinCoverage { get; init; } = 0.9;

    /// <summary>The month, from 1 to 12, in which the years of daily records begin.</summary>
    public int YearStart { get; init; } = 1;

    /// <summary>Multiplies the daily maxima before they are fitted. Null leaves each gauge its <see cref="GaugeFactor"/>.</summary>
    public double? DailyFactor { get; init; }

    /// <summary>Gauges and years, as <see cref="Screening.Exclusions"/> reads them.</summary>
    public IReadOnlyList<string> LeaveOut { get; init; } = [];

    /// <summary>With none, there are no intervals.</summary>
    public int BootstrapSamples { get; init; } = 500;

    public double Confidence { get; init; } = 0.9;

    public int Seed { get; init; } = 1;

    /// <summary>Whether each gauge is also fitted in every other way, for comparison. That takes time.</summary>
    public bool FitsCandidates { get; init; }

    /// <summary>The same settings, with each return period once and in order.</summary>
    /// <exception cref="InputException">A setting is out of its range.</exception>
    public FitSettings Checked()
    {
        if (Periods.Count == 0)
        {
            throw new InputException(ValueMessages.EmptyList(Setting.ReturnPeriods));
        }

        RequireCount(Setting.MinYears, MinYears, Rule.FewestYears, MostYears);
        RequireCount(Setting.YearStart, YearStart, 1, 12);
        RequireCount(Setting.Seed, Seed, 0, int.MaxValue);
        if (BootstrapSamples != 0)
        {
            RequireCount(Setting.Bootstrap, BootstrapSamples, FewestSamples, MostSamples);
        }

        RequireShare(Setting.MinCoverage, MinCoverage, 10, 100);
        RequireShare(Setting.Confidence, Confidence, 50, 99);
        return this with { Periods = [.. Periods.Distinct().OrderBy(period => period.Years)] };
    }

    private static void RequireCount(Setting setting, int count, int least, int most)
    {
        if (count < least || count > most)
        {
            throw new InputException(ValueMessages.NotAWholeNumber(setting, least, most, NumberText.Format(count)));
        }
    }

    private static void RequireShare(Setting setting, double share, double leastPercent, double mostPercent)
    {
        if (!(share >= leastPercent / 100 && share <= mostPercent / 100))
        {
            var range = new Interval(leastPercent, mostPercent);
            throw new InputException(GaugeFitMessages.NotAPercentage(setting, range, 100 * share));
        }
    }
}
