using IdfRaster.Arithmetic;

namespace IdfRaster.Uncertainty;

/// <summary>
/// The 90 % bounds of the depths at one place, or at several cells side by side: P exp(±1.645 s), with s the standard error of
/// ln P. Pairs are counted among those that were asked for. One thread owns it.
/// </summary>
internal sealed class LocalBounds<T>
    where T : struct, IReal<T>
{
    private readonly BoundsPlan plan;
    private readonly Sensitivities<T> sensitivities;
    private readonly ErrorParts<T>[] parts;
    private readonly T[] low;
    private readonly T[] high;

    public LocalBounds(BoundsPlan plan)
    {
        this.plan = plan;
        sensitivities = new Sensitivities<T>(plan.Terms);
        Errors = new LocalErrors<T>(plan.Errors, sensitivities.Estimate.Rain);
        parts = new ErrorParts<T>[Depths.Length];
        low = new T[Depths.Length];
        high = new T[Depths.Length];
    }

    public LocalErrors<T> Errors { get; }

    private T[] Depths => sensitivities.Estimate.Depths;

    /// <summary>Moves to the place that has these input values and these error values.</summary>
    public void Load(ReadOnlySpan<T> inputs, T[] errors)
    {
        sensitivities.Load(inputs);
        Errors.Values = errors;
        T ofR = Errors.OfR;
        var periods = plan.Terms.Axes.Periods;
        for (int period = 0; period < periods.Count; period++)
        {
            var (sampling, interpolation) = Errors.OfDay(periods[period]);
            for (int duration = 0; duration < plan.Terms.Axes.Durations.Count; duration++)
            {
                int pair = (duration * periods.Count) + period;
                T toDay = Size(sensitivities.ToDay(pair));
                T toR = Size(sensitivities.ToR(pair));
                parts[pair] = new ErrorParts<T>(toDay * sampling, toDay * interpolation, toR * ofR, plan.OfMethod[pair]);
                T factor = T.Exp(BoundsPlan.Deviate * parts[pair].Total(plan.Errors.Correlation));
                low[pair] = Depths[pair] / factor;
                high[pair] = Depths[pair] * factor;
            }
        }

        KeepRising();
    }

    /// <summary>In mm.</summary>
    public T Low(int pair) => T.Min(low[plan.Asked[pair]], Depths[plan.Asked[pair]]);

    /// <summary>In mm.</summary>
    public T High(int pair) => T.Max(high[plan.Asked[pair]], Depths[plan.Asked[pair]]);

    public ErrorParts<T> Parts(int pair) => parts[plan.Asked[pair]];

    private static T Size(T value) => T.Max(value, 0 - value);

    /// <summary>
    /// True rain grows with the duration and the return period. So a lower bound holds for every longer or rarer rain too, and
    /// an upper one for every shorter or commoner rain. Where the method's own depths fall, the bounds may fall by as much.
    /// A usual pair at which the method has no depth limits nothing.
    /// </summary>
    private void KeepRising()
    {
        foreach (var (lower, higher) in plan.Steps)
        {
            T floor = T.PositiveOr(low[lower], 0) * T.Min(1, T.PositiveOr(Depths[higher] / Depths[lower], 1));
            low[higher] = T.Max(low[higher], floor);
        }

        for (int step = plan.Steps.Length - 1; step >= 0; step--)
        {
            var (lower, higher) = plan.Steps[step];
            T ceiling = high[higher] * T.Max(1, Depths[lower] / Depths[higher]);
            high[lower] = T.Min(high[lower], T.PositiveOr(ceiling, high[lower]));
        }
    }
}
