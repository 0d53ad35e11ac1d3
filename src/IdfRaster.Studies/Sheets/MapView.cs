using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>Ties a frame on the page to the ground, at one scale across and down.</summary>
internal sealed class MapView
{
    /// <summary>200 dots an inch.</summary>
    public const float PixelsPerPoint = 200f / 72;

    private const double Padding = 1.07;

    public MapView(SKRect room, Extent shown, Crs crs)
    {
        // On whole pixels, so that a PNG takes the map's image as it is.
        static int Pixel(float points) => (int)Math.Round(points * PixelsPerPoint);
        int width = Pixel(room.Width);
        int height = Pixel(room.Height);
        Frame = SKRect.Create(
            Pixel(room.Left) / PixelsPerPoint, Pixel(room.Top) / PixelsPerPoint, width / PixelsPerPoint, height / PixelsPerPoint);
        double pixel = Padding * Math.Max(shown.Width / width, shown.Height / height);
        double x = shown.West + (shown.Width / 2);
        double y = shown.South + (shown.Height / 2);
        Pixels = new Grid(x - (pixel * width / 2), y + (pixel * height / 2), pixel, pixel, width, height);
        Crs = crs;
        var (longitude, latitude) = Projection.Between(crs, Crs.Wgs84).Apply(x, y);

        // A pole has no parallel to measure along, and no north.
        Centre = (longitude, Math.Clamp(latitude, -89, 89));
    }

    public SKRect Frame { get; }

    /// <summary>The projection's units in a point.</summary>
    public double UnitsPerPoint => Pixels.CellWidth * PixelsPerPoint;

    public Crs Crs { get; }

    /// <summary>The pixels of the map's image, as a grid on the ground.</summary>
    public Grid Pixels { get; }

    public (double Longitude, double Latitude) Centre { get; }

    /// <summary>
    /// The true scale at the centre, measured along its parallel: a projection's own metres may be far from true.
    /// </summary>
    public double MetresPerPoint => Step * Globe.MetresPerDegreeEast(Centre.Latitude) / Heading(Step, 0).Length;

    /// <summary>Degrees clockwise from the top of the page to north, at the centre.</summary>
    public float North => float.RadiansToDegrees(MathF.Atan2(Heading(0, Step).X, -Heading(0, Step).Y));

    /// <summary>The degrees that the frame spans, and a little more.</summary>
    public Extent Degrees
    {
        get
        {
            var (longitudes, latitudes) = Globe.Mesh(Pixels.Extent.Grow(20 * Pixels.CellWidth), Crs, steps: 16);
            return Extent.Around(longitudes, latitudes);
        }
    }

    /// <summary>About ten points, in degrees.</summary>
    private double Step => Math.Min(0.1, 10 * UnitsPerPoint * Crs.MetresPerUnit / Crs.MetresPerDegree);

    public SKPoint ToPage(double x, double y) =>
        new(Frame.Left + (float)(Pixels.ColumnAt(x) / PixelsPerPoint), Frame.Top + (float)(Pixels.RowAt(y) / PixelsPerPoint));

    /// <summary>Where an extent lies on the page.</summary>
    public SKRect BoxOf(Extent extent) =>
        new(ToPage(extent.West, 0).X, ToPage(0, extent.North).Y, ToPage(extent.East, 0).X, ToPage(0, extent.South).Y);

    /// <summary>The ground under a box on the page.</summary>
    public Geometry GroundUnder(SKRect box)
    {
        double X(float x) => Pixels.Extent.West + ((x - Frame.Left) * UnitsPerPoint);
        double Y(float y) => Pixels.Extent.North - ((y - Frame.Top) * UnitsPerPoint);
        return GeometryFactory.Default.ToGeometry(new Envelope(X(box.Left), X(box.Right), Y(box.Bottom), Y(box.Top)));
    }

    public SKPoint FromDegrees(double longitude, double latitude)
    {
        var (x, y) = Projection.Between(Crs.Wgs84, Crs).Apply(longitude, latitude);
        return ToPage(x, y);
    }

    public SKPoint FromDegrees(Position position) => FromDegrees(position.Longitude, position.Latitude);

    /// <summary>The features that may reach the frame, in its projection.</summary>
    public IEnumerable<(Feature Feature, Geometry Shape)> Near(IEnumerable<Feature> features, Crs from) =>
        SheetProjection.Near(features, from, Crs, Pixels.Extent);

    /// <summary>A shape without the detail that is too fine to print.</summary>
    public Geometry Simplified(Geometry shape) => Area.Simplified(shape, 0.12 * UnitsPerPoint);

    /// <summary>The same as valid polygons, which can be cut and joined.</summary>
    public Geometry Drawable(Geometry shape)
    {
        var parts = PolygonExtracter.GetPolygons(GeometryFixer.Fix(Simplified(shape)));
        return shape.Factory.CreateMultiPolygon([.. parts.Cast<Polygon>()]);
    }

    /// <summary>The rings of polygons, on the page. The caller disposes of the path.</summary>
    public SKPath PathOf(IEnumerable<Geometry> shapes) => PathOf(shapes, areRings: true);

    /// <summary>Lines, on the page. The caller disposes of the path.</summary>
    public SKPath LinesOf(IEnumerable<Geometry> shapes) => PathOf(shapes, areRings: false);

    /// <summary>Sixteenths of a point take few digits in a PDF.</summary>
    private static SKPoint Snapped(SKPoint point) => new(MathF.Round(16 * point.X) / 16, MathF.Round(16 * point.Y) / 16);

    private SKPoint Heading(double east, double north) =>
        FromDegrees(Centre.Longitude + east, Centre.Latitude + north) - FromDegrees(Centre.Longitude, Centre.Latitude);

    private SKPath PathOf(IEnumerable<Geometry> shapes, bool areRings)
    {
        var path = new SKPath { FillType = SKPathFillType.EvenOdd };
        foreach (var (x, y) in shapes.SelectMany(Shapes.Paths))
        {
            path.AddPoly([.. x.Zip(y, ToPage).Select(Snapped)], close: areRings);
        }

        return path;
    }
}
