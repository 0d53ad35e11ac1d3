using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Storage;
using IdfRaster.Storms;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Points;
using IdfRaster.Studies.Sheets;
using IdfRaster.Studies.Styles;
using IdfRaster.Surfaces;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Studies.Documents;

/// <summary>The sections that say what a report's results rest on: the place, the data, the method and the working.</summary>
internal sealed class BasisSections(Calculation calculation, WordBody body)
{
    private readonly PointResult points = calculation.Points;
    private readonly SiteResult result = calculation.Result;
    private readonly WorkingStep[] steps =
        [.. new Working(calculation.Points) { DesignPair = calculation.DesignPair }.Steps(calculation.Result)];

    /// <summary>All the text in which a report may name an author.</summary>
    public string Citations => Message.Join(
    [
        ReportText.Approach,
        ReportText.AlternatingBlocks,
        points.Provenance.Method.Description,
        .. steps.SelectMany(step => step.Parts).Select(part => part.Line),
    ]).English;

    public void AddLocation()
    {
        var site = result.Site;
        if (site.Position is not { } position)
        {
            return;
        }

        var map = new LocationMap(position, body.Voice.Language)
        {
            Name = site.Name ?? site.Place,
            Gauges = points.Gauges,
            Basin = points.Basin?.Shape,
        };
        body.Add(WordStyle.Heading1, ReportMessages.Location);
        body.StartPage();
        body.Say(Whereabouts(site, position), ReportText.Datum);
        body.KeepWithNext();

        // The map states its scale, so it keeps its own size.
        var description = ReportMessages.MapDescription(Captions.PlaceOf(site)!);
        var caption = points.Basin is null ? ReportMessages.MapCaption : ReportMessages.BasinMapCaption;
        body.AddFigure(caption, description, map.ToPng(), LocationMap.Size.Width);
    }

    public void AddData()
    {
        var atPoint = result.AtPoint.Curves;
        body.Add(WordStyle.Heading1, ReportMessages.Data);
        body.Add(WordStyle.Heading2, ReportMessages.Inputs);
        body.Say(
            points.Basin is null ? null : ReportText.DataAtCentre,
            points.Layout is null ? ReportText.FromMaps(atPoint.R) : ReportText.Inputs(atPoint.R));
        body.Say(ProvenanceMessages.Sources(SourceWords.Of(points.Provenance)));
        if (atPoint is IdfCurves curves)
        {
            var caption = points.Basin is null ? ReportMessages.DailyCaption : ReportMessages.BasinDailyCaption;
            body.AddTable(caption, DailyTable(curves));
            body.Add(WordStyle.TableNote, ReportText.DailyDepthsHold);
        }

        AddGauges();
        if (calculation.Study?.LeftOut is { } leftOut)
        {
            body.Add(WordStyle.Heading2, ReportMessages.LeftOut);
            body.Say(leftOut.DefaultIfEmpty(ReportText.NothingLeftOut));
        }
    }

    public void AddMethod()
    {
        var method = points.Method;
        body.Add(WordStyle.Heading1, ReportMessages.Method);
        body.Say(ReportText.Approach);
        body.Say(ProvenanceMessages.Method(points.Provenance.Method.Description));
        foreach (var formula in points.Axes.Pairs.Select(pair => method.Branch(pair.Duration, pair.Period)).Distinct())
        {
            body.KeepWithNext();
            body.AddWithFormulas(WordStyle.Formula, formula.Formula);
        }

        body.Say(
            ReportText.Symbols,
            ReportText.DurationsCovered(points.Axes.PassesADay ? method.Minutes.Union(points.Minutes) : method.Minutes),
            double.IsFinite(method.Years.Most) ? ReportText.PeriodsCovered(method.Years) : null);
        if (points.Basin is not null)
        {
            body.Say(ReportText.BasinApproach, points.IsReduced ? ReportText.ReductionApproach : null);
        }

        body.Say(points.HasBounds ? ReportText.Bounds(BoundsPlan.ConfidencePercent) : FinishedMapMessages.NoBounds);
    }

    public void AddWorking()
    {
        body.Add(WordStyle.Heading1, ReportMessages.Working);
        if (new ArealWorking(points, result).Preface is { } preface)
        {
            body.Say(preface);
        }

        foreach (var step in steps)
        {
            body.AddWithFormulas(WordStyle.Heading2, step.Title);
            foreach (var part in step.Parts)
            {
                if (part.Table is { } table)
                {
                    body.AddTable(null, table);
                }
                else
                {
                    body.AddWithFormulas(WordStyle.Working, part.Line!);
                }
            }
        }
    }

    private static PrintedTable DailyTable(IdfCurves curves)
    {
        var given = curves.Model.Layout.Daily.Periods;
        var table = new PrintedTable([EquationMessages.Period, .. given.Select(period => (object)period.Years)]);
        table.Add([ChartMessages.Depth, .. given.Select(period => NumberText.Fixed(curves.Rain.P24(period).Value, 1))]);
        return table;
    }

    private static PrintedTable GaugeTable(IEnumerable<NearGauge> gauges)
    {
        var table = new PrintedTable(
            ReportMessages.Gauge, ReportMessages.Latitude, ReportMessages.Longitude, ReportMessages.Distance,
            ReportMessages.YearsOfRecord, ReportMessages.RecordSpan);
        foreach (var (gauge, kilometres) in gauges)
        {
            table.Add(
                gauge.Label,
                NumberText.Fixed(gauge.Position.Latitude, 4),
                NumberText.Fixed(gauge.Position.Longitude, 4),
                NumberText.Fixed(kilometres, 1),
                gauge.Years ?? (object)"–",
                gauge is { FirstYear: { } first, LastYear: { } last } ? $"{first}–{last}" : "–");
        }

        return table;
    }

    private static Message? FlagsOf(ListedGauge gauge) =>
        gauge.Flags.Count == 0 ? null : ReportText.Flagged(gauge.Label, gauge.Flags.Select(Reason.NameOf));

    private Message Whereabouts(Site site, Position position) => points.Basin is { } basin
        ? ReportText.Basin(basin.Name, ArealReduction.Shown(basin.Area), position.Latitude, position.Longitude)
        : site.Origin ?? ReportText.Position(position.Latitude, position.Longitude);

    private void AddGauges()
    {
        body.Add(WordStyle.Heading2, StyleMessages.Gauges);
        if (result.NearestGauges.Count == 0)
        {
            body.Say(ReportText.GaugesUnknown);
            return;
        }

        bool hasRecords = calculation.Study?.Gauges.Count > 0;
        body.Say(ReportText.Gauges(points.Gauges.Count), hasRecords ? ReportText.SeeRecords(GaugeSectionMessages.Heading) : null);
        var caption = points.Basin is null ? ReportMessages.GaugesCaption : ReportMessages.BasinGaugesCaption;
        body.AddTable(caption, GaugeTable(result.NearestGauges));
        body.Add(WordStyle.TableNote, result.NearestGauges.Select(near => FlagsOf(near.Gauge)));
    }
}
