using System.Numerics.Tensors;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>The pass for bounds, for one thread: reads the inputs and their errors on a tile, and stores the bounds.</summary>
internal sealed class BoundsEvaluator
{
    /// <summary>A tile's bounds are stored in parts of so many values, so that memory does not grow with the layers.</summary>
    private const int ValuesAtOnce = 1 << 20;

    private readonly MapPlan plan;
    private readonly TermStore terms;
    private readonly TermStore store;
    private readonly Samples samples;
    private readonly LocalBounds<Lanes> bounds;
    private readonly float[][] inputs;
    private readonly float[][] errors;
    private readonly float[][] planes;
    private readonly Quality[] flags = new Quality[Tile.Cells];
    private readonly bool[] cells = new bool[Tile.Cells];
    private readonly List<Run> runs = [];

    public BoundsEvaluator(MapPlan plan, TermStore terms, TermStore store)
    {
        this.plan = plan;
        this.terms = terms;
        this.store = store;
        samples = new Samples(plan.Grid, plan.Crs);
        bounds = new LocalBounds<Lanes>(plan.Bounds!);
        inputs = [.. plan.Rainfall.Fields.Select(_ => new float[Tile.Cells])];
        errors = [.. plan.Errors!.Fields.Select(_ => new float[Tile.Cells])];
        int count = StoredBounds.PlaneCount(plan);
        int cellsAtOnce = Math.Min(Tile.Cells, ValuesAtOnce / count / Lanes.Count * Lanes.Count);
        planes = [.. Enumerable.Range(0, count).Select(_ => new float[cellsAtOnce])];
        Ranges = [.. planes.Select(_ => Interval.Nothing)];
    }

    /// <summary>The bounds that this thread has met, for each plane.</summary>
    public Interval[] Ranges { get; }

    public void Evaluate(Window tile, CancellationToken stop)
    {
        int count = terms.ReadPlane(tile, TermPlan.RPlane, runs, inputs[0]);
        if (count == 0)
        {
            return;
        }

        Read(tile, count);
        store.ReservePlanes(tile, runs, count, planes.Length);
        for (int first = 0; first < count; first += planes[0].Length)
        {
            stop.ThrowIfCancellationRequested();
            int length = Math.Min(planes[0].Length, count - first);
            Fill(first, length);
            for (int plane = 0; plane < planes.Length; plane++)
            {
                var found = planes[plane].AsSpan(0, length);
                store.WritePart(tile, plane, first, found);
                Ranges[plane] = Ranges[plane].Union(new Interval(TensorPrimitives.Min(found), TensorPrimitives.Max(found)));
            }
        }
    }

    private static void Load(float[][] columns, int cell, Lanes[] lanes)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            lanes[column] = Lanes.Load(columns[column], cell);
        }
    }

    private void Read(Window tile, int count)
    {
        Array.Clear(cells);
        runs.ForEach(run => cells.AsSpan(run.Offset, run.Length).Fill(true));
        samples.MoveTo(tile, cells);
        for (int input = 0; input < plan.Fields.Count; input++)
        {
            plan.Fields[input].Read(samples, inputs[input].AsSpan(0, count), flags.AsSpan(0, count));
        }

        plan.Errors!.Read(samples, errors, flags.AsSpan(0, count));
    }

    private void Fill(int first, int length)
    {
        var laneInputs = new Lanes[inputs.Length];
        var laneErrors = new Lanes[errors.Length];
        for (int cell = 0; cell < length; cell += Lanes.Count)
        {
            Load(inputs, first + cell, laneInputs);
            Load(errors, first + cell, laneErrors);
            bounds.Load(laneInputs, laneErrors);
            for (int pair = 0; pair < plan.Terms.Depths.Length; pair++)
            {
                bounds.Low(pair).Values.CopyTo(planes[StoredBounds.PlaneOf(pair, BoundSide.Low)], cell);
                bounds.High(pair).Values.CopyTo(planes[StoredBounds.PlaneOf(pair, BoundSide.High)], cell);
            }
        }
    }
}
