using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>Works out and checks a method's terms for a block of cells, several cells at a time. One thread owns it.</summary>
internal sealed class TermBlock
{
    private readonly TermPlan plan;
    private readonly LocalRain<Lanes> rain;
    private readonly Lanes[] laneInputs;
    private readonly float[] givenR;

    /// <summary>For each return period, the depths of the last duration that was checked.</summary>
    private readonly float[][] lastDepths;

    /// <summary>For each pair, over the cells that were last checked.</summary>
    private readonly Interval[] checkedRanges;

    private readonly float[][] stored;
    private float[] depths;
    private int checkedCells;

    /// <param name="plan">The terms to work out.</param>
    /// <param name="capacity">The most cells in a block, a multiple of <see cref="Lanes.Count"/>.</param>
    public TermBlock(TermPlan plan, int capacity)
    {
        this.plan = plan;
        rain = new LocalRain<Lanes>(plan.Model.Layout, plan.Model.Method.Line);
        laneInputs = new Lanes[plan.Model.Layout.InputCount];
        givenR = new float[capacity];
        depths = new float[capacity];
        lastDepths = [.. plan.Axes.Periods.Select(_ => new float[capacity])];
        Inputs = [.. Enumerable.Range(0, plan.Model.Layout.InputCount).Select(_ => new float[capacity])];
        Planes = [.. Enumerable.Range(0, plan.PlaneCount).Select(_ => new float[capacity])];
        checkedRanges = new Interval[plan.Depths.Length];
        stored = plan.StoresDepths ? [Planes[TermPlan.RPlane], .. plan.Depths.Select(_ => new float[capacity])] : Planes;
    }

    /// <summary>Filled by the caller, in the layout's order.</summary>
    public float[][] Inputs { get; }

    public float[][] Planes { get; }

    /// <summary>Fills the planes for as many cells as there are flags, and adds to the flags.</summary>
    public void Evaluate(Span<Quality> flags)
    {
        for (int cell = 0; cell < flags.Length; cell += Lanes.Count)
        {
            EvaluateLanes(cell);
        }

        CheckR(flags);
        foreach (int input in plan.Model.Layout.RisingInputs)
        {
            FlagFall(Inputs[input - 1], Inputs[input], Quality.InputsFall, flags);
        }

        foreach (var term in plan.PeriodTerms)
        {
            FlagImpossible(Planes[term.Plane], flags);
        }

        CheckDepths(flags);
        foreach (var (period, planes) in plan.Hours)
        {
            planes.Join(Planes, flags.Length, depths);
            FlagAbove(depths, (float)Consistency.PlausibleHour(period), Quality.ImplausibleHour, flags);
        }

        foreach (ref var flag in flags)
        {
            // A cell with no result has no depth to doubt.
            if ((flag & Quality.NoResult) != 0)
            {
                flag &= ~Quality.ImplausibleHour;
            }
        }
    }

    /// <summary>What the plan stores for the first cells of the planes: the planes themselves, or R and the depths.</summary>
    public float[][] PlanesToStore(int cells)
    {
        for (int pair = 0; plan.StoresDepths && pair < plan.Depths.Length; pair++)
        {
            plan.Depths[pair].Join(Planes, cells, stored[TermPlan.DepthPlane(pair)]);
        }

        return stored;
    }

    /// <summary>The least and the greatest depth of one of the axes' pairs, over the first cells of the planes.</summary>
    public Interval DepthRange(int pair, int cells)
    {
        if (cells == checkedCells)
        {
            return checkedRanges[pair];
        }

        plan.Depths[pair].Join(Planes, cells, depths);
        return RangeOf(depths.AsSpan(0, cells));
    }

    private static Interval RangeOf(ReadOnlySpan<float> values) =>
        values.IsEmpty ? Interval.Nothing : new(TensorPrimitives.Min(values), TensorPrimitives.Max(values));

