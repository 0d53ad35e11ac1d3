using System.Collections.Concurrent;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>The bounds of every depth, in mm. They are no product of terms, so each has a plane of its own.</summary>
/// <param name="Store">Every tile's planes.</param>
/// <param name="Ranges">For each plane.</param>
internal sealed record StoredBounds(TermStore Store, Interval[] Ranges)
{
    public static int PlaneCount(MapPlan plan) => plan.Bounds is null ? 0 : 2 * plan.Terms.Axes.Pairs.Count;

    public static int PlaneOf(int pair, BoundSide side) => (2 * pair) + (int)side;

    /// <summary>Works out the bounds of the cells that have terms.</summary>
    /// <exception cref="InputException">A grid of errors has no value at one of them.</exception>
    public static StoredBounds Evaluate(MapPlan plan, TermStore terms, TermStore store, Workers workers)
    {
        var evaluators = new ConcurrentDictionary<int, BoundsEvaluator>();
        Window[] tiles = [.. plan.Grid.All.Tiles(Tile.Side)];
        workers.Run(
            MapMessages.Bounding,
            tiles.Length,
            thread => evaluators[thread] = new BoundsEvaluator(plan, terms, store),
            (evaluator, job, stop) => evaluator.Evaluate(tiles[job], stop));

        Interval Range(int plane) =>
            evaluators.Values.Aggregate(Interval.Nothing, (all, evaluator) => all.Union(evaluator.Ranges[plane]));

        return new StoredBounds(store, [.. Enumerable.Range(0, PlaneCount(plan)).Select(Range)]);
    }
}
