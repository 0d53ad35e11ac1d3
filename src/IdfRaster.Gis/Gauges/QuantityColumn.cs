using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Gauges;

/// <summary>Where a station table has one of its quantities.</summary>
/// <param name="Column">The column of the values.</param>
/// <param name="Quantity">What they are.</param>
/// <param name="Depths">Null for a ratio.</param>
internal sealed record QuantityColumn(int Column, GaugeQuantity Quantity, RainCells? Depths = null)
{
    /// <summary>No design rain is as deep, so a code from here up is a fault in the table.</summary>
    private const double LeastRefusedCode = 9999;

    /// <summary>The column that gives each row's return period, in a table with a row for each.</summary>
    public int? PeriodColumn { get; init; }

    /// <summary>A gauge's value, from its rows; or NaN.</summary>
    public double Read(IEnumerable<Row> rows)
    {
        var values = rows.Where(row => PeriodColumn is not { } periods || row.Period(periods) == Quantity.Period)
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
            double? ratio = row.OptionalNumber(Column);
            var refusal = Quantity == GaugeQuantity.R ? StationTableMessages.CannotBeR : StationTableMessages.CannotBeTenDayRatio;
            return ratio > 0 && !Quantity.Possible.Contains(ratio.Value) ? throw row.Error(Column, refusal) : ratio;
        }

        double? depth = Depths.Read(row, out double? code);
        return code >= LeastRefusedCode ? throw row.Error(Column, StationTableMessages.NoDataMark) : depth;
    }
}
