using IdfRaster.Calibration;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Charts;
using IdfRaster.Text;

namespace IdfRaster.Studies.Points;

/// <summary>The coefficients of one form of equation, as a terminal, a workbook and a report all set them out.</summary>
/// <param name="Name">That of its sheet.</param>
/// <param name="Title">The form, and where it holds.</param>
/// <param name="Columns">All of numbers.</param>
/// <param name="RowsOf">A site's rows.</param>
/// <param name="Notes">What the symbols are, and the like.</param>
internal sealed record EquationTable(
    Message Name, Message Title, ReadableColumn[] Columns, Func<SiteResult, IEnumerable<object?[]>> RowsOf, Message[] Notes)
{
    public const string ShortForm = "i = a / (d + b)^c";
    public const string LongForm = "P = P24 (d / 1440)^k";

    /// <summary>All the tables of the sites whose results are like this one.</summary>
    public static IEnumerable<EquationTable> AllOf(SiteResult first, IdfAxes axes) =>
        first.Equation is { } single ? ByPeriod(first, axes).Append(OfSingle(single)) : ByPeriod(first, axes);

    /// <summary>Those with a row for each return period. Their last column is its greatest error, in per cent.</summary>
    public static IEnumerable<EquationTable> ByPeriod(SiteResult first, IdfAxes axes)
    {
        ReadableColumn period = PeriodColumn(axes);
        ReadableColumn error = new(EquationMessages.ErrorHeading, 1);
        if (first.Equations?[0].WithinADay is { } within)
        {
            ReadableColumn[] columns = [period, Symbol("a", 2), Symbol("b", 3), Symbol("c", 5), error];
            var title = EquationMessages.Piece(ShortForm, within.Minutes);
            yield return new(EquationMessages.Name, title, columns, ShortRows, [EquationMessages.Units]);
        }

        if (first.Equations?[0].BeyondADay is { } beyond)
        {
            ReadableColumn[] columns = [period, Symbol("P24", 3), Symbol("k", 5), error];
            var title = EquationMessages.Piece(LongForm, beyond.Minutes);
            yield return new(EquationMessages.LongName, title, columns, LongRows, [EquationMessages.LongUnits]);
        }
    }

    /// <summary>One of <see cref="ByPeriod"/> for a site, with how well it fits. Exact ones need no column of errors.</summary>
    public (PrintedTable Table, Message Accuracy) Print(SiteResult site)
    {
        var rows = RowsOf(site).ToList();
        double error = rows.Max(row => (double)row[^1]!) / 100;
        var shown = error < PeriodEquation.Exact ? Columns[..^1] : Columns;
        var table = new PrintedTable(shown.Select(column => column.Heading));
        foreach (object?[] row in rows)
        {
            table.Add([.. shown.Zip(row, (column, cell) => NumberText.Fixed((double)cell!, column.Decimals!.Value))]);
        }

        return (table, EquationText.Accuracy(error));
    }

    private static EquationTable OfSingle(IdfEquation first)
    {
        var worst = EquationMessages.GreatestError;
        ReadableColumn[] columns =
        [
            Symbol("k", 2), Symbol("m", 4), Symbol("c", 3), Symbol("n", 4), Symbol("%", 1) with { Group = worst },
            new(ChartMessages.Duration, DecimalsOf(first.Axes.Durations.Select(duration => duration.Minutes)), worst),
            PeriodColumn(first.Axes) with { Group = worst },
        ];
        Message[] notes = [EquationMessages.Units, first.Range(), EquationMessages.LeftBlank(100 * IdfEquation.MostError)];
        return new(EquationMessages.SingleName, EquationMessages.SingleTitle, columns, SingleRow, notes);
    }

    private static ReadableColumn Symbol(string symbol, int decimals) => new(Message.Verbatim(symbol), decimals);

    private static ReadableColumn PeriodColumn(IdfAxes axes) =>
        new(EquationMessages.Period, DecimalsOf(axes.Periods.Select(period => period.Years)));

    private static int DecimalsOf(IEnumerable<double> values) => values.All(double.IsInteger) ? 0 : 2;

    private static IEnumerable<object?[]> ShortRows(SiteResult site)
    {
        foreach (var curve in site.Equations!)
        {
            var ((a, b, c), _, error) = curve.WithinADay!;
            yield return [curve.Period.Years, a, b, c, 100 * error];
        }
    }

    private static IEnumerable<object?[]> LongRows(SiteResult site)
    {
        foreach (var curve in site.Equations!)
        {
            var ((day, k), _, error) = curve.BeyondADay!;
            yield return [curve.Period.Years, day, k, 100 * error];
        }
    }

    private static IEnumerable<object?[]> SingleRow(SiteResult site)
    {
        var equation = site.Equation!;
        var (error, duration, period) = equation.Worst;
        return [[.. equation.Offered().Select(one => one.Value), 100 * error, duration.Minutes, period.Years]];
    }
}
