using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>The first pass, for one thread: reads the inputs on a tile, applies the method, and stores terms and flags.</summary>
internal sealed class TileEvaluator(MapPlan plan, Action<Window, bool[]>? mask, TermStore store, QualityTally tally)
{
    private readonly Samples samples = new(plan.Grid, plan.Crs);
    private readonly TermBlock block = new(plan.Terms, Tile.Cells);
    private readonly Quality[] flags = new Quality[Tile.Cells];
    private readonly short[] missing = new short[Tile.Cells];
    private readonly bool[] keep = new bool[Tile.Cells];
    private readonly bool[] cells = new bool[Tile.Cells];
    private readonly List<Run> runs = [];
    private readonly int placedInputs = plan.Fields.Count(field => field.Layer is not null);

    /// <summary>The depths that this thread has met, for each of the axes' pairs.</summary>
    public Interval[] DepthRanges { get; } = [.. plan.Terms.Axes.Pairs.Select(_ => Interval.Nothing)];

    public Interval RRange { get; private set; } = Interval.Nothing;

    public void Evaluate(Window tile)
    {
        int count = ReadInputs(tile);
        if (count == 0)
        {
            return;
        }

        runs.Clear();
        runs.AddRange(samples.Runs);
        bool hasGaps = FindGaps(count);
        if (hasGaps && mask is null)
        {
            // With no mask, the map's area is wherever any input has data.
            count = Keep(count, cell => missing[cell] < placedInputs, block.Inputs);
        }

        block.Evaluate(flags.AsSpan(0, count));
        for (int cell = 0; hasGaps && cell < count; cell++)
        {
            flags[cell] = missing[cell] > 0 ? Quality.InputGap : flags[cell];
        }

        tally.Add(flags.AsSpan(0, count));
        store.AddFlags(tile, runs, count, flags);
        if (MemoryMarshal.AsBytes(flags.AsSpan(0, count)).ContainsAnyInRange((byte)Quality.InputGap, byte.MaxValue))
        {
            count = Keep(count, cell => (flags[cell] & Quality.Empty) == 0, block.Planes);
        }

        if (count > 0)
        {
            store.AddPlanes(tile, runs, count, block.PlanesToStore(count));
            WidenRanges(count);
        }
    }

    private static void Compact<T>(T[] values, ReadOnlySpan<bool> keep)
    {
        for (int from = 0, to = 0; from < keep.Length; from++)
        {
            if (keep[from])
            {
                values[to] = values[from];
                to++;
            }
        }
    }

    private int ReadInputs(Window tile)
    {
        (mask ?? Tile.MarkAll)(tile, cells);
        samples.MoveTo(tile, cells);
        Array.Clear(flags);
        for (int input = 0; samples.Count > 0 && input < plan.Fields.Count; input++)
        {
            plan.Fields[input].Read(samples, block.Inputs[input].AsSpan(0, samples.Count), flags.AsSpan(0, samples.Count));
        }

        plan.Rainfall.Support?.FlagFar(samples.Places(), flags);
        return samples.Count;
    }

    /// <summary>Counts the inputs that each cell lacks, and gives them a stand-in so that no lane meets NaN.</summary>
    private bool FindGaps(int count)
    {
        bool any = false;
        Array.Clear(missing);
        foreach (float[] input in block.Inputs)
        {
            if (!TensorPrimitives.IsNaNAny<float>(input.AsSpan(0, count)))
            {
                continue;
            }

            any = true;
            for (int cell = 0; cell < count; cell++)
            {
                if (float.IsNaN(input[cell]))
                {
                    missing[cell]++;
                    input[cell] = 0.5f;
                }
            }
        }

        return any;
    }

    /// <summary>Drops cells from the runs, the flags and some planes. Returns how many are left.</summary>
    private int Keep(int count, Func<int, bool> wanted, float[][] planes)
    {
        var kept = keep.AsSpan(0, count);
        for (int cell = 0; cell < count; cell++)
        {
            kept[cell] = wanted(cell);
        }

        Array.Clear(cells);
        Tile.Unpack<bool>(kept, CollectionsMarshal.AsSpan(runs), cells);
        Tile.FindRuns(cells, runs);
        Compact(flags, kept);
        Compact(missing, kept);
        foreach (float[] plane in runs.Count == 0 ? [] : planes)
        {
            Compact(plane, kept);
        }

        return kept.Count(true);
    }

    private void WidenRanges(int count)
    {
        var r = block.Planes[TermPlan.RPlane].AsSpan(0, count);
        RRange = RRange.Union(new Interval(TensorPrimitives.Min(r), TensorPrimitives.Max(r)));
        for (int pair = 0; pair < DepthRanges.Length; pair++)
        {
            DepthRanges[pair] = DepthRanges[pair].Union(block.DepthRange(pair, count));
        }
    }
}
