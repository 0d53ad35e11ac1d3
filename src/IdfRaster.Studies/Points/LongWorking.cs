using IdfRaster.Methods;
using static IdfRaster.Studies.Points.WorkingLayout;

namespace IdfRaster.Studies.Points;

/// <summary>The working of <see cref="LongRain"/>, for the pairs of more than a day.</summary>
internal sealed class LongWorking(LongRain formula, IdfCurves curves, (Duration Duration, ReturnPeriod Period)[] pairs)
{
    /// <param name="source">Where L comes from.</param>
    /// <param name="example">The pair to work out, if it is one of these.</param>
    public WorkingStep Step(Message source, (Duration, ReturnPeriod) example)
    {
        var rain = curves.Rain;
        double ratio = rain.TenDayRatio.Value;
        double[] minutes = [.. pairs.Select(pair => pair.Duration.Minutes).Distinct()];
        ReturnPeriod[] periods = [.. pairs.Select(pair => pair.Period).Distinct()];
        double Growth(double duration) => formula.DurationTerm(rain, duration).Value;
        double Day(ReturnPeriod period) => formula.PeriodTerm(rain, period).Value;

        var (length, chosen) = pairs.Contains(example) ? example : pairs[^1];
        string sum = $"P({Figure(length.Minutes)}, {Figure(chosen.Years)}) = {Figure(Day(chosen))} x "
            + $"({Figure(length.Minutes)}/1440)^{Figure(Math.Log10(ratio))}";
        WorkingPart[] parts =
        [
            formula.Formula,
            WorkingMessages.TenDayRatio(Figure(ratio), source, Figure(Math.Log10(ratio))),
            Strip("d", minutes, ("P(d,T) / P(1440,T)", minutes.Select(Growth))),
            Strip("T", periods.Select(period => period.Years), ("P(1440,T)", periods.Select(Day))),
            WorkingMessages.Example(sum, curves.Evaluate(length, chosen)),
        ];
        return new WorkingStep(WorkingMessages.LongRainStep, parts);
    }
}
