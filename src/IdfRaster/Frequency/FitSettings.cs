namespace IdfRaster.Frequency;

/// <summary>How gauges are screened and fitted. The defaults stand here.</summary>
internal sealed record FitSettings
{
    public FitRule Rule { get; init; } = FitRule.Parse(null, null);

    public IReadOnlyList<ReturnPeriod> Periods { get; init; } = Methods.RainModel.DefaultPeriods;

    /// <summary>Baeza (2007) asks for 15.</summary>
    public int MinYears { get; init; } = 15;

    /// <summary>The share of a year, weighted by its usual rain, that must have readings.</summary>
    public double MinCoverage { get; init; } = 0.9;

    /// <summary>The month, from 1 to 12, in which the years of daily records begin.</summary>
    public int YearStart { get; init; } = 1;

    /// <summary>Multiplies the daily maxima before they are fitted.</summary>
    public double DailyFactor { get; init; } = 1;

    /// <summary>With none, there are no intervals.</summary>
    public int BootstrapSamples { get; init; } = 500;

    public double Confidence { get; init; } = 0.9;

    public int Seed { get; init; } = 1;
}
