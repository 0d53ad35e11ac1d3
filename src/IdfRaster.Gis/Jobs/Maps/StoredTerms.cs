using System.Collections.Concurrent;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>What the first pass leaves: the filled store, and the range of each thing that will be written from it.</summary>
/// <param name="Store">Every tile's planes and flags.</param>
/// <param name="Depths">For each of the axes' pairs.</param>
/// <param name="R">The R used.</param>
/// <param name="Flags">The quality codes.</param>
internal sealed record StoredTerms(TermStore Store, Interval[] Depths, Interval R, Interval Flags)
{
    /// <summary>Null unless bounds were asked for.</summary>
    public StoredBounds? Bounds { get; init; }

    /// <summary>Evaluates every tile, and warns of what was met.</summary>
    /// <exception cref="InputException">No cell has values.</exception>
    public static StoredTerms Evaluate(MapPlan plan, TermStore store, Workers workers)
    {
        var mask = plan.Mask?.On(plan.Grid, plan.Crs);
        var tally = new QualityTally();
        var evaluators = new ConcurrentDictionary<int, TileEvaluator>();
        Window[] tiles = [.. plan.Grid.All.Tiles(Tile.Side)];
        workers.Run(
            MapMessages.ReadingInputs,
            tiles.Length,
            thread => evaluators[thread] = new TileEvaluator(plan, mask, store, tally),
            (evaluator, job, _) => evaluator.Evaluate(tiles[job]));
        plan.Rainfall.Report(tally, PlaceKind.Cell);
        if (tally.WithValues == 0)
        {
            bool hasData = tally.With(Quality.NoResult) > 0;
            throw new InputException(hasData ? MapMessages.NoCellHasAResult : MapMessages.NoCellHasData);
        }

        Interval Range(Func<TileEvaluator, Interval> part) =>
            evaluators.Values.Select(part).Aggregate((all, range) => all.Union(range));

        Interval[] depths = [.. plan.Terms.Axes.Pairs.Select((_, pair) => Range(evaluator => evaluator.DepthRanges[pair]))];
        return new StoredTerms(store, depths, Range(evaluator => evaluator.RRange), tally.Codes);
    }
}
