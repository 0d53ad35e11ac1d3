using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Uncertainty;

/// <summary>The standard errors of the inputs at one place, or at several cells side by side, in natural logarithms.</summary>
internal sealed class LocalErrors<T>(ErrorLayout layout, LocalRain<T> rain)
    where T : struct, IReal<T>
{
    /// <summary>The formula is 15 % off on Germany's smooth grid, and single gauges scatter by 13 % more in Canada.</summary>
    private const double OfRFromRain = 0.20;

    /// <summary>At ten places in Mexico and on its border, none of which the formula was fitted to.</summary>
    private const double OfRFromElevation = 0.28;

    /// <summary>An error as great as the input says only that nothing is known. A greater one would overflow.</summary>
    private const double Greatest = 1;

    /// <summary>The place's error values, as the layout describes them.</summary>
    public T[] Values { get; set; } = [];

    public T OfR => layout.DoubtInR switch
    {
        DoubtInR.Range => WithinRange(Values[layout.RangeOfR], Values[layout.RangeOfR + 1]),
        DoubtInR.Rain => OfRFromRain,
        DoubtInR.Elevation => OfRFromElevation,
        _ => layout.R is { } slot ? ShareOf(slot, rain.R) : 0,
    };

    /// <summary>
    /// The two independent parts of a 24-hour depth's error. Kriging sees sampling error as its nugget, so that much is taken
    /// out of it. Fits that were pooled leave a smaller nugget than their error, and the rest of it then adds.
    /// </summary>
    public (T Sampling, T Interpolation) OfDay(ReturnPeriod period)
    {
        T sampling = At(layout.Sampling, period);
        T mapped = At(layout.Daily, period);
        T shared = T.Min(T.Min(At(layout.Nugget, period), sampling), mapped);
        return (sampling, T.Sqrt((mapped - shared) * (mapped + shared)));
    }

    /// <summary>Linear in Gumbel's variate. It is level below the first return period, and never falls beyond the last.</summary>
    private T At(IReadOnlyList<ErrorSlot> slots, ReturnPeriod period)
    {
        if (slots.Count == 0)
        {
            return 0;
        }

        if (slots.Count == 1 || period.Years <= slots[0].Period!.Value.Years)
        {
            return OfDepth(slots[0]);
        }

        int upper = 1;
        while (upper < slots.Count - 1 && slots[upper].Period!.Value.Years < period.Years)
        {
            upper++;
        }

        double from = slots[upper - 1].Period!.Value.GumbelVariate;
        double along = (period.GumbelVariate - from) / (slots[upper].Period!.Value.GumbelVariate - from);
        T last = OfDepth(slots[upper]);
        T onLine = (OfDepth(slots[upper - 1]) * (1 - along)) + (last * along);
        return along > 1 ? T.Max(onLine, last) : onLine;
    }

    private T OfDepth(ErrorSlot slot) => ShareOf(slot, slot.IsShare ? 1 : rain.P24(slot.Period!.Value));

    private T ShareOf(ErrorSlot slot, T input) =>
        T.Clamp(slot.IsShare ? Values[slot.Value] : Values[slot.Value] / input, 0, Greatest);

    /// <summary>The root mean square distance from the R in use to one that is spread evenly over the range.</summary>
    private T WithinRange(T lower, T upper)
    {
        T width = T.Log(upper / lower);
        T offCentre = T.Log(rain.R / T.Sqrt(lower * upper));
        return T.Sqrt((width * width / 12) + (offCentre * offCentre));
    }
}
