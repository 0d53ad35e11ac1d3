using System.Text.Json;
using IdfRaster.Calibration;
using IdfRaster.Text;

namespace IdfRaster.Studies.Points;

/// <summary>A fitted equation with its units, range and errors, as text and as JSON.</summary>
internal static class EquationText
{
    public static string Formula(this IdfEquation equation)
    {
        string shift = $"{(equation.C < 0 ? '-' : '+')} {NumberText.Format(Math.Abs(equation.C), 3)}";
        return $"i = {NumberText.Format(equation.K, 2)} T^{NumberText.Format(equation.M, 4)} / (d {shift})"
            + $"^{NumberText.Format(equation.N, 4)}";
    }

    public static Message Range(this IdfEquation equation) => EquationMessages.Range(equation.Axes.Minutes, equation.Axes.Years);

    public static Message Accuracy(this IdfEquation equation)
    {
        var (error, duration, period) = equation.Worst;
        return EquationMessages.Errors(SignedPercent(error), duration, period, 100 * equation.RootMeanSquareError);
    }

    public static IEnumerable<Message> Lines(this IdfEquation equation, Message title) =>
    [
        title,
        .. WorkingLayout.Indent(
            [Message.Verbatim(equation.Formula()), EquationMessages.Units, equation.Range(), equation.Accuracy()]),
    ];

    public static string SignedPercent(double share)
    {
        double percent = Math.Round(100 * share, 1) + 0.0;
        return (percent > 0 ? "+" : "") + NumberText.Fixed(percent, 1);
    }

    public static void WriteEquation(this Utf8JsonWriter json, IdfEquation equation)
    {
        var (error, duration, period) = equation.Worst;
        json.WriteStartObject("equation");
        json.WriteString("form", "i = k T^m / (d + c)^n");
        json.WriteNumber("k", equation.K);
        json.WriteNumber("m", equation.M);
        json.WriteNumber("c", equation.C);
        json.WriteNumber("n", equation.N);
        json.WriteStartObject("units");
        json.WriteString("i", "mm/h");
        json.WriteString("T", "yr");
        json.WriteString("d", "min");
        json.WriteEndObject();
        json.WriteNumber("min_duration_min", equation.Axes.Durations[0].Minutes);
        json.WriteNumber("max_duration_min", equation.Axes.Durations[^1].Minutes);
        json.WriteNumber("min_return_period_yr", equation.Axes.Periods[0].Years);
        json.WriteNumber("max_return_period_yr", equation.Axes.Periods[^1].Years);
        json.WriteNumber("max_error_percent", Math.Round(100 * Math.Abs(error), 2));
        json.WriteStartObject("max_error_at");
        json.WriteNumber("duration_min", duration.Minutes);
        json.WriteNumber("return_period_yr", period.Years);
        json.WriteNumber("error_percent", Math.Round(100 * error, 2));
        json.WriteEndObject();
        json.WriteNumber("rms_error_percent", Math.Round(100 * equation.RootMeanSquareError, 2));
        json.WriteEndObject();
    }
}
