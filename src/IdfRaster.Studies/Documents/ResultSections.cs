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

/// <summary>The sections that give a report's results: the tables and curves, the equation and the design storm.</summary>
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

    public void AddTables()
    {
        var curves = new CurvePlot(calculation.Points, Language);
        var years = axes.Periods.Select(period => period.Years).ToList();
        body.Add(WordStyle.Heading1, ReportMessages.Results);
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
    }

    public void AddEquation()
    {
        body.Add(WordStyle.Heading1, ReportMessages.Equation);
        if (calculation.Equation is not { } equation)
        {
            body.Say(IdfEquation.Obstacle(axes));
            return;
        }

        body.AddWithFormulas(WordStyle.BodyText, ReportText.EquationFitted);
        body.KeepWithNext();
        body.AddWithFormulas(WordStyle.Formula, Message.Verbatim(equation.Formula()));
        body.Say(ReportText.Where(EquationMessages.Units), equation.Range());
        body.Say(equation.Accuracy(), ReportText.TableGoverns);
        body.AddTable(ReportMessages.ErrorsCaption, Matrix(pair => EquationText.SignedPercent(equation.Errors[pair])));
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

        var reduction = storm.Reduction.Describe(storm.Axes);
        var title = StormMessages.Title(storm.Storm.Minutes, storm.Period);
        body.Add(WordStyle.Heading1, ReportMessages.Storm);
        body.Say(ReportText.AlternatingBlocks, ReportText.StormMustSuit);
        body.Say(StormInBrief(storm), reduction);
        body.AddTable(title, table);
        body.AddFigure(
            ReportMessages.Hyetograph, ReportMessages.StormDescription(StormInBrief(storm)), report.PlotForPage(Language));
    }

    private void AddWithBounds(Message quantity, Func<Duration, double, double> value)
    {
        string Cell(double[] depths, int pair) => NumberText.Fixed(value(axes.Pairs[pair].Duration, depths[pair]), 1);

        body.AddTable(PointMessages.MatrixTitle(quantity), Matrix(pair => Cell(result.Depths, pair)));
        if (result.Bounds is { } bounds)
        {
            body.AddTable(
                ReportMessages.BoundsCaption(quantity, BoundsPlan.ConfidencePercent),
                Matrix(pair => $"{Cell(bounds.Low, pair)}–{Cell(bounds.High, pair)}"));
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
