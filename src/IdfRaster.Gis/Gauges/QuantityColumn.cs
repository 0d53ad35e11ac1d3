using IdfRaster.Gis.Tables;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Gauges;

/// <summary>Where a station table has the 24-hour depths of one return period, or R.</summary>
/// <param name="Column">The column of the values.</param>
/// <param name="Period">Null for R.</param>
/// <param name="Depths">Null for R.</param>
internal sealed record QuantityColumn(int Column, ReturnPeriod? Period, RainCells? Depths)
{
    /// <summary>No design rain is as deep, so a code from here up is a fault in the table.</summary>
    private const double LeastRefusedCode = 9999;

    /// <summary>The column that gives each row's return period, in a table with a row for each.</summary>
    public int? PeriodColumn { get; init; }

    /// <summary>A gauge's value, from its rows; or NaN.</summary>
    public double Read(IEnumerable<Row> rows)
    {
        var values = rows.Where(row => PeriodColumn is not { } periods || row.Period(periods) == Period)
            .Select(row => (Row: row, Value: Read(row)))
            .Where(cell => cell.Value > 0)
            .DistinctBy(cell => cell.Value)
            .ToList();
        return values switch
        {
            [] => double.NaN,
            [var only] => only.Value!.Value,
            _ => throw values[1].Row.Error(Column, StationTableMessages.SecondValue(values[0].Row.Line)),
        };
    }

    private double? Read(Row row)
    {
        if (Depths is null)
        {
            double? r = row.OptionalNumber(Column);
            return r > 0 && !Convectivity.IsPossible(r.Value) ? throw row.Error(Column, StationTableMessages.CannotBeR) : r;
        }

        double? depth = Depths.Read(row, out double? code);
        return code >= LeastRefusedCode ? throw row.Error(Column, StationTableMessages.NoDataMark) : depth;
    }
}
