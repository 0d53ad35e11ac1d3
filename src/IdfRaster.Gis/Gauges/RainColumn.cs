using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// A column of rain. In a wide table its heading gives the gauge, the duration or a part of the date, and the row gives the rest.
/// </summary>
internal sealed record RainColumn(int Index)
{
    public string? Gauge { get; init; }

    /// <summary>The gauge's name, where another row of headings has it beside the key.</summary>
    public string? GaugeName { get; init; }

    /// <summary>Null where none is stated. It is then the row's, or a day.</summary>
    public Duration? Duration { get; init; }

    /// <summary>Its unit, where a row that is no part of the headings gives it.</summary>
    public Unit? UnitBelow { get; init; }

    public int? Year { get; init; }

    public int? Month { get; init; }

    public int? Day { get; init; }
}
