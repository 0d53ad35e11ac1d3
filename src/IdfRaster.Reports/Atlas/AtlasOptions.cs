namespace IdfRaster.Reports.Atlas;

/// <summary>How an atlas is made. Each property is the command-line option of the same name.</summary>
internal sealed record AtlasOptions(Language Language)
{
    /// <summary>The folder of an earlier map set to compare with.</summary>
    public string? Against { get; init; }

    /// <summary>Polygons to outline, search and tabulate in place of the maps' mask.</summary>
    public string? Areas { get; init; }

    public string? NameField { get; init; }

    public string? AssumeCrs { get; init; }

    public string? Title { get; init; }

    public Paper Paper { get; init; }

    public bool Overwrite { get; init; }
}

/// <summary>The size of the sheets.</summary>
internal enum Paper
{
    Letter,
    A4,
}
