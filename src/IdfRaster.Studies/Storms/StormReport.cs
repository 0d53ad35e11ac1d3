using System.Globalization;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Gis.Storage;
using IdfRaster.Storms;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Points;
using IdfRaster.Text;

namespace IdfRaster.Studies.Storms;

/// <summary>A design storm as a table, an SWMM time series or a plot.</summary>
internal sealed class StormReport(StormResult result, Voice voice)
{
    /// <summary>A longer storm is plotted in hours.</summary>
    private const double MostMinutesPlotted = 180;

    private readonly Hyetograph storm = result.Storm;

    /// <summary>Which factors of areal reduction were used. There is no such line for plain point rain.</summary>
    public IEnumerable<Message> Reduction =>
        result.Basin is null && result.Reduction == ArealReduction.None ? [] : [result.Reduction.Describe(result.Axes)];

    private Message Title => StormMessages.Title(storm.Minutes, result.Period);

    private Message Total => StormMessages.Blocks(storm.Total, storm.Step, storm.PeakIntensity);

    private int MinuteDecimals => double.IsInteger(storm.Step.Minutes) ? 0 : 2;

    private IEnumerable<Message> Gauges =>
        NearestGauges.Lines(result.NearestGauges, result.Basin is null ? null : SupportMessages.NearestToCentre);

    /// <summary>What a file says of the storm, since it may be read far from this run.</summary>
    private IEnumerable<Message> Notes =>
        [Title, .. Details(), .. Gauges, .. result.Provenance.Lines, .. result.Warnings.Select(warning => warning.Text)];

    public void WriteCsv(TextWriter writer) => Rows().WriteCsv(writer);

    /// <summary>Writes the blocks as CSV or xlsx.</summary>
    public void Save(OutputFile file)
    {
        var table = Rows();
        table.Notes.AddRange(Notes);
        table.Sheets.Add(BlockSheet());
        if (result.Rain.Unreduced is { } unreduced)
        {
            table.Sheets.Add(ReductionSheet(unreduced));
        }

        table.Save(file, voice);
    }

    public void WriteSummary(TextWriter writer)
    {
        foreach (var line in Details().Prepend(Title).Concat(Gauges).Concat(result.Provenance.Origin))
        {
            writer.WriteLine(line.In(voice));
        }
    }

    public void WriteTable(TextWriter writer)
    {
        object[] time = result.Start is null ? [] : [StormMessages.TimeHeading];
        var table = new PrintedTable(
        [
            StormMessages.StartHeading,
            StormMessages.EndHeading,
            StormMessages.DepthHeading,
            StormMessages.IntensityHeading,
            StormMessages.CumulativeHeading,
            .. time,
        ]);
        foreach (var (block, row) in PrintedBlocks().Index())
        {
            table.Add([.. row, .. TimeAfter(block)]);
        }

        WriteSummary(writer);
        writer.WriteLine();
        table.Write(writer, voice);
    }

    public void WriteSwmm(Stream stream) => SwmmSeries.Write(stream, storm, Notes, voice);

    public void SavePlot(OutputFile file, Language language)
    {
        using var chart = new Chart(Title.In(language))
        {
            Subtitle = Message.Join("\n", Details()).In(language),
            Footer = language.Footer(result.Provenance),
        };
        Draw(chart, language);
        chart.Save(file);
    }

    /// <summary>The plot alone, as a PNG for a document.</summary>
    public byte[] PlotForPage(Language language)
    {
        using var chart = Chart.ForPage();
        Draw(chart, language);
        return chart.ToPng();
    }

    /// <summary>Each block's start and end in minutes, and then its depth, its intensity and the running total.</summary>
    public IEnumerable<object[]> PrintedBlocks() => Blocks(value => NumberText.Fixed(value, 2));

