using IdfRaster.Gis.Jobs.Comparing;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Accuracy;

/// <summary>A comparison as programs read it. Its attribution and the warnings go wherever there is a place for text.</summary>
internal sealed class ComparisonTables(CompareResult result, IReadOnlyList<Warning> warnings)
{
    /// <summary>A row for each estimator, duration and return period, with the means over the sites.</summary>
    public ResultTable Means()
    {
        var table = WithNotes(
            "method", "duration_min", "return_period_yr", "sites", "observed_mm", "estimated_mm", "error_pct", "abs_error_pct",
            "undersized_pct");
        foreach (var score in result.Comparison.Scores)
        {
            var estimated = result.Comparison.Axes.Pairs.Where(pair => score.At(pair.Duration, pair.Period).Count > 0);
            foreach (var (duration, period) in estimated)
            {
                var tally = score.At(duration, period);
                double[] figures = [tally.MeanObserved, tally.MeanEstimated, tally.Bias, tally.MeanAbsolute, tally.Undersized];
                table.Add([score.Name, duration.Minutes, period.Years, tally.Count, .. figures.Select(Rounded)]);
            }
        }

        return table;
    }

    /// <summary>A row for each estimator and observed value.</summary>
    public ResultTable Details(CancellationToken cancellation)
    {
        var table = WithNotes(
            "method", "site", "lat", "lon", "duration_min", "return_period_yr", "observed_mm", "estimated_mm", "error_pct");
        foreach (var value in result.Comparison.Values())
        {
            cancellation.ThrowIfCancellationRequested();
            var position = value.Site.Position;
            table.Add(
                value.Estimator, value.Site.Name, Degrees(position?.Latitude), Degrees(position?.Longitude),
                value.Duration.Minutes, value.Period.Years, Rounded(value.Observed), Rounded(value.Estimated),
                Rounded(value.Error));
        }

        return table;
    }

    private static double? Degrees(double? degrees) => degrees is { } known ? Math.Round(known, 6) : null;

    /// <summary>Adding zero turns a rounded -0 into 0.</summary>
    private static object Rounded(double figure) => Math.Round(figure, 4) + 0.0;

    private ResultTable WithNotes(params IEnumerable<string> columns)
    {
        var table = new ResultTable(columns);
        Message?[] record = [result.Attribution.Notice, result.Attribution.Source];
        table.Notes.AddRange(record.OfType<Message>().Concat(warnings.Select(warning => warning.Text)));
        return table;
    }
}
