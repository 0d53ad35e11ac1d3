using IdfRaster.Calibration;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Points;
using IdfRaster.Studies.Storms;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Studies.Documents;

/// <summary>The sections that give a report's results: the tables and curves, the equations and the design storm.</summary>
internal sealed class ResultSections(Calculation calculation, WordBody body)
{
    private readonly IdfAxes axes = calculation.Points.Axes;
    private readonly SiteResult result = calculation.Result;

    private Language Language => body.Voice.Language;

    public static Message StormInBrief(StormResult result)
    {
        var storm = result.Storm;
        var blocks = StormMessages.Blocks(storm.Total, storm.Step, storm.PeakIntensity);
        return ProvenanceMessages.Sentence(Message.Join(": ", [StormMessages.Title(storm.Minutes, result.Period), blocks]));
    }

    public static string Range(double low, double high) => $"{NumberText.Fixed(low, 1)}–{NumberText.Fixed(high, 1)}";

    public void AddTables()
    {
        var curves = new CurvePlot(calculation.Points, Language);
        var years = axes.Periods.Select(period => period.Years).ToList();
        body.Add(WordStyle.Heading1, ReportMessages.Results);
        if (calculation.Points.IsReduced)
        {
            body.Say(ReportText.ResultsReduced);
        }

        body.Add(WordStyle.Heading2, ReportMessages.Depths);
        AddWithBounds(ChartMessages.Depth, (_, depth) => depth);
        body.AddFigure(
            ReportMessages.DepthCurves, ReportMessages.CurvesDescription(ChartMessages.Depth, years), curves.DepthsForPage());
        body.Add(WordStyle.Heading2, ReportMessages.Intensities);
        AddWithBounds(ChartMessages.Intensity, (duration, depth) => duration.IntensityOf(depth));
        body.AddFigure(
            ReportMessages.IntensityCurves,
            ReportMessages.CurvesDescription(ChartMessages.Intensity, years),
            curves.IntensitiesForPage());
        MapComparison.Add(calculation, body);
    }

    public void AddEquations()
    {
        body.Add(WordStyle.Heading1, ReportMessages.Equations);
        if (PeriodEquation.Obstacle(axes) is { } obstacle)
        {
            body.Say(obstacle);
        }

        foreach (var piece in EquationTable.ByPeriod(result, axes))
        {
            var (table, accuracy) = piece.Print(result);
            body.AddWithFormulas(WordStyle.Formula, piece.Title);
            body.KeepWithNext();
            body.Say([.. piece.Notes, accuracy]);
            body.KeepWithNext();
            body.AddTable(ReportMessages.CoefficientsCaption, table);
        }

        if (result.Equation is { } single)
        {
            body.SayWithFormulas(single.Lines());
        }
    }

    public void AddStorm()
    {
        var storm = calculation.Storm;
        var report = new StormReport(storm, body.Voice);
        var table = new PrintedTable(
            StormMessages.Start, StormMessages.End, ChartMessages.Depth, ChartMessages.Intensity, StormMessages.CumulativeAxis);
        foreach (object[] row in report.PrintedBlocks())
        {
            table.Add(row);
        }

        var title = StormMessages.Title(storm.Storm.Minutes, storm.Period);
        body.Add(WordStyle.Heading1, ReportMessages.Storm);
        body.Say(ReportText.AlternatingBlocks, ReportText.StormMustSuit);
        body.Say([StormInBrief(storm), calculation.Points.IsReduced ? ReportText.StormReduced : null, .. report.Reduction]);
        body.AddTable(title, table);
        body.AddFigure(
            ReportMessages.Hyetograph, ReportMessages.StormDescription(StormInBrief(storm)), report.PlotForPage(Language));
    }

    private void AddWithBounds(Message quantity, Func<Duration, double, double> value)
    {
        double Value(double[] depths, int pair) => value(axes.Pairs[pair].Duration, depths[pair]);

        body.AddTable(PointMessages.MatrixTitle(quantity), Matrix(pair => NumberText.Fixed(Value(result.Depths, pair), 1)));
        if (result.Bounds is { } bounds)
        {
            body.AddTable(
                ReportMessages.BoundsCaption(quantity, BoundsPlan.ConfidencePercent),
                Matrix(pair => Range(Value(bounds.Low, pair), Value(bounds.High, pair))));
            body.Add(WordStyle.TableNote, calculation.BoundsCaution);
        }
    }

    /// <summary>Durations down and return periods across.</summary>
    private PrintedTable Matrix(Func<int, string> cellOfPair)
    {
        var periods = axes.Periods.Select(period => CommonMessages.Years(period.Years));
        var table = new PrintedTable([ChartMessages.Duration, .. periods]);
        var rows = Enumerable.Range(0, axes.Pairs.Count).Select(cellOfPair).Chunk(axes.Periods.Count);
        foreach (var (duration, cells) in axes.Durations.Zip(rows))
        {
            table.Add([duration.Minutes, .. cells]);
        }

        return table;
    }
}
