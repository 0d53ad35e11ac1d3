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
        return SamplingError(table.Rows.Select(row => (NumberIn(row, lows), NumberIn(row, highs), NumberIn(row, confidences))));
    }

    /// <summary>The same, from each gauge's interval and its confidence.</summary>
    public static double? SamplingError(IEnumerable<(double Low, double High, double Percent)> intervals)
    {
        var errors = intervals.Where(one => one.Low > 0 && one.High >= one.Low && one.Percent is >= 1 and < 100)
            .Select(one => Math.Log(one.High / one.Low) / (2 * Normal.InvCDF(0, 1, 0.5 + (one.Percent / 200))))
            .ToList();
        return errors.Count == 0 ? null : errors.Median();
    }
}
