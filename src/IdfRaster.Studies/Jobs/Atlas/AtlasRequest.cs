using IdfRaster.Gis;
using IdfRaster.Studies.Packages;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>An atlas to make.</summary>
internal sealed record AtlasRequest(Choices Choices) : Request(Choices)
{
    public string Maps => Choices.Need(Setting.Maps);

    public string Out => Choices.Need(Setting.Out);

    public string? Against => Get(Setting.Against);

    public string? Areas => Get(Setting.Areas);

    public string? NameField => Get(Setting.NameField);

    public string? Logo => Get(Setting.Logo);

    /// <summary>A study's package, which lies outside the atlas's folder.</summary>
    public PackageOrder? Package { get; init; }

    /// <summary>The paths of all the tiles, where an earlier atlas is known to have cut them from these very layers.</summary>
    public IReadOnlyList<string>? CutTiles { get; init; }
}
