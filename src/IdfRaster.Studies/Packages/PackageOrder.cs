namespace IdfRaster.Studies.Packages;

/// <summary>Where a package goes, and what a study adds to that of its atlas.</summary>
/// <param name="Path">The staged name of the zip.</param>
internal sealed record PackageOrder(string Path)
{
    /// <summary>The PDF to hand in, where it is not the one that is being drawn.</summary>
    public string? Pdf { get; init; }

    /// <summary>The calculation report, if there is one.</summary>
    public string? Report { get; init; }

    /// <summary>How the 24-hour grids were made, and how well they match the gauges.</summary>
    public Message? Gridding { get; init; }
}
