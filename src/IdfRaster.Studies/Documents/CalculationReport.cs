using IdfRaster.Studies.Points;
using IdfRaster.Uncertainty;

namespace IdfRaster.Studies.Documents;

/// <summary>A site's calculation report, the "memoria de cálculo", from its title to its signatures.</summary>
internal sealed class CalculationReport(Calculation calculation, TitleBlock titles, WordBody body)
{
    private Message? Notice => calculation.Points.Provenance.Notice;

    public static void Write(Calculation calculation, TitleBlock titles, Voice voice, Stream stream)
    {
        var body = new WordBody(voice);
        var report = new CalculationReport(calculation, titles, body);
        report.Compose();
        var site = calculation.Result.Site;
        var title = Message.Join(": ", [ReportMessages.Title, Words(titles.Project ?? site.Name ?? site.Place)]);
        new WordFile(body, title.In(voice)) { Author = titles.Author, Notice = report.Notice }.Write(stream);
    }

    private static Message? Words(string? text) => text is null ? null : Message.Verbatim(text);

    private void Compose()
    {
        var basis = new BasisSections(calculation, body);
        var results = new ResultSections(calculation, body);
        AddTitle();
        AddSummary();
        basis.AddLocation();
        basis.AddData();
        basis.AddMethod();
        basis.AddWorking();
        results.AddTables();
        results.AddEquation();
        results.AddStorm();
        AddCautions();
        body.Add(WordStyle.Heading1, ReportMessages.References);
        body.Add(WordStyle.Bibliography, References.CitedIn(basis.Citations));
        body.AddSignatures(
            Message.Join("\n", [ReportMessages.PreparedBy, Words(titles.Author)]), ReportMessages.ReviewedBy);
    }

    private void AddTitle()
    {
        var site = calculation.Result.Site;
        body.Add(WordStyle.Agency, Words(titles.Agency));
        body.Add(WordStyle.Title, ReportMessages.Title);
        body.Add(WordStyle.Subtitle, ReportMessages.Subtitle);
        body.AddFacts(
            (ReportMessages.Project, titles.Project),
            (PointMessages.SiteHeading, site.Name ?? site.Place),
            (ReportMessages.Coordinates, site.Position?.ToString()),
            (ReportMessages.PreparedBy, titles.Author),
            (ReportMessages.Date, titles.Date));
        body.Add(WordStyle.Notice, Notice);
    }

    private void AddSummary()
    {
        var axes = calculation.Points.Axes;
        var result = calculation.Result;
        var storm = calculation.Storm;
        body.Add(WordStyle.Heading1, ReportMessages.Summary);
        body.Say(result.Bounds is null ? ReportText.PurposeWithoutBounds : ReportText.Purpose);

        var hour = axes.Durations.MinBy(duration => Math.Abs(Math.Log(duration.Minutes / Duration.Hour.Minutes)));
        foreach (var (pair, (duration, period)) in axes.Pairs.Index())
        {
            if (duration == hour && (period == storm.Period || period == axes.Periods[^1]))
            {
                double depth = result.Depths[pair];
                var rain = ReportText.KeyDepth(duration, period, depth, duration.IntensityOf(depth));
                var range = result.Bounds is { } bounds
                    ? ReportText.KeyBounds(BoundsPlan.ConfidencePercent, bounds.Low[pair], bounds.High[pair])
                    : null;
                body.Add(WordStyle.ListBullet, Message.Join(rain, range));
            }
        }

        if (calculation.Equation is { } equation)
        {
            var brief = ReportText.KeyEquation(equation.Formula(), 100 * Math.Abs(equation.Worst.Error));
            body.AddWithFormulas(WordStyle.ListBullet, Message.Join(brief, equation.Range()));
        }

        body.Add(WordStyle.ListBullet, ResultSections.StormInBrief(storm));
        body.Say(calculation.BoundsCaution, ReportText.ReadTheCautions(ReportMessages.Cautions));
    }

    private void AddCautions()
    {
        var provenance = calculation.Points.Provenance;
        body.Add(WordStyle.Heading1, ReportMessages.Cautions);
        body.Add(WordStyle.Notice, Notice);
        body.Add(WordStyle.Heading2, ReportMessages.Warnings);
        body.Add(WordStyle.ListBullet, calculation.Warnings.Select(warning => warning.Text));
        if (calculation.Warnings.Count == 0)
        {
            body.Say(ReportText.NoWarnings);
        }

        body.Add(WordStyle.Heading2, ReportMessages.Limits);
        body.Add(
            WordStyle.ListBullet,
            ReportText.ShortRainIsEstimated,
            ReportText.PointRain,
            provenance.DailyFactors.Single == 1 ? ReportText.NoDailyFactor : null,
            provenance.Method.ClimateFactor == 1 ? ReportText.SteadyClimate : null,
            ReportText.RulesGovern);
    }
}
