using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Reports.Atlas;
using NetTopologySuite.Geometries;

namespace IdfRaster.Reports.Sheets;

/// <summary>
/// The projection that sheets are drawn in: the maps' own, or for maps in degrees, which would look stretched, a
/// conformal one fitted to them.
/// </summary>
internal sealed class SheetProjection
{
    /// <summary>Nearer to the equator than this, in degrees, a cone is all but a cylinder.</summary>
    private const double ConicLatitude = 10;

    /// <summary>In degrees. These projections send a pole to infinity, so a map of the world stops short of them.</summary>
    private static readonly Extent Drawable = new(-360, -80, 360, 80);

    private readonly bool isOwn;
    private readonly bool isConic;

    public SheetProjection(AtlasPlan plan)
    {
        var maps = plan.Maps;
        var temperate = maps.Grid.Extent.Intersect(Drawable);
        var shown = maps.Crs.IsGeographic && !temperate.IsEmpty ? temperate : maps.Grid.Extent;
        var (longitude, latitude) = (shown.West + (shown.Width / 2), shown.South + (shown.Height / 2));
        (isOwn, isConic) = (!maps.Crs.IsGeographic, Math.Abs(latitude) >= ConicLatitude);

        // Standard parallels a sixth of the way in from each edge (Snyder, 1987, chapter 14).
        var (south, north) = (latitude - (shown.Height / 3), latitude + (shown.Height / 3));
        string fitted = isConic
            ? FormattableString.Invariant($"+proj=lcc +lat_0={latitude} +lat_1={south} +lat_2={north} +lon_0={longitude}")
            : FormattableString.Invariant($"+proj=merc +lat_ts={latitude} +lon_0={longitude}");
        Crs = isOwn ? maps.Crs : Crs.Parse(fitted + " +datum=WGS84", "The sheets' projection");

        var whole = Projection.Between(maps.Crs, Crs).Apply(shown);
        Mask = plan.Mask is null ? [] : [.. Near(plan.Mask.Features, plan.Mask.Crs, whole).Select(one => one.Shape)];
        var masked = Mask.Select(shape => Shapes.ExtentOf(shape).Intersect(whole)).Where(part => !part.IsEmpty).ToList();
        Extent = masked.Count == 0 ? whole : masked.Aggregate((all, one) => all.Union(one));
    }

    public Crs Crs { get; }

    /// <summary>What the map must show: the grid, or the part of it that the mask leaves.</summary>
    public Extent Extent { get; }

    /// <summary>The polygons of the maps' mask, in this projection.</summary>
    public IReadOnlyList<Geometry> Mask { get; }

    /// <summary>The features that may reach an extent, in this projection. Far ones may have no place in it.</summary>
    public IEnumerable<(Feature Feature, Geometry Shape)> Near(IEnumerable<Feature> features, Crs from, Extent extent)
    {
        var reach = Projection.Between(Crs, from).Apply(extent);
        Extent[] reaches = from.IsGeographic ? [.. Longitudes.Turns.Select(reach.Shift)] : [reach];
        return features
            .Where(feature => reaches.Any(one => !Shapes.ExtentOf(feature.Shape).Intersect(one).IsEmpty))
            .Select(feature => (feature, Shapes.Transform(feature.Shape, from, Crs)));
    }

    public string Describe(Language language) => language.Say("Drawn in ", "Dibujado en ") + (isOwn, isConic) switch
    {
        (true, _) => language.Say("that projection, with a WGS 84 graticule.", "esa proyección, con gradícula WGS 84."),
        (_, true) => language.Say("a Lambert conformal conic projection.", "proyección cónica conforme de Lambert."),
        _ => language.Say("a Mercator projection.", "proyección de Mercator."),
    };
}
