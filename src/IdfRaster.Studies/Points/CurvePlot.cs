using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Charts;
using IdfRaster.Text;
using ScottPlot;

namespace IdfRaster.Studies.Points;

/// <summary>Draws intensity and depth against duration, with a curve for each return period and a row for each site.</summary>
internal sealed class CurvePlot(PointResult result, Language language)
{
    public const int MostCurves = 14;

    private const int MostSites = 12;
    private const int MostKeysInside = 6;
    private const int Steps = 60;

    private readonly IReadOnlyList<SiteResult> sites = [.. result.Sites.Take(MostSites)];
    private readonly IdfAxes axes = result.Axes;

    /// <summary>Refuses what cannot be drawn. Call it before anything is written.</summary>
    public void Check()
    {
        int count = result.Found.Sites.Count;
        if (count > MostSites || axes.Periods.Count > MostCurves)
        {
            throw new InputException(PointMessages.TooManyToPlot(MostSites, MostCurves, count, axes.Periods.Count));
        }
    }

    public void Save(OutputFile file)
    {
        Check();
        using var chart = new Chart(PointMessages.CurvesTitle.In(language))
        {
            Subtitle = Subtitle(),
            Footer = language.Footer(result.Provenance),
            Width = 1100,
            Columns = 2,
        };
        foreach (var site in sites)
        {
            var intensities = chart.AddPanel(language.DurationAxis(), language.IntensityAxis(), logX: true, logY: true);
            var depths = chart.AddPanel(language.DurationAxis(), ChartMessages.Depth.In(language), logX: true);
            Draw(intensities, site, (duration, depth) => duration.IntensityOf(depth));
            Draw(depths, site, (_, depth) => depth);
            intensities.Plot.Legend.Alignment = Alignment.LowerLeft;
            depths.Plot.HideLegend();
            int keys = site.Range is null ? axes.Periods.Count : axes.Periods.Count + 2;
            if (keys > MostKeysInside)
            {
                intensities.Plot.HideLegend();
                depths.Plot.ShowLegend(Edge.Right);
            }

            if (sites.Count > 1)
            {
                intensities.Plot.Title(ChartText.Printable(Heading(site)));
                depths.Plot.Title(ChartText.Printable(site.Site.Name ?? ""));
            }
        }

        chart.Save(file);
    }

    /// <summary>The first site's intensities, as a PNG for a document.</summary>
    public byte[] IntensitiesForPage() =>
        ForPage(language.IntensityAxis(), logY: true, (duration, depth) => duration.IntensityOf(depth));

    /// <summary>The first site's depths, as a PNG for a document.</summary>
    public byte[] DepthsForPage() => ForPage(ChartMessages.Depth.In(language), logY: false, (_, depth) => depth);

    private static string Heading(SiteResult site)
    {
        string r = $"R = {NumberText.Format(site.Curves.R, 3)}";
        return Captions.PlaceOf(site.Site) is { } place ? $"{place}, {r}" : r;
    }

    private string? Subtitle()
    {
        var heading = sites is [var only] ? Message.Verbatim(Heading(only)) : null;
        Message[] lines = [.. result.ArealLines.Prepend(heading).OfType<Message>()];
        return lines.Length == 0 ? null : Message.Join("\n", lines).In(language);
    }

    private byte[] ForPage(string axis, bool logY, Func<Duration, double, double> value)
    {
        using var chart = Chart.ForPage();
        var panel = chart.AddPanel(language.DurationAxis(), axis, logX: true, logY);
        Draw(panel, sites[0], value);
        panel.Plot.ShowLegend(Edge.Right);
        return chart.ToPng();
    }

    private void Draw(ChartPanel panel, SiteResult site, Func<Duration, double, double> value)
    {
        double first = axes.Durations[0].Minutes;
        double last = axes.Durations[^1].Minutes;
        Duration[] fine = [.. Enumerable.Range(1, Steps - 1)
            .Select(step => Duration.FromMinutes(first * Math.Pow(last / first, (double)step / Steps)))
            .Concat(axes.Durations).OrderBy(duration => duration.Minutes)];
        IEnumerable<(double, double)> Curve(IRainCurves curves, IEnumerable<Duration> durations, ReturnPeriod period) =>
            durations.Select(duration => (duration.Minutes, value(duration, curves.Evaluate(duration, period))));

        // The longest return period comes first, so that the legend is in the order of the curves.
        foreach (var (series, period) in axes.Periods.Index().Reverse())
        {
            var line = panel.AddLine(Curve(site.Curves, fine, period), series);
            var marks = panel.AddPoints(Curve(site.Curves, axes.Durations, period), series);
            var key = panel.AddLine([], series, ChartMessages.CurveOf(period).In(language), markers: true);
            line.LineWidth = key.LineWidth = 1.8f;
            marks.MarkerSize = key.MarkerSize = 6;
        }

        if (site.Range is var (lower, upper))
        {
            foreach (var (bound, pattern) in new[] { (upper, LinePattern.DenselyDashed), (lower, LinePattern.Dotted) })
            {
                string label = PointMessages.CurveWithR(axes.Periods[^1], bound.Curves.R).In(language);
                var line = panel.AddLine(Curve(bound.Curves, fine, axes.Periods[^1]), 0, label);
                line.Color = Colors.Black;
                line.LinePattern = pattern;
                line.LineWidth = 1.2f;
            }
        }

        panel.MarkX(Captions.DurationTicks(axes.Durations));
    }
}
