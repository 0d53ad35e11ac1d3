using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// A gauge of a station table. It has a value for each of the table's quantities, or NaN; depths are in mm over 24 hours.
/// </summary>
internal sealed record Gauge(string Key, Position Position, double Years, double[] Values)
{
    public string? Name { get; init; }

    public string? Agency { get; init; }

    public int? FirstYear { get; init; }

    public int? LastYear { get; init; }

    public IReadOnlyList<string> Flags { get; init; } = [];

    /// <summary>What a list of gauges says of it.</summary>
    public ListedGauge Listed => new(Key, Position)
    {
        Name = Name,
        Years = Years > 0 ? Years : null,
        FirstYear = FirstYear,
        LastYear = LastYear,
        Flags = Flags,
    };

    public bool Has(int quantity) => Values[quantity] > 0;
}
