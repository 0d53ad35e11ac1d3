using IdfRaster.Arithmetic;
using IdfRaster.Frequency.Regional;
using IdfRaster.Frequency.Screening;
using IdfRaster.Text;

namespace IdfRaster.Frequency;

/// <summary>How gauges are screened and fitted. </summary>
internal sealed record FitSettings
{
    public const int MostYears = 1000;
    public const int FewestSamples = 100;
    public const int MostSamples = 100_000;

    public FitRule Rule { get; init; } = FitRule.Parse(null, null);

    /// <summary>With <see cref="Pooling.Regional"/>, the <see cref="Rule"/> serves only for R.</summary>
    public Pooling Pooling { get; init; } = FitKinds.Choose(null);

    public IReadOnlyList<ReturnPeriod> Periods { get; init; } = Methods.RainModel.DefaultPeriods;

    public int MinYears { get; init; } = Setting.MinYears.Default;

    /// <summary>The share of a year, weighted by its usual rain, that must have readings.</summary>
    public double MinCoverage { get; init; } = Setting.MinCoverage.Default;

    /// <summary>The month, from 1 to 12, in which the years of daily records begin.</summary>
    public int YearStart { get; init; } = Setting.YearStart.Default;

    /// <summary>
    /// Multiplies the daily maxima before they are fitted. Null leaves each gauge its <see cref="GaugeFactor"/>.
    /// </summary>
    public double? DailyFactor { get; init; }

    /// <summary>Gauges and years, as <see cref="Screening.Exclusions"/> reads them.</summary>
    public IReadOnlyList<string> LeaveOut { get; init; } = [];

    /// <summary>With none, there are no intervals.</summary>
    public int BootstrapSamples { get; init; } = Setting.Bootstrap.Default;

    public double Confidence { get; init; } = Setting.Confidence.Default;

    public int Seed { get; init; } = Setting.Seed.Default;

    /// <summary>Whether each gauge is also fitted in every other way, for comparison. That takes time.</summary>
    public bool FitsCandidates { get; init; }

    public static FitSettings Of(Choices choices) => new()
    {
        Rule = FitRule.Parse(choices.Get(Setting.Distribution), choices.Get(Setting.Estimator)),
        Pooling = PoolingOf(choices),
        Periods = choices.Get(Setting.ReturnPeriods) ?? Methods.RainModel.DefaultPeriods,
        MinYears = choices.Get(Setting.MinYears),
        MinCoverage = choices.Get(Setting.MinCoverage),
        YearStart = choices.Get(Setting.YearStart),
        DailyFactor = choices.Get(Setting.DailyFactor),
        LeaveOut = choices.Get(Setting.LeaveOut),
        BootstrapSamples = choices.Get(Setting.Bootstrap),
        Confidence = choices.Get(Setting.Confidence),
        Seed = choices.Get(Setting.Seed),
    };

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

    private static Pooling PoolingOf(Choices choices)
    {
        // Each of the two flags is named as its fit is.
        var flags = choices.Only(Setting.Regional, Setting.StationYear).Settings.Select(flag => flag.Key);
        string[] named = [.. flags.Append(choices.Get(Setting.Fit)).OfType<string>().Distinct()];
        if (named.Length > 1)
        {
            throw new InputException(GaugeFitMessages.OneFit);
        }

        var law = choices.Only(Setting.Distribution, Setting.Estimator).Settings.FirstOrDefault();
        return FitKinds.Choose(named.FirstOrDefault(), law);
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
