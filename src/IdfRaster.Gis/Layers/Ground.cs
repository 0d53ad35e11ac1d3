using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Grids;
using IdfRaster.Rain;
using IdfRaster.Surfaces;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace IdfRaster.Gis.Layers;

/// <summary>The ground that a run is about, as a sample of places that stand for it.</summary>
/// <param name="places">At least one.</param>
internal sealed class Ground(IReadOnlyList<Position> places)
{
    /// <summary>Shares of an area are good to about a point with so many rows and columns of places.</summary>
    private const int PlacesAcross = 120;

    public IReadOnlyList<Position> Places => places;

    /// <summary>Whether the user drew it. Otherwise it is only where the data or the sites happen to be.</summary>
    public bool IsDrawn { get; private init; }

    public static Ground Of(Mask mask) => Of(mask.Features, mask.Layer.Crs);

    public static Ground Of(IReadOnlyList<Feature> polygons, Crs crs, int across = PlacesAcross)
    {
        Position[] lattice = [.. Lattice(Shapes.ExtentIn(polygons, crs, Crs.Wgs84), across).Where(Holding(polygons, crs))];
        var places = lattice.Length > 0 ? lattice : [.. polygons.Select(polygon => Inside(polygon, crs))];
        return new Ground(places) { IsDrawn = true };
    }

    /// <summary>Null without any place.</summary>
    public static Ground? At(IEnumerable<Position> places) => places.ToArray() is [_, ..] some ? new Ground(some) : null;

    /// <summary>That of the sites that have a position. A sample stands for a long list.</summary>
    public static Ground? At(IReadOnlyList<Site?> sites)
    {
        int stride = 1 + (sites.Count / (PlacesAcross * PlacesAcross));
        return At(sites.Where((_, index) => index % stride == 0).Select(site => site?.Position).OfType<Position>());
    }

    /// <summary>Places spread evenly over an extent in degrees.</summary>
    public static IEnumerable<Position> Lattice(Extent degrees, int across = PlacesAcross) =>
        from row in Enumerable.Range(0, across)
        from column in Enumerable.Range(0, across)
        select PositionOf(
            degrees.West + (degrees.Width * (column + 0.5) / across), degrees.South + (degrees.Height * (row + 0.5) / across));

    /// <summary>A place well inside a polygon.</summary>
    public static Position Inside(Feature polygon, Crs crs)
    {
        var point = Shapes.Transform(polygon.Shape.InteriorPoint, crs, Crs.Wgs84).Coordinate;
        return PositionOf(point.X, point.Y);
    }

    /// <summary>Whether a place is in any of these polygons.</summary>
    public static Func<Position, bool> Holding(IEnumerable<Feature> polygons, Crs crs)
    {
        var shapes = polygons.Select(feature => Shapes.Transform(feature.Shape, crs, Crs.Wgs84))
            .Select(shape => (Box: shape.EnvelopeInternal, Locator: new IndexedPointInAreaLocator(shape)))
            .ToList();
        bool Holds(Coordinate point) =>
            shapes.Exists(shape => shape.Box.Covers(point) && shape.Locator.Locate(point) != Location.Exterior);
        return place => Holds(new(place.Longitude, place.Latitude)) || Holds(new(place.Longitude + 360, place.Latitude));
    }

    /// <summary>The share of it, from 0 to 1, where something is so.</summary>
    public double ShareWhere(Func<Position, bool> test) => places.Where(test).Sum(Weight) / places.Sum(Weight);

    /// <summary>The gauges that are not far from it, nearest first.</summary>
    public List<T> Near<T>(IEnumerable<T> gauges, Func<T, Position> positionOf)
    {
        var index = new PlaceIndex(places.Select(EarthPoint.Of));
        return
        [
            .. from gauge in gauges
               let distance = index.Nearest(EarthPoint.Of(positionOf(gauge)), 1)[0].Distance
               where distance <= SupportLimits.FarKilometres
               orderby distance
               select gauge,
        ];
    }

    private static double Weight(Position place) => Math.Cos(double.DegreesToRadians(place.Latitude));

    private static Position PositionOf(double longitude, double latitude) =>
        new(Math.Clamp(latitude, -90, 90), Math.IEEERemainder(longitude, 360));
}
