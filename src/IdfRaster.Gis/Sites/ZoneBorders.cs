using IdfRaster.Gis.Inputs;
using IdfRaster.Grids;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;

namespace IdfRaster.Gis.Sites;

/// <summary>The borders of zones of R, and the positions just across them from a site. Threads can share it.</summary>
internal sealed class ZoneBorders
{
    /// <summary>A site this near a border could as well have been drawn on its other side.</summary>
    public const double NearKilometres = 5;

    /// <summary>How far to either side of an edge its zones are looked up.</summary>
    private const double StepKilometres = 0.005;

    private static readonly double KilometresPerDegree = double.DegreesToRadians(EarthPoint.EarthRadius);

    private readonly HPRtree<LineSegment> edges = new();

    /// <summary>Keeps only the edges that these sites can reach.</summary>
    public ZoneBorders(ZoneField field, IEnumerable<Position> sites)
    {
        var area = new Envelope();
        foreach (var site in sites)
        {
            area.ExpandToInclude(Reach(site));
        }

        foreach (var (x, y) in field.RingsInDegrees())
        {
            for (int i = 1; i < x.Length; i++)
            {
                var edge = new LineSegment(x[i - 1], y[i - 1], x[i], y[i]);
                var box = new Envelope(edge.P0, edge.P1);
                if (edge.Length > 0 && box.Intersects(area))
                {
                    edges.Insert(box, edge);
                }
            }
        }

        edges.Build();
    }

    /// <summary>A position on each side of every edge near a site, with that edge's distance, nearest first.</summary>
    public IEnumerable<(Position Position, double Kilometres)> Beside(Position site)
    {
        // In km east and north of the site.
        double east = KilometresPerDegree * Narrowing(site);
        Coordinate Flat(Coordinate point) =>
            new((point.X - site.Longitude) * east, (point.Y - site.Latitude) * KilometresPerDegree);
        Position OnEarth(Coordinate point) => new(
            Math.Clamp(site.Latitude + (point.Y / KilometresPerDegree), -90, 90),
            Math.IEEERemainder(site.Longitude + (point.X / east), 360));

        var origin = new Coordinate(0, 0);
        var near = edges.Query(Reach(site))
            .Select(edge => new LineSegment(Flat(edge.P0), Flat(edge.P1)))
            .Select(edge => (Edge: edge, Kilometres: edge.Distance(origin)))
            .Where(found => found.Kilometres <= NearKilometres)
            .OrderBy(found => found.Kilometres);
        foreach (var (edge, kilometres) in near)
        {
            // At a sharp corner, both sides of an edge's very end lie outside the zone.
            double margin = Math.Min(0.5, 10 * StepKilometres / edge.Length);
            double along = Math.Clamp(edge.SegmentFraction(origin), margin, 1 - margin);
            yield return (OnEarth(edge.PointAlongOffset(along, StepKilometres)), kilometres);
            yield return (OnEarth(edge.PointAlongOffset(along, -StepKilometres)), kilometres);
        }
    }

    private static double Narrowing(Position site) => Math.Max(0.01, Math.Cos(double.DegreesToRadians(site.Latitude)));

    private static Envelope Reach(Position site)
    {
        var reach = new Envelope(new Coordinate(site.Longitude, site.Latitude));
        reach.ExpandBy(NearKilometres / KilometresPerDegree / Narrowing(site), NearKilometres / KilometresPerDegree);
        return reach;
    }
}
