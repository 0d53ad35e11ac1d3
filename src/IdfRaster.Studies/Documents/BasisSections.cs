using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;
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
    private readonly WorkingStep[] steps = [.. new Working(calculation.Points).Steps(calculation.Result)];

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
        };
        body.Add(WordStyle.Heading1, ReportMessages.Location);
        body.Say(site.Origin ?? ReportText.Position(position.Latitude, position.Longitude), ReportText.Datum);
        body.KeepWithNext();

        // The map states its scale, so it keeps its own size.
        var description = ReportMessages.MapDescription(Captions.PlaceOf(site)!);
        body.AddFigure(ReportMessages.MapCaption, description, map.ToPng(), LocationMap.Size.Width);
    }

    public void AddData()
    {
        body.Add(WordStyle.Heading1, ReportMessages.Data);
        body.Add(WordStyle.Heading2, ReportMessages.Inputs);
        body.Say(points.Layout is null ? ReportText.FromMaps(result.Curves.R) : ReportText.Inputs(result.Curves.R));
        body.Say(ProvenanceMessages.Sources(points.Provenance.Sources));
        if (result.AtPoint.Curves is IdfCurves curves)
        {
            body.AddTable(ReportMessages.DailyCaption, DailyTable(curves));
        }

        body.Add(WordStyle.Heading2, StyleMessages.Gauges);
        if (result.NearestGauges.Count == 0)
        {
            body.Say(ReportText.GaugesUnknown);
            return;
        }

        body.Say(ReportText.Gauges(points.Gauges.Count));
        body.AddTable(ReportMessages.GaugesCaption, GaugeTable(result.NearestGauges));
        body.Add(WordStyle.TableNote, result.NearestGauges.Select(near => FlagsOf(near.Gauge)));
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
            ReportText.DurationsCovered(method.Minutes),
            double.IsFinite(method.Years.Most) ? ReportText.PeriodsCovered(method.Years) : null);
        body.Say(points.HasBounds ? ReportText.Bounds(BoundsPlan.ConfidencePercent) : FinishedMapMessages.NoBounds);
    }

    public void AddWorking()
    {
        body.Add(WordStyle.Heading1, ReportMessages.Working);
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
        var table = new PrintedTable([ReportMessages.PeriodInYears, .. given.Select(period => (object)period.Years)]);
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
}
