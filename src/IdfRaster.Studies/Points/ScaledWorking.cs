using IdfRaster.Arithmetic;
using IdfRaster.Methods;
using IdfRaster.Rain;
using static IdfRaster.Studies.Points.WorkingLayout;

namespace IdfRaster.Studies.Points;

/// <summary>The working of <see cref="ChenScaled"/>: b, the hour of each return period, and the curve through it.</summary>
internal sealed class ScaledWorking(ChenScaled method, IdfCurves curves, IdfAxes axes)
{
    private readonly LocalRain<Scalar> rain = curves.Rain;
    private readonly Scalar b = method.B(curves.Rain);

    /// <param name="example">One of more than a day is worked out at 24 hours, where the next step takes over.</param>
    public WorkingStep Step((Duration Duration, ReturnPeriod Period) example)
    {
        var periods = axes.Periods;
        WorkingPart[] parts =
        [
            .. Steps(),
            method.Formula,
            Strip(
                "T",
                periods.Select(period => period.Years),
                ("g(T)", periods.Select(ChenScaled.OwnGrowth)),
                ("P24(T)", periods.Select(period => rain.P24(period).Value)),
                ("P60(T)", periods.Select(period => method.PeriodTerm(rain, period).Value)),
                ("c", periods.Select(Exponent))),
            Example(example.Duration.IsBeyondADay ? Duration.Day : example.Duration, example.Period),
        ];
        return new WorkingStep(WorkingMessages.FormulaStep, parts);
    }

    private IEnumerable<Message> Steps()
    {
        yield return WorkingMessages.TenYearHour(Figure(method.TenYearHour(rain).Value));
        yield return method.Coefficients is { } table
            ? WorkingMessages.CalibratedB(table.Name, Figure(b.Value))
            : WorkingMessages.ScaledB(Figure(ChenAnchored.FittedB.At(rain.R).Value), Figure(b.Value));
        if (rain.Layout.Hourly.Count > 1)
        {
            yield return WorkingMessages.GivenHours;
        }
        else
        {
            yield return WorkingMessages.DayWeight(Figure(ChenScaled.DayWeight(b).Value));
            yield return WorkingMessages.OwnGrowth;
            yield return WorkingMessages.GrownHour(rain.Layout.RatioPeriod.Years);
        }

        var (least, most) = method.ShareLimits(rain, b);
        yield return WorkingMessages.HourLimits(Figure(least.Value), Figure(most.Value));
    }

    private double Exponent(ReturnPeriod period) => method.ShapeTerm(rain, period, method.PeriodTerm(rain, period)).Value;

    private Message Example(Duration duration, ReturnPeriod period)
    {
        string minutes = Figure(duration.Minutes);
        string hour = Figure(method.PeriodTerm(rain, period).Value);
        string ratio = $"({Figure(60 + b.Value)} / {Figure(duration.Minutes + b.Value)})^{Figure(Exponent(period))}";
        return WorkingMessages.Example(
            $"P({minutes}, {Figure(period.Years)}) = {hour} x ({minutes}/60) x {ratio}", curves.Evaluate(duration, period));
    }
}
