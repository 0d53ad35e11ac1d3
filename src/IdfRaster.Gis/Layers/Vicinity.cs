using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;
using IdfRaster.Rain;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Distance;

namespace IdfRaster.Gis.Layers;

/// <summary>
/// An area, and the ground around it whose gauges are near enough to support it. This is the one rule for which gauges bear on
/// an area: those that a study counts, plots and reports on first. <c>StudyArea</c> has one ready.
/// </summary>
internal sealed class Vicinity
{
    private readonly Extent extent;
    private readonly AffineTransformation squeeze;
    private readonly AffineTransformation stretch;
    private readonly IndexedPointInAreaLocator[] parts;
    private readonly IndexedFacetDistance edges;

    private Vicinity(Geometry[] degrees)
    {
        extent = degrees.Select(Shapes.ExtentOf).Aggregate((all, next) => all.Union(next));

        // With longitudes squeezed to the length of latitudes, the nearest edge on the plane is nearly that on the Earth.
        squeeze = AffineTransformation.ScaleInstance(Math.Cos(double.DegreesToRadians((extent.South + extent.North) / 2)), 1);
        stretch = squeeze.GetInverse();
        var shapes = Array.ConvertAll(degrees, squeeze.Transform);
        parts = Array.ConvertAll(shapes, shape => new IndexedPointInAreaLocator(shape));
        edges = new IndexedFacetDistance(new GeometryCollection(shapes));
    }

    public static Vicinity Of(Mask mask) => new(
    [
        .. mask.Features.SelectMany(feature =>
            PolygonExtracter.GetPolygons(Shapes.Transform(feature.Shape, mask.Layer.Crs, Crs.Wgs84))),
    ]);

    public static Vicinity Of(Extent degrees) =>
        new([GeometryFactory.Default.ToGeometry(new Envelope(degrees.West, degrees.East, degrees.South, degrees.North))]);

    public bool Contains(Position position) => KilometresTo(position) <= SupportLimits.FarKilometres;

    /// <summary>Whether a gauge bears on the area: it is in the vicinity, or else no gauge of the network is.</summary>
    public Func<Position, bool> BearsAmong(IEnumerable<Position> network) => network.Any(Contains) ? Contains : _ => true;

    /// <summary>From the area itself. It is 0 inside.</summary>
    public double KilometresTo(Position position)
    {
        var point = squeeze.Transform(new Point(Longitudes.Into(extent, position.Longitude), position.Latitude));
        if (parts.Any(part => part.Locate(point.Coordinate) != Location.Exterior))
        {
            return 0;
        }

        var edge = stretch.Transform(new Point(edges.NearestPoints(point)[0])).Coordinate;
        return EarthPoint.Of(edge.Y, edge.X).DistanceTo(EarthPoint.Of(position));
    }
}
