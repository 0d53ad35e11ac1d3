using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Points;
using IdfRaster.Studies.Storms;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Studies.Documents;

/// <summary>A report's first page: the design figures, with every factor that went into them.</summary>
internal sealed class SummarySection(Calculation calculation, WordBody body)
{
    /// <summary>A gutter, a culvert, a pond and a river.</summary>
    private static readonly double[] UsualMinutes = [10, 60, 360, 1440];

    private readonly PointResult points = calculation.Points;
    private readonly SiteResult result = calculation.Result;
    private readonly ReturnPeriod period = calculation.Storm.Period;

    public void Add()
    {
        body.Add(WordStyle.Heading1, SummaryMessages.Heading);
        body.AddTable(SummaryMessages.Caption(period), Figures());
        body.Add(WordStyle.TableNote, calculation.BoundsCaution);
        body.Say(SummaryMessages.FactorsHeld);
        body.KeepWithNext();
        body.Add(WordStyle.ListBullet, Factors());
        body.Say(ResultSections.StormInBrief(calculation.Storm));
        foreach (var equation in Equations())
        {
            body.SayWithFormulas(equation);
        }

        body.Say(MapComparison.InBrief(calculation), SummaryMessages.ReadTheCautions(ReportMessages.Cautions));
    }

    private PrintedTable Figures()
    {
        Message[] areal = points.IsReduced ? [StormMessages.PointDepth, StormMessages.ArealFactor] : [];
        Message[] bounds = points.HasBounds ? [SummaryMessages.Bounds(BoundsPlan.ConfidencePercent)] : [];
        var table = new PrintedTable(
            [ChartMessages.Duration, .. areal, StormMessages.DesignDepth, .. bounds, ChartMessages.Intensity]);
        double[] wanted = [.. UsualMinutes, calculation.Storm.Storm.Minutes, points.Axes.Minutes.Most];
        foreach (var duration in wanted.Order().Select(calculation.NearestDuration).Distinct())
        {
            table.Add([.. Row(duration)]);
        }

        return table;
    }

    private IEnumerable<object> Row(Duration duration)
    {
        int pair = calculation.PairOf(duration, period);
        yield return duration.Minutes;
        if (result.Unreduced is { } unreduced)
        {
            yield return NumberText.Fixed(unreduced.Depths[pair], 1);
            yield return NumberText.Fixed(points.Reduction.At(duration), 3);
        }

        yield return NumberText.Fixed(result.Depths[pair], 1);
        if (result.Bounds is { } bounds)
        {
            yield return ResultSections.Range(bounds.Low[pair], bounds.High[pair]);
        }

        yield return NumberText.Fixed(duration.IntensityOf(result.Depths[pair]), 1);
    }

    /// <summary>Each is named, even where it is 1.</summary>
    private Message?[] Factors()
    {
        var provenance = points.Provenance;
        var climate = ClimateAllowance.Describe(provenance.Method.ClimateFactor, provenance.Method.Warming);
        double r = result.Curves.R;
        return
        [
            points.Basin is null ? SummaryMessages.Convectivity(r) : SummaryMessages.MeanConvectivity(r),
            TenDayRatio(),
            ProvenanceMessages.DailyFactor(Provenance.Describe(provenance.DailyFactors)),
            climate ?? SummaryMessages.NoClimateFactor,
            points.Reduction.Describe(points.Axes),
        ];
    }

    /// <summary>Null unless the table goes beyond a day, and the method's own inputs are at hand.</summary>
    private Message? TenDayRatio()
    {
        if (!points.Axes.PassesADay || result.AtPoint.Curves is not IdfCurves curves)
        {
            return null;
        }

        var where = points.Basin is null ? null : SummaryMessages.AtCentre;
        return SummaryMessages.TenDayRatio(curves.Rain.TenDayRatio.Value, where);
    }

    private IEnumerable<Message> Equations()
    {
        var curve = result.Equations!.First(equation => equation.Period == period);
        if (curve.WithinADay is { } within)
        {
            var piece = EquationMessages.Piece(within.Equation.Formula(), within.Minutes);
            yield return Message.Join(SummaryMessages.Equation(period, piece), EquationText.Accuracy(within.Error));
        }

        if (curve.BeyondADay is { } beyond)
        {
            var piece = EquationMessages.Piece(beyond.Equation.Formula(), beyond.Minutes);
            yield return Message.Join(SummaryMessages.LongEquation(piece), EquationText.Accuracy(beyond.Error));
        }
    }
}
