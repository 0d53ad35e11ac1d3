using IdfRaster.Methods;
using IdfRaster.Text;
using static IdfRaster.Studies.Points.WorkingLayout;

namespace IdfRaster.Studies.Points;

/// <summary>The working of a formula that is a factor for the duration times a 1-hour depth, for the pairs it covers.</summary>
internal sealed class FactorWorking(Method formula, IdfCurves curves, (Duration Duration, ReturnPeriod Period)[] pairs)
{
    public WorkingStep Step()
    {
        // A method that joins two formulas keeps the second for short, frequent rain.
        bool isSecond = formula != curves.Model.Method;
        var heading = isSecond ? WorkingMessages.ShortRainFormulaStep(formula.Name) : WorkingMessages.FormulaStep;
        var durations = pairs.Select(pair => pair.Duration).Distinct();
        var periods = pairs.Select(pair => pair.Period).Distinct().OrderBy(period => period.Years);
        WorkingPart[] parts =
        [
            formula.Formula,
            .. Symbols(),
            WorkingMessages.TwoFactors,
            Strip("d", durations.Select(duration => duration.Minutes), ("F(d)", durations.Select(Factor))),
            Strip("T", periods.Select(period => period.Years), ("H(T)", periods.Select(Hour))),
            Example(),
        ];
        return new WorkingStep(heading, parts);
    }

    private double Factor(Duration duration) => formula.DurationTerm(curves.Rain, duration.Minutes).Value;

    private double Hour(ReturnPeriod period) => formula.PeriodTerm(curves.Rain, period).Value;

    private Message[] Symbols()
    {
        string values = string.Join(", ", formula.Symbols(curves.Rain).Select(term => $"{term.Symbol} = {Figure(term.Value)}"));
        if (values.Length == 0)
        {
            return [];
        }

        return [formula.Coefficients is { } set ? WorkingMessages.WithCoefficients(values, set.Name) : Message.Verbatim(values)];
    }

    private Message Example()
    {
        var (duration, period) = pairs.Last(pair => pair.Duration == pairs[0].Duration);
        string sum = $"P({NumberText.Format(duration.Minutes)}, {NumberText.Format(period.Years)}) = "
            + $"{Figure(Factor(duration))} x {Figure(Hour(period))}";
        return WorkingMessages.Example(sum, curves.Evaluate(duration, period));
    }
}