    private void Draw(Chart chart, Language language)
    {
        bool inHours = storm.Minutes > MostMinutesPlotted;
        double Time(int block) => inHours ? storm.StartOf(block) / 60 : storm.StartOf(block);

        var panel = chart.AddPanel(StormMessages.TimeAxis(inHours ? "h" : "min").In(language), language.IntensityAxis());
        panel.AddBars(storm.Depths.Select((depth, block) => (Time(block), Time(block + 1), storm.Step.IntensityOf(depth))), 0);
        var total = panel.AddLine(storm.Cumulative().Prepend(0).Select((depth, block) => (Time(block), depth)), 1);
        var right = panel.AddRightAxis(StormMessages.CumulativeAxis.In(language), total);
        panel.Plot.Axes.SetLimitsX(0, Time(storm.Depths.Count));
        panel.Plot.Axes.SetLimitsY(0, 1.05 * storm.PeakIntensity, panel.Plot.Axes.Left);
        panel.Plot.Axes.SetLimitsY(0, 1.05 * storm.Total, right);
    }

    public ResultTable Rows()
    {
        string[] time = result.Start is null ? [] : ["time"];
        var table = new ResultTable(["start_min", "end_min", "depth_mm", "intensity_mm_h", "cumulative_mm", .. time]);
        foreach (var (block, row) in Blocks(value => Math.Round(value, Hyetograph.Decimals)).Index())
        {
            table.Add([.. row, .. TimeAfter(block)]);
        }

        return table;
    }

    private IEnumerable<object[]> Blocks(Func<double, object> format)
    {
        foreach (var (block, (depth, total)) in storm.Depths.Zip(storm.Cumulative()).Index())
        {
            double intensity = storm.Step.IntensityOf(depth);
            yield return [storm.StartOf(block), storm.StartOf(block + 1), format(depth), format(intensity), format(total)];
        }
    }

    private IEnumerable<Message> Details() => [.. Place(), .. Reduction, Total];

    private IEnumerable<Message> Place() =>
        result.Rain.Site is { Position: not null } site ? [site.Origin ?? PointMessages.At(site.Label)] : [];

    /// <summary>The clock at the end of a block, as one cell. There is none unless the storm has a start.</summary>
    private object[] TimeAfter(int block)
    {
        string format = MinuteDecimals == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss";
        double seconds = Math.Round(60 * storm.StartOf(block + 1));
        return result.Start is { } start ? [start.AddSeconds(seconds).ToString(format, CultureInfo.InvariantCulture)] : [];
    }

    private ReadableSheet BlockSheet()
    {
        ReadableColumn[] columns =
        [
            .. result.Start is null ? [] : new ReadableColumn[] { new(StormMessages.EndTime) },
            new(StormMessages.Start, MinuteDecimals),
            new(StormMessages.End, MinuteDecimals),
            new(ChartMessages.Depth, 2),
            new(ChartMessages.Intensity, 2),
            new(StormMessages.CumulativeAxis, 2),
        ];
        var rows = Blocks(value => value).Select(object?[] (row, block) => [.. TimeAfter(block), .. row]);
        return new ReadableSheet(StormMessages.StormSheet, Message.Join("\n", Place().Prepend(Title)), columns, [.. rows])
        {
            Notice = result.Provenance.Notice,
            Notes = [Total, .. Reduction, .. result.Provenance.Origin, .. result.Warnings.Select(warning => warning.Text)],
        };
    }

    private ReadableSheet ReductionSheet(SiteResult unreduced)
    {
        ReadableColumn[] columns =
        [
            new(ChartMessages.Duration, MinuteDecimals),
            new(StormMessages.PointDepth, 2),
            new(StormMessages.ArealFactor, 3),
            new(StormMessages.DesignDepth, 2),
        ];
        var rows = result.Axes.Durations.Select(object?[] (duration, step) =>
            [duration.Minutes, unreduced.Depths[step], result.Reduction.At(duration), result.Rain.Depths[step]]);
        var title = Message.Join("\n", Place().Prepend(StormMessages.ReductionTitle));
        return new ReadableSheet(ArealWorkingMessages.ReductionStep, title, columns, [.. rows])
        {
            Notice = result.Provenance.Notice,
            Notes = [.. Reduction],
        };
    }
}
