namespace IdfRaster.Gis;

/// <summary>The R of a region's recording gauges. It is used if no other R is given, and as far as the gauges suffice.</summary>
internal sealed record Recorders
{
    /// <summary>The path of a table of the gauges, with the R of each.</summary>
    public string? Gauges { get; init; }

    /// <summary>The path of the grid of R between them.</summary>
    public string? Grid { get; init; }

    /// <summary>The error of that grid, and its correlation with that of the region's depths.</summary>
    public StatedErrors Errors { get; init; } = StatedErrors.None;
}
