namespace IdfRaster.Studies.Jobs.Contours;

/// <summary>Which contours to trace. With no interval and no levels, they are the breaks of the layer's legend.</summary>
/// <param name="Layer">The path of a raster.</param>
internal sealed record ContourRequest(string Layer)
{
    /// <summary>A level at every multiple of this.</summary>
    public double? Interval { get; init; }

    public IReadOnlyList<double>? Levels { get; init; }

    /// <summary>Whether to trace the polygons between the levels in place of lines.</summary>
    public bool Bands { get; init; }

    public string? AssumeCrs { get; init; }
}
