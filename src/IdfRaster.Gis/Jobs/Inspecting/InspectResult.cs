using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>What each file is, in the order asked. The names of these members are the keys of its JSON.</summary>
internal sealed record InspectResult(IReadOnlyList<InspectedFile> Files)
{
    public IReadOnlyList<string> Unread => [.. Files.Where(file => !file.Content.IsRead).Select(file => file.Path)];
}

/// <summary>A file, a folder, or one layer of a file, with the warnings that reading it gives.</summary>
internal sealed record InspectedFile(string Path, Content Content, IReadOnlyList<Warning> Warnings);

/// <summary>What a file holds. Each kind of input has its own record.</summary>
/// <param name="Kind">A stable name.</param>
internal abstract record Content(string Kind)
{
    internal virtual bool IsRead => true;
}

internal sealed record Unreadable(Message Problem) : Content("unreadable")
{
    internal override bool IsRead => false;
}

/// <summary>A file of several layers, bands or variables.</summary>
/// <param name="Format">GDAL's name for it.</param>
/// <param name="Choices">The path that chooses each.</param>
/// <param name="Layers">The first of them, described.</param>
internal sealed record LayerSet(string Format, IReadOnlyList<string> Choices, IReadOnlyList<InspectedFile> Layers)
    : Content("layers")
{
    internal override bool IsRead => Layers.Any(layer => layer.Content.IsRead);
}

/// <summary>Where a layer is. Without a usable CRS it has only the problem.</summary>
internal sealed record Placement(string? Crs, Extent? Degrees, Message? Problem);

/// <summary>Whether a setting would take a layer. It would when there is no refusal.</summary>
internal sealed record Use(Setting Setting, Message? Refusal, IReadOnlyList<Warning> Warnings);

internal abstract record LayerContent(string Kind, string Format, Placement Placement) : Content(Kind)
{
    /// <summary>The one that it states, or else the one in the file's name.</summary>
    public double? ReturnPeriodYr { get; init; }

    public Message? Notice { get; init; }

    public Message? Source { get; init; }

    public IReadOnlyList<Use> Uses { get; init; } = [];
}

internal enum RasterLook
{
    Unknown,
    Depths,
    R,
    Elevation,
    DepthsOrElevation,
}

/// <summary>A cell's sides. The unit is degree, metre, or null for any other.</summary>
internal sealed record CellSides(double Width, double Height, string? Unit);

/// <summary>The least and the greatest value, of every cell or of a sample of a very large raster.</summary>
internal sealed record ValueRange(double Least, double Most, bool IsOfSample);

internal sealed record RasterContent(string Format, Placement Placement, int Width, int Height, CellSides Cell)
    : LayerContent("raster", Format, Placement)
{
    public double? Nodata { get; init; }

    public string? Unit { get; init; }

    public ValueRange? Values { get; init; }

    /// <summary>That of its rain, if it states one.</summary>
    public double? DurationMin { get; init; }

    public double? DailyFactor { get; init; }

    public RasterLook LooksLike { get; init; }
}

internal enum FieldRole
{
    Unused,
    R,
    RLower,
    RUpper,
    IsohyetDepth,
    ReturnPeriod,
    GaugeKey,
    Elevation,
    Name,
    Notice,
    Source,
}

internal sealed record InspectedField(string Name, string? Sample, FieldRole Role);

internal sealed record FeatureContent(
    string Format, Placement Placement, int Polygons, int Lines, int Points, IReadOnlyList<InspectedField> Fields)
    : LayerContent("features", Format, Placement);

internal sealed record RegionSetting(string Key, string Value);

internal sealed record ListedFile(string Path, bool Exists);

/// <summary>A region, which a folder of grids is too.</summary>
internal sealed record RegionContent(
    string File, bool IsGridFolder, IReadOnlyList<RegionSetting> Settings, IReadOnlyList<ListedFile> Files) : Content("region");

internal sealed record MapsContent(
    string Method,
    Placement Placement,
    int Width,
    int Height,
    CellSides Cell,
    IReadOnlyList<double> DurationsMin,
    IReadOnlyList<double> ReturnPeriodsYr,
    Message? Notice,
    IReadOnlyList<ListedFile> Files) : Content("maps");

/// <summary>Any other folder, with the files in it and under it.</summary>
internal sealed record FolderContent(IReadOnlyList<string> Files) : Content("folder");

/// <summary>A regional flow model.</summary>
internal sealed record FlowModelContent(string Trait, IReadOnlyList<string> Traits, double LongestDays, int Gauges)
    : Content("flow-model");
