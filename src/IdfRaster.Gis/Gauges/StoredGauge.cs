using System.Globalization;
using IdfRaster.Arithmetic;
using IdfRaster.Frequency;

namespace IdfRaster.Gis.Gauges;

/// <summary>What the tables of a fit say of one fitted gauge. Depths are in mm.</summary>
/// <param name="Distribution">Its name in the station table.</param>
/// <param name="Estimator">Likewise.</param>
/// <param name="Parameters">Those of the law.</param>
/// <param name="StandardError">That of the fit.</param>
/// <param name="Levels">By rising return period. They hold the daily factor.</param>
internal sealed record StoredGauge(
    string Distribution, string Estimator, DistributionParameters Parameters, double StandardError,
    IReadOnlyList<StoredLevel> Levels)
{
    /// <summary>Empty if it has none.</summary>
    public string Name { get; init; } = "";

    /// <summary>In the order of their years, which a record may lack.</summary>
    public IReadOnlyList<(int? Year, double Depth)> Maxima { get; init; } = [];

    /// <summary>The daily factor that the <see cref="Maxima"/> still lack.</summary>
    public double FactorToApply { get; init; } = 1;

    /// <summary>That of the levels' intervals, if they have any.</summary>
    public double? ConfidencePercent { get; init; }

    /// <summary>There are none for a record without years.</summary>
    public IReadOnlyList<StoredTest> Tests { get; init; } = [];

    /// <summary>What screening doubted or left out.</summary>
    public IReadOnlyList<StoredFinding> Findings { get; init; } = [];
}

internal sealed record StoredLevel(ReturnPeriod Period, double Depth, Interval? Confidence);

/// <summary>Its words are in the language of the table that was read.</summary>
internal sealed record StoredTest(
    string Name, double? Statistic, double? Limit, double? PValue, string Verdict, string ChangeYear)
{
    /// <summary>The table in English is for programs, and has the tests' names in lower case.</summary>
    public string Title => Name.Any(char.IsUpper) ? Name : CultureInfo.InvariantCulture.TextInfo.ToTitleCase(Name);

    /// <summary>Its verdict, with the year of any change.</summary>
    public string Outcome => ChangeYear.Length > 0 ? $"{Verdict} ({ChangeYear})" : Verdict;
}

/// <inheritdoc cref="StoredTest"/>
internal sealed record StoredFinding(string Year, string Name, string Action, string Detail);
