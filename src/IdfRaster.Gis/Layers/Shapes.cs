using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;
using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.OverlayNG;

namespace IdfRaster.Gis.Layers;

/// <summary>Takes shapes to another CRS, and onto a grid.</summary>
internal static class Shapes
{
    /// <summary>A straight edge bends in another CRS. Cut to this length, it strays by centimetres.</summary>
    private const double LongestEdgeMetres = 2000;

    /// <summary>Shapes are cut off this far from a grid, since a projection may fail on the far side of the Earth.</summary>
    private const double ReachMetres = 2_000_000;

    public static Extent ExtentOf(Geometry shape) =>
        new(shape.EnvelopeInternal.MinX, shape.EnvelopeInternal.MinY, shape.EnvelopeInternal.MaxX, shape.EnvelopeInternal.MaxY);

    public static Extent ExtentOf(IEnumerable<Feature> features) =>
        features.Select(feature => ExtentOf(feature.Shape)).Aggregate((all, extent) => all.Union(extent));

    /// <summary>The extent of polygons in a CRS. Where they lie astride the 180th meridian, its longitudes pass 180.</summary>
    public static Extent ExtentIn(IEnumerable<Feature> polygons, Crs from, Crs to)
    {
        Extent[] parts = [.. polygons.SelectMany(feature => PolygonExtracter.GetPolygons(Transform(feature.Shape, from, to)))
            .Select(ExtentOf)];
        var plain = parts.Aggregate((all, part) => all.Union(part));
        if (!to.IsGeographic || plain.Width <= 180)
        {
            return plain;
        }

        var astride = parts.Select(part => part.East <= 0 ? part.Shift(360) : part).Aggregate((all, part) => all.Union(part));
        return astride.Width <= 180 ? astride : plain;
    }

    /// <summary>The rings of a shape's polygons, shells and holes alike, or its lines.</summary>
    public static IEnumerable<(double[] X, double[] Y)> Paths(Geometry shape) => LinearComponentExtracter.GetLines(shape)
        .Select(line => (line.GetOrdinates(Ordinate.X), line.GetOrdinates(Ordinate.Y)));

    /// <summary>Polygons with their holes and slits filled, where those are under a metre across.</summary>
    public static Geometry WithoutCracks(Geometry shape, Crs crs)
    {
        double half = 0.5 / crs.MetresPerUnit;
        var corners = new BufferParameters { JoinStyle = JoinStyle.Mitre };
        return shape.Buffer(half, corners).Buffer(-half, corners);
    }

    public static Geometry Transform(Geometry shape, Crs from, Crs to)
    {
        var projection = Projection.Between(from, to);
        if (projection.IsIdentity || shape.IsEmpty)
        {
            return shape;
        }

        var moved = new Densifier(shape) { DistanceTolerance = LongestEdgeMetres / from.MetresPerUnit, Validate = false }
            .GetResultGeometry().Copy();
        Coordinate[] points = moved.Coordinates;
        double[] x = [.. points.Select(point => point.X)], y = [.. points.Select(point => point.Y)];
        projection.Apply(x, y);
        if (x.Any(double.IsNaN))
        {
            throw new InputException(CrsMessages.ShapeHasNoPlace(ExtentOf(shape).ToString(), from.ToString(), to.ToString()));
        }

        bool crossesDateLine = to.IsGeographic && !from.IsGeographic && x.Max() - x.Min() > 350
            && x.All(value => Math.Abs(value) > 90);
        moved.Apply(new Replacer(crossesDateLine ? [.. x.Select(value => value < 0 ? value + 360 : value)] : x, y));
        return moved;
    }

    /// <summary>The features that reach a grid, each with its outline there, in the file's order.</summary>
    public static List<(Feature Feature, Outline Outline)> OnGrid(IEnumerable<Feature> features, Crs from, Grid grid, Crs to)
    {
        var back = Projection.Between(to, from);
        var reach = back.Apply(grid.Extent).Grow(ReachMetres / from.MetresPerUnit);
        var reaches = from.IsGeographic ? Longitudes.Turns.Select(reach.Shift).ToList() : [reach];
        var outlines = new List<(Feature, Outline)>();
        foreach (var feature in features)
        {
            var near = back.IsIdentity ? feature.Shape : Cut(feature.Shape, reaches);
            var shape = Transform(near, from, to);
            var turns = Longitudes.Turns.Where(
                turn => (turn == 0 || to.IsGeographic) && !ExtentOf(shape).Shift(turn).Intersect(grid.Extent).IsEmpty);
            var rings = turns.SelectMany(turn => Paths(shape).Select(ring => (Array.ConvertAll(ring.X, x => x + turn), ring.Y)))
                .ToList();
            if (rings.Count > 0)
            {
                outlines.Add((feature, new Outline(grid, rings)));
            }
        }

        return outlines;
    }

    private static Geometry Cut(Geometry shape, List<Extent> reaches)
    {
        var boxes = reaches.Where(reach => !reach.IsEmpty)
            .Select(reach => new Envelope(reach.West, reach.East, reach.South, reach.North)).ToList();
        if (boxes.Exists(box => box.Contains(shape.EnvelopeInternal)))
        {
            return shape;
        }

        var parts = boxes.Where(box => box.Intersects(shape.EnvelopeInternal))
            .Select(box => OverlayNGRobust.Overlay(shape, shape.Factory.ToGeometry(box), OverlayNG.INTERSECTION));
        return shape.Factory.CreateMultiPolygon([.. parts.SelectMany(PolygonExtracter.GetPolygons).Cast<Polygon>()]);
    }

    /// <summary>Sets a shape's points, in the order in which it lists them.</summary>
    private sealed class Replacer(double[] x, double[] y) : ICoordinateSequenceFilter
    {
        private int next;

        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence seq, int i)
        {
            seq.SetX(i, x[next]);
            seq.SetY(i, y[next++]);
        }
    }
}
