namespace IdfRaster.Gis.Regions;

/// <summary>A region's own words. Those ending in Es are the Spanish versions, where the region has both.</summary>
internal sealed record RegionText
{
    public string? Name { get; init; }

    public string? NameEs { get; init; }

    /// <summary>The caution that every result carries.</summary>
    public string? Notice { get; init; }

    public string? NoticeEs { get; init; }

    /// <summary>Whose data it is made from.</summary>
    public string? Sources { get; init; }

    public string? SourcesEs { get; init; }
}
