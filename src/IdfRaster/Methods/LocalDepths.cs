using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>A plan's depths in mm at one place, or at several cells side by side. One thread owns it.</summary>
internal sealed class LocalDepths<T>
    where T : struct, IReal<T>
{
    private readonly TermPlan plan;
    private readonly T[] terms;

    // Looking up a generic virtual method costs more than the formula, so it is done once.
    private readonly Func<T, T, T, double, T>[] joins;

    public LocalDepths(TermPlan plan, RainLayout layout)
    {
        this.plan = plan;
        Rain = new LocalRain<T>(layout, plan.Model.Method.Line);
        terms = new T[plan.PlaneCount];
        Depths = new T[plan.Depths.Length];
        joins = [.. plan.Axes.Pairs.Select(pair => JoinOf(plan.Model.Method.Branch(pair.Duration, pair.Period)))];
    }

    public LocalRain<T> Rain { get; }

    /// <summary>For each of the plan's pairs.</summary>
    public T[] Depths { get; }

    /// <summary>The 1-hour depth from which a pair's depth follows.</summary>
    public T PeriodTerm(int pair) => terms[plan.Depths[pair].PeriodPlane];

    /// <summary>Moves to the place that has these input values.</summary>
    public void Load(ReadOnlySpan<T> inputs)
    {
        Rain.Load(inputs);
        foreach (var (formula, duration, plane) in plan.DurationTerms)
        {
            terms[plane] = formula.DurationTerm(Rain, duration.Minutes);
        }

        foreach (var (formula, period, plane) in plan.PeriodTerms)
        {
            terms[plane] = formula.PeriodTerm(Rain, period);
            if (formula.HasShapeTerm)
            {
                terms[plane + 1] = formula.ShapeTerm(Rain, period, terms[plane]);
            }
        }

        for (int pair = 0; pair < Depths.Length; pair++)
        {
            var planes = plan.Depths[pair];
            T shape = planes.ShapePlane is { } plane ? terms[plane] : 1;
            double minutes = plan.Axes.Pairs[pair].Duration.Minutes;
            Depths[pair] = joins[pair](terms[planes.DurationPlane], terms[planes.PeriodPlane], shape, minutes);
        }
    }

    private static Func<T, T, T, double, T> JoinOf(Method formula) => formula.Join;
}
