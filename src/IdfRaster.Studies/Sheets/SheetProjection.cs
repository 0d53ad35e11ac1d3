using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using NetTopologySuite.Geometries;

namespace IdfRaster.Studies.Sheets;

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

    public SheetProjection(AtlasPlan plan)
    {
        var maps = plan.Maps;
        var temperate = maps.Grid.Extent.Intersect(Drawable);
        var shown = maps.Crs.IsGeographic && !temperate.IsEmpty ? temperate : maps.Grid.Extent;
        (Crs, Description) = maps.Crs.IsGeographic ? Fitted(shown) : (maps.Crs, SheetMessages.DrawnInOwnProjection);
        var mainland = Project(plan, shown);
        FramedCells = mainland.FarParts.Count == 0 ? maps.Grid.All : CellsOf(mainland.Extent, maps);
        if (mainland.FarParts.Count > 0 && maps.Crs.IsGeographic)
        {
            // A cone that is centred on the open sea would tilt the mainland.
            (Crs, Description) = Fitted(Longitudes.Footprint(mainland.Extent, Crs));
            mainland = Project(plan, shown);
        }

        Extent = mainland.Extent;
        if (mainland.FarParts is [var largest, ..])
        {
            var place = Shapes.Transform(largest.Centroid, Crs, Crs.Wgs84).Coordinate;
            OutOfFrame = SheetMessages.OutOfFrame(
                mainland.FarParts.Count, Math.Max(0.1, 100 * mainland.FarShare), place.Y, place.X);
        }
    }

    public Crs Crs { get; }

    /// <summary>What the footer says of it.</summary>
    public Message Description { get; }

    /// <summary>What the map must show: the grid, or the mainland of its mask.</summary>
    public Extent Extent { get; }

    /// <summary>The maps' cells, without those that only far parts need.</summary>
    public Window FramedCells { get; }

    /// <summary>The whole grid, in this projection.</summary>
    public Extent Whole { get; private set; }

    /// <summary>Says what the frame leaves out. Null when it has all.</summary>
    public Message? OutOfFrame { get; }

    /// <summary>The polygons of the maps' mask, in this projection.</summary>
    public IReadOnlyList<Geometry> Mask { get; private set; } = [];

    /// <summary>The features that may reach an extent, in its projection. Far ones may have no place in it.</summary>
    public static IEnumerable<(Feature Feature, Geometry Shape)> Near(
        IEnumerable<Feature> features, Crs from, Crs to, Extent extent) =>
        Reaching(features, from, to, extent).Select(feature => (feature, Shapes.Transform(feature.Shape, from, to)));

    /// <summary>The same features, as their file has them.</summary>
    public static IEnumerable<Feature> Reaching(IEnumerable<Feature> features, Crs from, Crs to, Extent extent)
    {
        var reach = Projection.Between(to, from).Apply(extent);
        Extent[] reaches = from.IsGeographic ? [.. Longitudes.Turns.Select(reach.Shift)] : [reach];
        Envelope[] boxes =
            [.. reaches.Where(box => !box.IsEmpty).Select(box => new Envelope(box.West, box.East, box.South, box.North))];
        return features.Where(feature => boxes.Any(feature.Shape.EnvelopeInternal.Intersects));
    }

    /// <summary>A conformal projection for an extent in degrees.</summary>
    public static (Crs Crs, Message Description) Fitted(Extent degrees)
    {
        double longitude = degrees.West + (degrees.Width / 2);
        double latitude = degrees.South + (degrees.Height / 2);
        if (Math.Abs(latitude) < ConicLatitude)
        {
            return (OnWgs84($"+proj=merc +lat_ts={latitude} +lon_0={longitude}"), SheetMessages.DrawnInMercator);
        }

        // Standard parallels a sixth of the way in from each edge (Snyder, 1987, chapter 14).
        double south = latitude - (degrees.Height / 3);
        double north = latitude + (degrees.Height / 3);
        var conic = OnWgs84($"+proj=lcc +lat_0={latitude} +lat_1={south} +lat_2={north} +lon_0={longitude}");
        return (conic, SheetMessages.DrawnInLambert);
    }

    private static Crs OnWgs84(FormattableString definition) =>
        Crs.Parse(FormattableString.Invariant(definition) + " +datum=WGS84", SheetMessages.Projection);

    private Mainland Project(AtlasPlan plan, Extent shown)
    {
        Whole = Projection.Between(plan.Maps.Crs, Crs).Apply(shown);
        Mask = plan.Mask is null ? [] : [.. Near(plan.Mask.Features, plan.Mask.Crs, Crs, Whole).Select(near => near.Shape)];
        return Mainland.Of(Mask, Whole);
    }

    /// <summary>The cells under an extent of this projection, and one more all round.</summary>
    private Window CellsOf(Extent extent, MapFolder maps)
    {
        var grid = maps.Grid;
        var box = extent;
        if (maps.Crs.IsGeographic)
        {
            box = Longitudes.Footprint(extent, Crs);
            box = box.Shift(Meridian.Near(box.West, grid.CentreX(grid.Width / 2)) - box.West);
        }

        int left = (int)Math.Max(0, grid.ColumnAt(box.West) - 1);
        int top = (int)Math.Max(0, grid.RowAt(box.North) - 1);
        int right = (int)Math.Min(grid.Width, grid.ColumnAt(box.East) + 2);
        int bottom = (int)Math.Min(grid.Height, grid.RowAt(box.South) + 2);
        return new Window(left, top, right - left, bottom - top);
    }
}
