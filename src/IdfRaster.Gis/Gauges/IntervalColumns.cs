using IdfRaster.Gis.Tables;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace IdfRaster.Gis.Gauges;

/// <summary>Reads the intervals that <c>fit</c> writes beside its depths.</summary>
internal static class IntervalColumns
{
    /// <summary>
    /// The median over the gauges of a depth's standard error, in natural logarithms. Null where the table has no intervals
    /// for it. They serve only the bounds, so a cell that cannot be read is passed over.
    /// </summary>
    public static double? SamplingError(Table table, ReturnPeriod period)
    {
        if (table.Header.Named(period.Label + "_low") is not [int lows]
            || table.Header.Named(period.Label + "_high") is not [int highs]
            || table.Header.Named("confidence_percent") is not [int confidences])
        {
            return null;
        }

        double NumberIn(Row row, int column) => table.Decimals.Parse(row.Text(column), column) ?? double.NaN;
        var errors = new List<double>();
        foreach (var row in table.Rows)
        {
            double low = NumberIn(row, lows);
            double high = NumberIn(row, highs);
            double percent = NumberIn(row, confidences);
            if (low > 0 && high >= low && percent is >= 1 and < 100)
            {
                errors.Add(Math.Log(high / low) / (2 * Normal.InvCDF(0, 1, 0.5 + (percent / 200))));
            }
        }

        return errors.Count == 0 ? null : errors.Median();
    }
}
