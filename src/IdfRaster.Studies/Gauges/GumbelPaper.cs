using IdfRaster.Arithmetic;
using IdfRaster.Frequency;
using IdfRaster.Frequency.Diagnostics;
using IdfRaster.Frequency.Regional;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Gauges;
using IdfRaster.Studies.Charts;
using IdfRaster.Text;
using ScottPlot;

namespace IdfRaster.Studies.Gauges;

/// <summary>A gauge's maxima and its fit, against Gumbel's variate, on which Gumbel's law is a straight line.</summary>
internal sealed class GumbelPaper(FitSettings settings, Language language)
{
    private const int CurveSteps = 120;

    private static readonly double[] TickYears =
        [1.01, 1.1, 1.5, 2, 5, 10, 25, 50, 100, 200, 500, 1000, 10_000, 100_000, 1_000_000];

    public Chart Draw(GaugeFit gauge, Fit fit)
    {
        var record = gauge.Gauge.Record;
        var chart = new Chart(record.Name is null ? record.Key : $"{record.Key}  {record.Name}")
        {
            Subtitle = Subtitle(gauge, fit).In(language),
            Footer = Footer(gauge, fit).In(language),
            PanelHeight = 580,
        };
        var panel = chart.AddPanel(GaugeFitLabels.PeriodAxis.In(language), GaugeFitLabels.DepthAxis.In(language));
        var (left, right) = SpanOf(gauge.Sample, settings.Periods);
        double[] variates = [.. Enumerable.Range(0, CurveSteps + 1).Select(step => left + ((right - left) * step / CurveSteps))];
        AddIntervals(panel, settings.Periods.Zip(gauge.Intervals), 100 * settings.Confidence, language);
        CandidateCurves.Add(panel, gauge, variates, language);
        AddMaxima(panel, gauge);

        // The other candidates do not stretch the axis, or one wild tail would flatten the rest.
        double[] heights = [.. gauge.Intervals.Select(interval => interval.Most), fit.Law.Level(right), gauge.Sample.Values[^1]];
        Frame(panel, left, right, heights.Max());
        return chart;
    }

    /// <summary>A stored gauge's maxima and fitted depths, as a PNG for a document.</summary>
    public static byte[] ForPage(StoredGauge gauge, Language language)
    {
        using var chart = Chart.ForPage();
        var panel = chart.AddPanel(GaugeFitLabels.PeriodAxis.In(language), GaugeFitLabels.DepthAxis.In(language));
        var sample = new Sample(gauge.Maxima.Select(year => year.Depth * gauge.FactorToApply));
        var bounded = gauge.Levels.Where(level => level.Confidence is not null);
        AddIntervals(panel, bounded.Select(level => (level.Period, level.Confidence!.Value)), gauge.ConfidencePercent, language);
        var levels = gauge.Levels.Select(level => (level.Period.GumbelVariate, level.Depth));
        panel.AddLine(levels, 0, GaugeFitLabels.Fitted.In(language), markers: true);
        panel.AddPoints(sample.Variates.Zip(sample.Values), 6, GaugeFitLabels.Observed.In(language));

        var (left, right) = SpanOf(sample, gauge.Levels.Select(level => level.Period));
        var heights = gauge.Levels.Select(level => level.Confidence?.Most ?? level.Depth).Append(sample.Values[^1]);
        Frame(panel, left, right, heights.Max());
        return chart.ToPng();
    }

    private static (double Left, double Right) SpanOf(Sample sample, IEnumerable<ReturnPeriod> periods)
    {
        double[] shown = [.. sample.Variates, .. periods.Select(period => period.GumbelVariate)];
        return (shown.Min() - 0.2, shown.Max() + 0.25);
    }

    private static void Frame(ChartPanel panel, double left, double right, double height)
    {
        panel.MarkX(TickYears.Select(years => (ReturnPeriod.FromYears(years).GumbelVariate, NumberText.Format(years))));
        panel.Plot.Axes.SetLimits(left, right, 0, 1.15 * height);
        panel.Plot.Legend.FontSize = 11;
        panel.Plot.Legend.Alignment = Alignment.UpperLeft;
    }

    private static Message Subtitle(GaugeFit gauge, Fit fit)
    {
        var years = gauge.Gauge.Daily.Keys;
        return gauge.Gauge.Record.IsUndated
            ? GaugeFitLabels.UndatedRecord(years.Count, fit.StandardError)
            : GaugeFitLabels.DatedRecord(years.Count, years[0], years[^1], fit.StandardError);
    }

    private static Message Describe(GaugeRegion region) => Message.Join(
        ";  ",
        [
            GaugeFitLabels.Region(region.Gauges, region.Average.Years),
            region.Heterogeneity is { } heterogeneity ? GaugeFitLabels.Heterogeneity(heterogeneity) : null,
            region.Discordancy is { } discordancy ? GaugeFitLabels.Discordancy(discordancy) : null,
        ]);

    private static void AddIntervals(
        ChartPanel panel, IEnumerable<(ReturnPeriod, Interval)> intervals, double? percent, Language language)
    {
        string label = GaugeFitLabels.ConfidenceInterval(percent ?? 0).In(language);
        foreach (var (index, (period, interval)) in intervals.Index())
        {
            double variate = period.GumbelVariate;
            var bar = panel.AddLine([(variate, interval.Least), (variate, interval.Most)], 0, index == 0 ? label : null);
            bar.Color = ChartPanel.ColourOf(0).WithAlpha(0.3);
            bar.LineWidth = 7;
        }
    }

    private void AddMaxima(ChartPanel panel, GaugeFit gauge)
    {
        var record = gauge.Gauge.Record;
        var suspectYears = record.Findings
            .Where(finding => finding.Reason == Reason.HighOutlier || finding.Reason == Reason.LowOutlier)
            .Select(finding => finding.Year)
            .ToHashSet();
        var ranked = gauge.Gauge.Daily.OrderBy(year => year.Value).Select(year => year.Key);
        var points = ranked.Zip(gauge.Sample.Variates.Zip(gauge.Sample.Values), (year, point) => (Year: year, Point: point))
            .ToLookup(maximum => suspectYears.Contains(maximum.Year));
        panel.AddPoints(points[false].Select(maximum => maximum.Point), 6, GaugeFitLabels.Observed.In(language));
        if (!points.Contains(true))
        {
            return;
        }

        panel.AddPoints(points[true].Select(maximum => maximum.Point), 1, GaugeFitLabels.Suspect.In(language));
        foreach (var (year, (variate, depth)) in points[true].Where(_ => !record.IsUndated))
        {
            var label = panel.Plot.Add.Text(NumberText.Format(year), variate, depth);
            label.LabelFontSize = 11;
            label.LabelAlignment = Alignment.LowerCenter;
            label.OffsetY = -7;
            label.LabelBackgroundColor = Colors.White;
        }
    }

    private Message Footer(GaugeFit gauge, Fit fit)
    {
        var levels = settings.Periods.Select(period => GaugeFitLabels.Level(period, Math.Max(0, fit.Law.Level(period))));
        var ratio = gauge.R is { } r ? GaugeFitLabels.Ratio(r.Value) : null;
        var results = Message.Join(";  ", [.. levels, ratio]);
        var region = gauge.Region is { } pooled ? Describe(pooled) : null;
        var note = GaugeFitLabels.PlottingNote(gauge.Gauge.FactorInFit);
        return Message.Join("\n", [results, region, Verdicts.OfGauge(gauge.Tests), note]);
    }
}
