using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// Keeps the mean of a table's gauges from being fitted, in their place or as one more. It is a last column with a name that
/// holds the others' mean; or one that calls itself a mean and lies among the others, as a weighted mean does.
/// </summary>
internal sealed class MeanColumns
{
    private const int RowsLookedAt = 50;

    /// <summary>Fewer rows could hold the others' mean by chance.</summary>
    private const int FewestRows = 5;

    private const double ShareOfRows = 0.8;

    /// <summary>A mean may be rounded to whole millimetres.</summary>
    private const double Rounding = 0.5;

    private readonly Table table;

    /// <summary>The columns that may each be a gauge's.</summary>
    private readonly List<int> gauges;

    /// <summary>Takes the means out of the table's free columns.</summary>
    public MeanColumns(Table table)
    {
        this.table = table;
        var header = table.Header;
        var free = table.Free.Except(RowDates.Candidates(header)).Where(column => !header[column].IsOther).ToList();
        gauges = free.FindAll(column => header[column] is { IsSummary: false, SaysMean: false, SaysTotal: false }
            && header[column] is { Month: null, Duration: null, Unit: null or { Kind: UnitKind.Length } }
            && table.HoldsNumbers(column));
        if (gauges.Count < 2)
        {
            return;
        }

        // Rows whose gauges are all about alike, as on a dry day, tell nothing.
        var rows = table.Rows.Select(SpreadOf).Where(row => row.Most - row.Least > 4 * Rounding).Take(RowsLookedAt).ToList();
        foreach (int column in free.FindAll(column => IsMean(column, rows)))
        {
            table.Use(column, Role.Unused, RainTableMessages.MeanOfGauges);
        }
    }

    /// <summary>Refuses a column that calls itself a mean as the only rain, beside others that may be gauges.</summary>
    public void RequireNone(List<RainColumn> rain)
    {
        if (gauges.Count > 1 && rain is [{ Index: int only }] && table.Header[only].SaysMean)
        {
            throw new InputException(
                RainTableMessages.UnclearColumn(table.Source, gauges.Append(only).Select(column => table.Header.Names[column])));
        }
    }

    private bool IsMean(int column, List<Spread> rows)
    {
        bool InMostRows(Func<double, Spread, bool> test) =>
            rows.Count(row => Depth(row.Row, column) is { } depth && test(depth, row)) >= ShareOfRows * rows.Count;

        if (table.Header[column].SaysMean)
        {
            return rows.Count > 0 && InMostRows((depth, row) => depth >= row.Least && depth <= row.Most);
        }

        // A column is the mean of the others just when it is the mean of them all.
        return column == gauges[^1] && !table.Header.Names[column].Any(char.IsAsciiDigit) && rows.Count >= FewestRows
            && InMostRows((depth, row) => Math.Abs(depth - row.Mean) <= Rounding);
    }

    private Spread SpreadOf(Row row)
    {
        double[] depths = [.. gauges.Select(gauge => Depth(row, gauge)).OfType<double>().DefaultIfEmpty()];
        return new Spread(row, depths.Min(), depths.Average(), depths.Max());
    }

    private double? Depth(Row row, int column) =>
        table.Decimals.Parse(row.Text(column), column) is { } depth && !MissingValues.IsCode(depth) ? depth : null;

    private sealed record Spread(Row Row, double Least, double Mean, double Most);
}
