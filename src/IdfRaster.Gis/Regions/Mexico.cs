using IdfRaster.Gis.Layers;

namespace IdfRaster.Gis.Regions;

/// <summary>The bundled region that the defaults draw on.</summary>
internal static class Mexico
{
    public const string Name = "mexico";

    /// <summary>A coast that is drawn two ways, or a far island, leaves a little of an area outside.</summary>
    private const double NearlyAll = 0.9;

    private static readonly Lazy<Region> Bundled =
        new(() => RegionFile.Read(Path.Combine(BundledRegions.Folder, Name), new WarningLog()));

    /// <summary>By its zones, which reach a little past the coast.</summary>
    private static readonly Lazy<Func<Position, bool>> Holds = new(() =>
    {
        var zones = new LayerOpener(null, new WarningLog()).OpenFeatures(Region.Inputs.R!, Setting.R);
        return Ground.Holding(zones.Features, zones.Crs);
    });

    public static Region Region => Bundled.Value;

    public static bool HoldsMostOf(Ground ground) => ShareOf(ground) > 0.5;

    /// <summary>Whether its zones can give R to all of an area that was drawn, or to most of any other.</summary>
    public static bool Covers(Ground ground) => ground.IsDrawn ? ShareOf(ground) >= NearlyAll : HoldsMostOf(ground);

    private static double ShareOf(Ground ground)
    {
        // A locator builds its index when it is first asked.
        lock (Holds)
        {
            return ground.ShareWhere(Holds.Value);
        }
    }
}
