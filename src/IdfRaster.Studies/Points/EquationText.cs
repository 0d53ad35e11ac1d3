using IdfRaster.Calibration;
using IdfRaster.Gis.Answers;
using IdfRaster.Methods;
using IdfRaster.Text;

namespace IdfRaster.Studies.Points;

/// <summary>A site's equations with their units, ranges and errors, as text.</summary>
internal static class EquationText
{
    public static string Formula(this IdfEquation equation) =>
        $"i = {NumberText.Format(equation.K, 2)} T^{NumberText.Format(equation.M, 4)} / {Shifted(equation.C, equation.N)}";

    public static string Formula(this ShortRainEquation equation) =>
        $"i = {NumberText.Format(equation.A, 2)} / {Shifted(equation.B, equation.C)}";

    public static string Formula(this LongRainEquation equation) =>
        $"P = {NumberText.Format(equation.P24, 3)} (d / 1440)^{NumberText.Format(equation.K, 5)}";

    /// <summary>Its coefficients by name. They are null where it errs too much to be offered.</summary>
    public static IEnumerable<(string Name, double? Value)> Offered(this IdfEquation equation)
    {
        (string Name, double Value)[] all = [("k", equation.K), ("m", equation.M), ("c", equation.C), ("n", equation.N)];
        return all.Select(one => (one.Name, equation.IsOffered ? one.Value : (double?)null));
    }

    public static Message Range(this IdfEquation equation) => EquationMessages.Range(equation.Axes.Minutes, equation.Axes.Years);

    public static Message Accuracy(this IdfEquation equation)
    {
        var (error, duration, period) = equation.Worst;
        return EquationMessages.Errors(SignedPercent(error), duration, period, 100 * equation.RootMeanSquareError);
    }

    /// <summary>What to say of equations whose greatest relative error is this.</summary>
    public static Message Accuracy(double error) =>
        error < PeriodEquation.Exact ? EquationMessages.Exact : EquationMessages.Approximate(100 * error);

    /// <summary>The single equation with its range and its error, or why it is not given.</summary>
    public static Message[] Lines(this IdfEquation equation) => equation.IsOffered
        ? [EquationMessages.Single(equation.Formula()), equation.Range(), equation.Accuracy()]
        : [EquationMessages.NoSingle(100 * Math.Abs(equation.Worst.Error))];

    /// <summary>All of a site's equations, under a title.</summary>
    public static IEnumerable<Message> Lines(SiteResult site, IdfAxes axes, Message title)
    {
        var parts = new List<WorkingPart>();
        foreach (var piece in EquationTable.ByPeriod(site, axes))
        {
            var (table, accuracy) = piece.Print(site);
            parts.AddRange([piece.Title, table, .. piece.Notes, accuracy]);
        }

        parts.AddRange([.. site.Equation?.Lines() ?? []]);
        return WorkingLayout.Lines(parts).Prepend(title);
    }

    public static string SignedPercent(double share)
    {
        double percent = Math.Round(100 * share, 1) + 0.0;
        return (percent > 0 ? "+" : "") + NumberText.Fixed(percent, 1);
    }

    private static string Shifted(double shift, double power) =>
        $"(d {(shift < 0 ? '-' : '+')} {NumberText.Format(Math.Abs(shift), 3)})^{NumberText.Format(power, 5)}";
}
