using IdfRaster.Areas;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.Studies.Atlas;

/// <summary>The main layers of an atlas, summed up over each of its areas.</summary>
internal sealed record AreaTable(IReadOnlyList<ManifestLayer> Layers, IReadOnlyList<AreaRow> Rows)
{
    /// <summary>Whether the file has keys but no names, so that each area is shown with a town that it holds.</summary>
    public bool NamesAreLocalities { get; init; }

    /// <summary>Whether the areas have INEGI's keys of municipalities.</summary>
    public bool AreMunicipalities { get; init; }

    /// <summary>Whether the maps' mask is the only area, which is not worth a printed table.</summary>
    public bool IsMaskAlone { get; init; }

    /// <summary>What an area is called where there is no column for its town.</summary>
    public static Message Label(AreaRow row) =>
        row.Town is null ? row.Name : AtlasWords.KeyWithTown(row.Name, AtlasWords.Includes(row.Town));

    /// <summary>A change whose area is named as <see cref="Label(AreaRow)"/> names it.</summary>
    public AreaChange Labelled(AreaChange change) =>
        NamesAreLocalities && Rows.FirstOrDefault(row => row.Key == change.Area.English) is { } found
            ? change with { Area = Label(found) }
            : change;
}

/// <summary>One area of the table.</summary>
/// <param name="Key">Empty if its file has none but its name.</param>
/// <param name="Name">What its file calls it, or else its key or its number.</param>
/// <param name="DataShare">The share of it that the maps cover, from 0 to 1.</param>
/// <param name="Values">One for each layer of the table.</param>
internal sealed record AreaRow(string Key, Message Name, double DataShare, IReadOnlyList<AreaStatistics> Values)
{
    /// <summary>The number of its feature in its file.</summary>
    public required int Number { get; init; }

    /// <summary>Its largest town, where its file has no names. A municipality is often not named after it.</summary>
    public string? Town { get; init; }

    /// <summary>The share of its mapped part that is far from the gauges, from 0 to 1.</summary>
    public double FarShare { get; init; }

    /// <summary>The same in whole percent, but never 0 for an area that has some such ground.</summary>
    public double FarPercent => FarShare > 0 ? Math.Max(1, Math.Round(100 * FarShare)) : 0;

    /// <summary>Its figures in every layer that was summed up, the table's among them.</summary>
    public required IReadOnlyDictionary<ManifestLayer, AreaStatistics> ByLayer { get; init; }
}
