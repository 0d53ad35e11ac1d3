using IdfRaster.Gis.Layers;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;

namespace IdfRaster.Gis.Areas;

/// <summary>Redraws the bundled states along their municipalities, whose finer border would otherwise have grey strips.</summary>
internal static class StateOutlines
{
    /// <summary>Areas that match a state less well than this are not its municipalities, but perhaps its basins.</summary>
    private const double LeastOverlap = 0.75;

    /// <summary>A hole smaller than this share of the state is a sliver between two neighbours.</summary>
    private const double SmallestHole = 0.001;

    /// <summary>Null unless the areas make up each of the mask's states.</summary>
    public static Mask? Along(Mask states, FeatureLayer areas)
    {
        var redrawn = new List<Feature>();
        foreach (var state in states.Features)
        {
            var shapes = new AreaChoice([], AreaChoice.StatesOf([state])).From(areas, new WarningLog()).Features
                .Select(area => Shapes.Transform(area.Shape, areas.Crs, states.Layer.Crs));
            var whole = WithoutSlivers(OverlayNGRobust.Union(shapes), state.Shape);
            double shared = OverlayNGRobust.Overlay(whole, state.Shape, OverlayNG.INTERSECTION).Area;
            if (shared < LeastOverlap * Math.Max(whole.Area, state.Shape.Area))
            {
                return null;
            }

            redrawn.Add(state with { Shape = whole });
        }

        return states.With(redrawn);
    }

    /// <summary>Ground that the state's own outline holds is no hole, whatever its size.</summary>
    private static MultiPolygon WithoutSlivers(Geometry shape, Geometry state)
    {
        bool IsRealHole(LinearRing ring) =>
            new Polygon(ring) is var hole && hole.Area > SmallestHole * shape.Area && !state.Intersects(hole.InteriorPoint);
        var polygons = PolygonExtracter.GetPolygons(shape).Cast<Polygon>()
            .Select(polygon => new Polygon(polygon.Shell, [.. polygon.Holes.Where(IsRealHole)]));
        return new MultiPolygon([.. polygons]);
    }
}
