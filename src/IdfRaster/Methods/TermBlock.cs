using System.Numerics;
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
    private readonly float[] givenR;

    /// <param name="plan">The terms to work out.</param>
    /// <param name="capacity">The most cells in a block, a multiple of <see cref="Lanes.Count"/>.</param>
    public TermBlock(TermPlan plan, int capacity)
    {
        this.plan = plan;
        rain = new LocalRain<Lanes>(plan.Model.Layout);
        givenR = new float[capacity];
        Inputs = [.. Enumerable.Range(0, plan.Model.Layout.InputCount).Select(_ => new float[capacity])];
        Planes = [.. Enumerable.Range(0, plan.PlaneCount).Select(_ => new float[capacity])];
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
            FlagFallingInput(Inputs[input - 1], Inputs[input], flags);
        }

        foreach (float[] plane in Planes)
        {
            FlagImpossible(plane, flags);
        }

        foreach (var (lower, higher) in plan.Axes.Steps())
        {
            FlagFallingDepth(plan.Factors[lower], plan.Factors[higher], flags);
        }
    }

    /// <summary>The least and the greatest depth of one of the axes' pairs, over the first cells of the planes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Interval DepthRange(int pair, int cells)
    {
        var (first, second) = (Planes[plan.Factors[pair].Duration], Planes[plan.Factors[pair].Period]);
        Vector<float> least = new(first[0] * second[0]), most = least;
        int cell = 0;
        for (; cell + Lanes.Count <= cells; cell += Lanes.Count)
        {
            var depth = new Vector<float>(first, cell) * new Vector<float>(second, cell);
            (least, most) = (Vector.MinNative(least, depth), Vector.MaxNative(most, depth));
        }

        for (; cell < cells; cell++)
        {
            var depth = new Vector<float>(first[cell] * second[cell]);
            (least, most) = (Vector.MinNative(least, depth), Vector.MaxNative(most, depth));
        }

        var range = new Interval(least[0], most[0]);
        for (int lane = 1; lane < Lanes.Count; lane++)
        {
            range = range.Union(new Interval(least[lane], most[lane]));
        }

        return range;
    }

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FlagFallingInput(float[] lower, float[] higher, Span<Quality> flags)
    {
        var before = Vectors(lower, flags.Length);
        var after = Vectors(higher, flags.Length);
        for (int i = 0; i < before.Length; i++)
        {
            Flag(Vector.LessThan(after[i], before[i] * Consistency.FallShare), i, Quality.InputsFall, flags);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FlagImpossible(float[] plane, Span<Quality> flags)
    {
        var terms = Vectors(plane, flags.Length);
        for (int i = 0; i < terms.Length; i++)
        {
            var possible = Vector.GreaterThan(terms[i], Vector<float>.Zero) & Vector.LessThan(terms[i], new Vector<float>(1e18f));
            Flag(~possible, i, Quality.NoResult, flags);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FlagFallingDepth((int Duration, int Period) lower, (int Duration, int Period) higher, Span<Quality> flags)
    {
        var a = Vectors(Planes[lower.Duration], flags.Length);
        var b = Vectors(Planes[lower.Period], flags.Length);
        var c = Vectors(Planes[higher.Duration], flags.Length);
        var d = Vectors(Planes[higher.Period], flags.Length);
        for (int i = 0; i < a.Length; i++)
        {
            Flag(Vector.LessThan(c[i] * d[i], a[i] * b[i] * Consistency.FallShare), i, Quality.CurvesCross, flags);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckR(Span<Quality> flags)
    {
        var (source, range) = (plan.Model.Layout.Source, plan.Model.Method.RRange);
        for (int cell = 0; cell < flags.Length; cell++)
        {
            flags[cell] |= Consistency.OfR(givenR[cell], source, range);
        }
    }

    private void EvaluateLanes(int cell)
    {
        for (int input = 0; input < Inputs.Length; input++)
        {
            rain.Inputs[input] = Lanes.Load(Inputs[input], cell);
        }

        Lanes r = rain.R;
        r.Values.CopyTo(givenR, cell);
        plan.Model.Method.RUsed(r).Values.CopyTo(Planes[TermPlan.RPlane], cell);
        int plane = TermPlan.FirstDurationPlane;
        foreach (var (formula, duration) in plan.DurationTerms)
        {
            formula.DurationTerm(r, duration.Minutes).Values.CopyTo(Planes[plane++], cell);
        }

        foreach (var (formula, period) in plan.PeriodTerms)
        {
            formula.PeriodTerm(rain, period).Values.CopyTo(Planes[plane++], cell);
        }
    }
}
