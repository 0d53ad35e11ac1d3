using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace IdfRaster.Studies.Sheets;

/// <summary>What a sheet frames: a mask, but for small far parts that would make a thumbnail of the rest.</summary>
/// <param name="Extent">That of the parts that are framed.</param>
/// <param name="FarParts">The others, largest first.</param>
/// <param name="FarShare">Their share of the mask's area, from 0 to 1.</param>
internal sealed record Mainland(Extent Extent, IReadOnlyList<Geometry> FarParts, double FarShare)
{
    /// <summary>The largest parts that make up this share of the area are always framed.</summary>
    private const double Bulk = 0.9;

    /// <summary>So is any part this near to them, as a share of their longer side.</summary>
    private const double Near = 0.25;

    /// <summary>Nothing is left out unless the rest is then drawn so many times as large.</summary>
    private const double LeastGain = 1.3;

    /// <param name="features">The mask's, in a projection. The largest part of each is framed, since someone chose it.</param>
    /// <param name="grid">The extent of the maps.</param>
    public static Mainland Of(IEnumerable<Geometry> features, Extent grid)
    {
        Extent BoxOf(Geometry part) => Shapes.ExtentOf(part).Intersect(grid);
        Extent Around(IEnumerable<Geometry> some) => some.Select(BoxOf).Aggregate((all, box) => all.Union(box));

        var byFeature = features
            .Select(feature => PolygonExtracter.GetPolygons(feature).Where(part => !BoxOf(part).IsEmpty).ToList())
            .Where(own => own.Count > 0)
            .ToList();
        Geometry[] parts = [.. byFeature.SelectMany(own => own).OrderByDescending(part => part.Area)];
        if (parts.Length == 0)
        {
            return new Mainland(grid, [], 0);
        }

        var core = Around([.. Largest(parts), .. byFeature.Select(own => own.MaxBy(part => part.Area)!)]);
        var reach = core.Grow(Near * LongerSide(core));
        var byReach = parts.ToLookup(part => !BoxOf(part).Intersect(reach).IsEmpty);
        var framed = Around(byReach[true]);
        var whole = Around(parts);
        return LongerSide(whole) < LeastGain * LongerSide(framed)
            ? new Mainland(whole, [], 0)
            : new Mainland(framed, [.. byReach[false]], byReach[false].Sum(part => part.Area) / parts.Sum(part => part.Area));
    }

    private static double LongerSide(Extent extent) => Math.Max(extent.Width, extent.Height);

    /// <summary>The first of some parts, which are in order of size, that make up the bulk of them.</summary>
    private static IEnumerable<Geometry> Largest(Geometry[] parts)
    {
        double missing = Bulk * parts.Sum(part => part.Area);
        for (int index = 0; missing > 0; index++)
        {
            yield return parts[index];
            missing -= parts[index].Area;
        }
    }
}
