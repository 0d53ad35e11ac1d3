using IdfRaster.Accuracy;
using IdfRaster.Gis.Jobs.Comparing;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Charts;
using ScottPlot;

namespace IdfRaster.Studies.Accuracy;

/// <summary>Draws the errors against duration: by return period for one method, or by method for several.</summary>
internal sealed class ComparisonPlot(CompareResult result, Language language)
{
    private readonly Comparison comparison = result.Comparison;

    public void Save(OutputFile file)
    {
        Message?[] footer = [.. Remarks(), result.Attribution.Notice, result.Attribution.Source];
        using var chart = new Chart(ComparisonLabels.PlotTitle.In(language))
        {
            Subtitle = comparison.Scores is [var only] ? only.Label.In(language) : null,
            Footer = string.Join('\n', footer.Select(line => line?.In(language))),
            Width = 1200,
            Columns = 2,
        };
        var bias = Panel(chart, ComparisonLabels.RelativeErrorAxis, tally => tally.Bias);
        var absolute = Panel(chart, ComparisonLabels.AbsoluteErrorAxis, tally => tally.MeanAbsolute);
        bias.Plot.HideLegend();
        absolute.Plot.ShowLegend(Edge.Right);
        chart.Save(file);
    }

    private IEnumerable<Message> Remarks()
    {
        yield return ComparisonLabels.PlotDefinition(comparison.SitesCompared);
        if (comparison.FromOwnInputs)
        {
            yield return ComparisonLabels.PlotOwnInputs;
        }

        foreach (var method in MethodCatalogue.All().Where(method => method is ChenAnchored or ChenScaled))
        {
            if (comparison.Scores.Any(score => score.Name == method.Name))
            {
                yield return ComparisonLabels.Credit(method.Name, method.Credit);
            }
        }
    }

    /// <summary>Each line's name, and its errors at each duration.</summary>
    private IEnumerable<(Message Name, IEnumerable<ErrorTally> Tallies)> Lines()
    {
        var durations = comparison.Axes.Durations;
        if (comparison.Scores is not [var only])
        {
            return comparison.Scores.Select(score => (score.Label, durations.Select(score.At)));
        }

        return comparison.Axes.Periods.Select(
            period => (CommonMessages.Years(period.Years), durations.Select(duration => only.At(duration, period))));
    }

    private ChartPanel Panel(Chart chart, Message label, Func<ErrorTally, double> figure)
    {
        var panel = chart.AddPanel(language.DurationAxis(), label.In(language), logX: true);
        var durations = comparison.Axes.Durations;
        panel.Plot.Add.HorizontalLine(0, 1, Colors.Gray);
        foreach (var (series, (name, tallies)) in Lines().Index())
        {
            var points = durations.Zip(tallies, (duration, tally) => (duration.Minutes, figure(tally)));
            panel.AddLine(points, series, name.In(language), markers: true);
        }

        panel.MarkX(Captions.DurationTicks(durations));
        return panel;
    }
}
