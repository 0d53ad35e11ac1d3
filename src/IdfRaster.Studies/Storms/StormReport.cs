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

    private Message Title => StormMessages.Title(storm.Minutes, result.Period);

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
        var table = new PrintedTable(
            StormMessages.StartHeading,
            StormMessages.EndHeading,
            StormMessages.DepthHeading,
            StormMessages.IntensityHeading,
            StormMessages.CumulativeHeading);
        foreach (object[] row in PrintedBlocks())
        {
            table.Add(row);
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
        var table = new ResultTable("start_min", "end_min", "depth_mm", "intensity_mm_h", "cumulative_mm");
        foreach (object[] row in Blocks(value => Math.Round(value, Hyetograph.Decimals)))
        {
            table.Add(row);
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

    private IEnumerable<Message> Details()
    {
        if (result.Basin is var (name, area))
        {
            yield return StormMessages.MeanOver(name, Math.Round(area, area < 10 ? 3 : 1));
        }
        else if (result.At is { } site)
        {
            yield return site.Origin ?? PointMessages.At(site.Label);
        }

        if (result.ArealReduction < 1)
        {
            yield return StormMessages.Reduction(result.ArealReduction);
        }
        else if (result.Basin is not null)
        {
            yield return StormMessages.NoReduction;
        }

        yield return StormMessages.Blocks(storm.Total, storm.Step, storm.PeakIntensity);
    }
}
