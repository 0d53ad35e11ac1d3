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
        var years = gauge.Gauge.Daily.Keys;
        var chart = new Chart(record.Name is null ? record.Key : $"{record.Key}  {record.Name}")
        {
            Subtitle = Subtitle(years.Count, record.IsUndated ? [] : years, fit.StandardError).In(language),
            Footer = Footer(gauge, fit).In(language),
            PanelHeight = 580,
        };
        var panel = chart.AddPanel(GaugeFitLabels.PeriodAxis.In(language), GaugeFitLabels.DepthAxis.In(language));
        var (left, right) = SpanOf(gauge.Sample, settings.Periods);
        double[] variates = [.. Enumerable.Range(0, CurveSteps + 1).Select(step => left + ((right - left) * step / CurveSteps))];
        AddIntervals(panel, settings.Periods.Zip(gauge.Intervals), 100 * settings.Confidence, language);
        CandidateCurves.Add(panel, gauge, variates, language);
        AddMaxima(panel, gauge.Sample, RankedYears(gauge), language);

        // The other candidates do not stretch the axis, or one wild tail would flatten the rest.
        double[] heights = [.. gauge.Intervals.Select(interval => interval.Most), fit.Law.Level(right), gauge.Sample.Values[^1]];
        Frame(panel, left, right, heights.Max());
        return chart;
    }

    /// <summary>A stored gauge's maxima and fitted depths, as a PNG for a document.</summary>
    public static byte[] ForPage(StoredGauge gauge, Language language)
    {
        using var chart = Chart.ForPage();
        AddPanel(chart, gauge, language);
        return chart.ToPng();
    }

    /// <summary>The same as a PNG that stands alone, under the gauge's key and name.</summary>
    public static byte[] ForScreen(string key, StoredGauge gauge, Language language)
    {
        int[] years = [.. gauge.Maxima.Select(maximum => maximum.Year).OfType<int>()];
        var levels = gauge.Levels.Select(level => GaugeFitLabels.Level(level.Period, level.Depth));
        var tests = gauge.Tests.Select(test => $"{test.Title}: {test.Outcome}");
        var factor = gauge.FactorToApply == 1 ? null : GaugeFitLabels.TimesFactor(gauge.FactorToApply);
        using var chart = new Chart(gauge.Name is "" || gauge.Name == key ? key : $"{key}  {gauge.Name}")
        {
            Subtitle = Message.Join(Subtitle(gauge.Maxima.Count, years, gauge.StandardError), factor).In(language),
            Footer = $"{Message.Join(";  ", levels).In(language)}\n{string.Join(";  ", tests)}".TrimEnd(),
        };
        AddPanel(chart, gauge, language);
        return chart.ToPng();
    }

    private static void AddPanel(Chart chart, StoredGauge gauge, Language language)
    {
        var panel = chart.AddPanel(GaugeFitLabels.PeriodAxis.In(language), GaugeFitLabels.DepthAxis.In(language));
        var sample = new Sample(gauge.Maxima.Select(year => year.Depth * gauge.FactorToApply));
        var bounded = gauge.Levels.Where(level => level.Confidence is not null);
        AddIntervals(panel, bounded.Select(level => (level.Period, level.Confidence!.Value)), gauge.ConfidencePercent, language);
        var levels = gauge.Levels.Select(level => (level.Period.GumbelVariate, level.Depth));
        panel.AddLine(levels, 0, GaugeFitLabels.Fitted.In(language), markers: true);

        string[] outliers = [Reason.HighOutlier.Name.In(language), Reason.LowOutlier.Name.In(language)];
        var suspectYears = gauge.Findings.Where(finding => outliers.Contains(finding.Name)).Select(finding => finding.Year);
        var ranked = gauge.Maxima.OrderBy(maximum => maximum.Depth).Select(maximum => maximum.Year);
        AddMaxima(
            panel, sample, ranked.Select(year => (year, year is { } known && suspectYears.Contains(NumberText.Format(known)))),
            language);

        var (left, right) = SpanOf(sample, gauge.Levels.Select(level => level.Period));
        var heights = gauge.Levels.Select(level => level.Confidence?.Most ?? level.Depth).Append(sample.Values[^1]);
        Frame(panel, left, right, heights.Max());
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

    private static Message Subtitle(int maxima, IList<int> years, double standardError) => years.Count == 0
        ? GaugeFitLabels.UndatedRecord(maxima, standardError)
        : GaugeFitLabels.DatedRecord(maxima, years[0], years[^1], standardError);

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

    /// <summary>The years go from the driest up, as the sample's values do. The suspect ones are named.</summary>
    private static void AddMaxima(
        ChartPanel panel, Sample sample, IEnumerable<(int? Year, bool IsSuspect)> ranked, Language language)
    {
        var points = ranked.Zip(sample.Variates.Zip(sample.Values))
            .ToLookup(maximum => maximum.First.IsSuspect, maximum => (maximum.First.Year, Point: maximum.Second));
        panel.AddPoints(points[false].Select(maximum => maximum.Point), 6, GaugeFitLabels.Observed.In(language));
        if (!points.Contains(true))
        {
            return;
        }

        panel.AddPoints(points[true].Select(maximum => maximum.Point), 1, GaugeFitLabels.Suspect.In(language));
        foreach (var (year, (variate, depth)) in points[true].Where(maximum => maximum.Year is not null))
        {
            var label = panel.Plot.Add.Text(NumberText.Format(year!.Value), variate, depth);
            label.LabelFontSize = 11;
            label.LabelAlignment = Alignment.LowerCenter;
            label.OffsetY = -7;
            label.LabelBackgroundColor = Colors.White;
        }
    }

    private static IEnumerable<(int? Year, bool IsSuspect)> RankedYears(GaugeFit gauge)
    {
        var record = gauge.Gauge.Record;
        var suspectYears = record.Findings
            .Where(finding => finding.Reason == Reason.HighOutlier || finding.Reason == Reason.LowOutlier)
            .Select(finding => finding.Year)
            .ToHashSet();
        return gauge.Gauge.Daily.OrderBy(year => year.Value)
            .Select(year => (record.IsUndated ? (int?)null : year.Key, suspectYears.Contains(year.Key)));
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
