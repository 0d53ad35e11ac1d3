using IdfRaster.Arithmetic;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Packages;

/// <summary>What a layer is made of.</summary>
internal enum LayerShape
{
    Cells,
    Points,
    Lines,
    Polygons,
}

/// <summary>
/// All that is said of one layer of a package, in its language. Its ISO file, QGIS's metadata and the dictionary are written
/// from this alone.
/// </summary>
/// <param name="Id">The name of its files, and of its layer in the GeoPackage.</param>
/// <param name="Name">Short, for a tree of layers or a legend.</param>
/// <param name="Subject">What it shows, in full.</param>
/// <param name="Shape">What it is made of.</param>
/// <param name="Publication">What it shares with the other layers.</param>
internal sealed record LayerDescription(string Id, string Name, string Subject, LayerShape Shape, Publication Publication)
{
    public required string Summary { get; init; }

    public required string Purpose { get; init; }

    /// <summary>Where it comes from and how it was made, a paragraph for each step.</summary>
    public required IReadOnlyList<string> Lineage { get; init; }

    public required string Accuracy { get; init; }

    /// <summary>What is indicative in it, if anything is.</summary>
    public string? Caution { get; init; }

    /// <summary>Its limits of use, but for the <see cref="Caution"/>.</summary>
    public required IReadOnlyList<string> OtherLimits { get; init; }

    /// <summary>In the maps' CRS.</summary>
    public required Extent Extent { get; init; }

    /// <summary>That of its values. Empty where they have none, or where each field has its own.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Whether it comes from the maps' cells, and so has their resolution.</summary>
    public bool IsFromCells { get; init; }

    /// <summary>Whether its cells hold codes, and not measures.</summary>
    public bool IsCoded { get; init; }

    /// <summary>A raster's least and greatest value.</summary>
    public Interval? Range { get; init; }

    /// <summary>The classes that it is drawn in, if it has any.</summary>
    public Legend? Legend { get; init; }

    /// <summary>A raster has none.</summary>
    public IReadOnlyList<LayerField> Fields { get; init; } = [];

    public string Title => Publication.Credits.Placed(Subject);

    public IEnumerable<string> Limits => OtherLimits.Prepend(Caution).OfType<string>();

    /// <summary>In WGS 84 degrees.</summary>
    public Extent Footprint => Longitudes.Footprint(Extent, Publication.Crs);

    /// <summary>Each file that holds it, with the name of its format.</summary>
    public IReadOnlyList<(string Path, string Format)> Files => Shape == LayerShape.Cells
        ? [(PackageFiles.Raster(Id), "GeoTIFF")]
        : [(PackageFiles.GeoPackage, "GeoPackage"), (PackageFiles.Shapefile(Id), "ESRI Shapefile")];

    /// <summary>
    /// Its unit, resolution and classes under their headings, for formats that have no place of their own for them.
    /// </summary>
    public IEnumerable<string> Particulars()
    {
        (Message Heading, string? Text)[] facts =
        [
            (DictionaryMessages.Unit, Unit),
            (DictionaryMessages.Resolution, IsFromCells ? Publication.CellSize : null),
            (DictionaryMessages.Classes, string.Join("; ", Legend?.Classes.Select(Legend.FullLabel) ?? [])),
            (DictionaryMessages.Date, Publication.Date),
        ];
        return facts.Where(fact => !string.IsNullOrEmpty(fact.Text))
            .Select(fact => $"{fact.Heading.In(Publication.Language)}: {fact.Text}.");
    }
}
