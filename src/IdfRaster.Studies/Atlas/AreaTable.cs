using IdfRaster.Areas;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.Studies.Atlas;

/// <summary>The main layers of an atlas, summed up over each of its areas.</summary>
internal sealed record AreaTable(IReadOnlyList<ManifestLayer> Layers, IReadOnlyList<AreaRow> Rows)
{
    /// <summary>Whether the file has keys but no names, so that each area goes by its largest town.</summary>
    public bool NamesAreLocalities { get; init; }

    /// <summary>Whether the areas have INEGI's keys of municipalities.</summary>
    public bool AreMunicipalities { get; init; }

    /// <summary>Whether the maps' mask is the only area, which is not worth a printed table.</summary>
    public bool IsMaskAlone { get; init; }

    /// <summary>An area that has only a key gets its largest town too.</summary>
    public string Label(AreaRow row, Language language) =>
        NamesAreLocalities ? $"{row.Key} {row.Name.In(language)}".Trim() : row.Name.In(language);

    /// <summary>A change whose area is named as <see cref="Label"/> names it.</summary>
    public AreaChange Labelled(AreaChange change) =>
        NamesAreLocalities && Rows.FirstOrDefault(row => row.Key == change.Area.English) is { } found
            ? change with { Area = Message.Join(change.Area, found.Name) }
            : change;
}

/// <summary>One area of the table.</summary>
/// <param name="Key">Empty if its file has none but its name.</param>
/// <param name="Name">What its file calls it, or else its number.</param>
/// <param name="DataShare">The share of it that the maps cover, from 0 to 1.</param>
/// <param name="Values">One for each layer of the table.</param>
internal sealed record AreaRow(string Key, Message Name, double DataShare, IReadOnlyList<AreaStatistics> Values)
{
    /// <summary>The number of its feature in its file.</summary>
    public required int Number { get; init; }

    /// <summary>Its figures in every layer that was summed up, the table's among them.</summary>
    public required IReadOnlyDictionary<ManifestLayer, AreaStatistics> ByLayer { get; init; }
}
