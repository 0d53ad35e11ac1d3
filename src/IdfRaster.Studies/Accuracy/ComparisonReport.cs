using IdfRaster.Accuracy;
using IdfRaster.Gis.Jobs.Comparing;
using IdfRaster.Gis.Storage;
using IdfRaster.Text;

namespace IdfRaster.Studies.Accuracy;

/// <summary>A comparison as people read it.</summary>
internal static class ComparisonReport
{
    /// <summary>Room for an error such as -100.00, so that the return periods' columns are alike.</summary>
    private const int ErrorWidth = 7;

    public static void Write(CompareResult result, TextWriter writer, Voice voice)
    {
        void WriteTable(Message title, PrintedTable table)
        {
            writer.WriteLine();
            writer.WriteLine(title.In(voice));
            table.Write(writer, voice);
        }

        var comparison = result.Comparison;
        writer.WriteLine(ComparisonLabels.Definition.In(voice));
        if (comparison.FromOwnInputs)
        {
            writer.WriteLine(ComparisonLabels.OwnInputs.In(voice));
        }

        if (comparison.Scores is [var only])
        {
            long sites = comparison.SitesCompared;
            var title = sites > 1 ? ComparisonLabels.MeanErrorOf(only.Label, sites) : ComparisonLabels.ErrorOf(only.Label);
            WriteTable(title, ByPair(comparison, only, voice));
        }
        else
        {
            WriteTable(ComparisonLabels.AbsoluteByDuration, ByDuration(comparison, tally => tally.MeanAbsolute));
            WriteTable(ComparisonLabels.BiasByDuration, ByDuration(comparison, tally => tally.Bias));
        }

        WriteTable(ComparisonLabels.Overall, Summary(comparison));
        if (comparison.CoverageDiffers)
        {
            writer.WriteLine(ComparisonLabels.RankByShared(comparison.Scores[0].Shared.Count).In(voice));
        }

        if (result.Attribution.Source is { } origin)
        {
            writer.WriteLine();
            writer.WriteLine(origin.In(voice));
        }
    }

    /// <summary>A row for each estimator, with its overall errors.</summary>
    public static PrintedTable Summary(Comparison comparison)
    {
        List<(Message Heading, Func<Score, double> Figure)> columns =
        [
            (ComparisonLabels.Bias, score => score.Overall.Bias),
            (ComparisonLabels.MeanAbsolutePercent, score => score.Overall.MeanAbsolute),
            (ComparisonLabels.Undersized, score => score.Overall.Undersized),
            (ComparisonLabels.Lowest, score => score.Overall.Lowest),
            (ComparisonLabels.Highest, score => score.Overall.Highest),
        ];
        if (comparison.CoverageDiffers)
        {
            columns.Add((ComparisonLabels.SharedAbsolute, score => score.Shared.MeanAbsolute));
        }

        var table =
            new PrintedTable([ComparisonLabels.Method, ComparisonLabels.Values, .. columns.Select(column => column.Heading)]);
        foreach (var score in comparison.Scores)
        {
            table.Add([score.Label, score.Overall.Count, .. columns.Select(column => Text(column.Figure(score), 1))]);
        }

        return table;
    }

    /// <summary>A row for each estimator and a column for each duration.</summary>
    public static PrintedTable ByDuration(Comparison comparison, Func<ErrorTally, double> figure)
    {
        var durations = comparison.Axes.Durations.Where(comparison.IsTest).ToList();
        var table = new PrintedTable([ComparisonLabels.Method, .. durations]);
        foreach (var score in comparison.Scores)
        {
            table.Add([score.Label, .. durations.Select(duration => Text(figure(score.At(duration)), 1))]);
        }

        return table;
    }

    private static PrintedTable ByPair(Comparison comparison, Score score, Voice voice)
    {
        var periods = comparison.Axes.Periods;
        var headings = periods.Select(period => ComparisonLabels.Years(period.Years).In(voice).PadLeft(ErrorWidth));
        var table = new PrintedTable([ComparisonLabels.Minutes, .. headings, ComparisonLabels.MeanAbsolute]);
        foreach (var duration in comparison.Axes.Durations.Where(duration => score.At(duration).Count > 0))
        {
            var errors = periods.Select(period => score.At(duration, period).Bias).Append(score.At(duration).MeanAbsolute);
            table.Add([duration.Minutes, .. errors.Select(error => Text(error, 2))]);
        }

        return table;
    }

    /// <summary>Adding zero turns a rounded -0 into 0.</summary>
    private static string? Text(double figure, int decimals) =>
        double.IsNaN(figure) ? null : NumberText.Fixed(Math.Round(figure, decimals) + 0.0, decimals);
}