    private static Span<Vector<float>> Vectors(float[] values, int cells) =>
        MemoryMarshal.Cast<float, Vector<float>>(values.AsSpan())[..((cells + Lanes.Count - 1) / Lanes.Count)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Flag(Vector<int> where, int vector, Quality flag, Span<Quality> flags)
    {
        if (where == Vector<int>.Zero)
        {
            return;
        }

        for (int lane = 0, cell = vector * Lanes.Count; lane < Lanes.Count && cell < flags.Length; lane++, cell++)
        {
            flags[cell] |= where[lane] == 0 ? Quality.Good : flag;
        }
    }

    private static void FlagFall(float[] lower, float[] higher, Quality flag, Span<Quality> flags)
    {
        var before = Vectors(lower, flags.Length);
        var after = Vectors(higher, flags.Length);
        for (int i = 0; i < before.Length; i++)
        {
            Flag(Vector.LessThan(after[i], before[i] * Consistency.FallShare), i, flag, flags);
        }
    }

    private static void FlagImpossible(float[] plane, Span<Quality> flags)
    {
        var terms = Vectors(plane, flags.Length);
        for (int i = 0; i < terms.Length; i++)
        {
            var possible = Vector.GreaterThan(terms[i], Vector<float>.Zero) & Vector.LessThan(terms[i], new Vector<float>(1e18f));
            Flag(~possible, i, Quality.NoResult, flags);
        }
    }

    private static void FlagAbove(float[] plane, float limit, Quality flag, Span<Quality> flags)
    {
        var values = Vectors(plane, flags.Length);
        for (int i = 0; i < values.Length; i++)
        {
            Flag(Vector.GreaterThan(values[i], new Vector<float>(limit)), i, flag, flags);
        }
    }

    /// <summary>Sets each depth against those of the return period and of the duration before it.</summary>
    private void CheckDepths(Span<Quality> flags)
    {
        int periods = lastDepths.Length;
        checkedCells = flags.Length;
        for (int pair = 0; pair < plan.Depths.Length; pair++)
        {
            int period = pair % periods;
            plan.Depths[pair].Join(Planes, flags.Length, depths);
            checkedRanges[pair] = RangeOf(depths.AsSpan(0, flags.Length));
            FlagImpossible(depths, flags);
            if (period > 0)
            {
                FlagFall(lastDepths[period - 1], depths, Quality.CurvesCross, flags);
            }

            if (pair >= periods)
            {
                FlagFall(lastDepths[period], depths, Quality.CurvesCross, flags);
            }

            (lastDepths[period], depths) = (depths, lastDepths[period]);
        }
    }

    private void CheckR(Span<Quality> flags)
    {
        var source = plan.Model.Layout.Source;
        var range = plan.Model.Method.RRange;
        for (int cell = 0; cell < flags.Length; cell++)
        {
            flags[cell] |= Consistency.OfR(givenR[cell], source, range);
        }
    }

    private void EvaluateLanes(int cell)
    {
        for (int input = 0; input < Inputs.Length; input++)
        {
            laneInputs[input] = Lanes.Load(Inputs[input], cell);
        }

        rain.Load(laneInputs);
        rain.R.Values.CopyTo(givenR, cell);
        plan.Model.Method.RUsed(rain).Values.CopyTo(Planes[TermPlan.RPlane], cell);
        foreach (var (formula, duration, plane) in plan.DurationTerms)
        {
            formula.DurationTerm(rain, duration.Minutes).Values.CopyTo(Planes[plane], cell);
        }

        foreach (var (formula, period, plane) in plan.PeriodTerms)
        {
            var term = formula.PeriodTerm(rain, period);
            term.Values.CopyTo(Planes[plane], cell);
            if (formula.HasShapeTerm)
            {
                formula.ShapeTerm(rain, period, term).Values.CopyTo(Planes[plane + 1], cell);
            }
        }
    }
}
