using IdfRaster.Storms;
using IdfRaster.Studies.Points;
using IdfRaster.Text;

namespace IdfRaster.Studies.Documents;

/// <summary>A place's calculation report, the "memoria de cálculo", from its title to its signatures.</summary>
internal sealed class CalculationReport(Calculation calculation, TitleBlock titles, WordBody body)
{
    private Message? Notice => calculation.Notice;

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
        new SummarySection(calculation, body).Add();
        basis.AddLocation();
        basis.AddData();
        basis.AddMethod();
        basis.AddWorking();
        results.AddTables();
        results.AddEquations();
        results.AddStorm();
        AddCautions();
        new GaugeSections(body).Add(calculation.Study?.Gauges ?? []);
        body.Add(WordStyle.Heading1, ReportMessages.References);
        body.Add(WordStyle.Bibliography, References.CitedIn(basis.Citations));
        body.AddSignatures(
            Message.Join("\n", [ReportMessages.PreparedBy, Words(titles.Author)]), ReportMessages.ReviewedBy);
    }

    private void AddTitle()
    {
        var site = calculation.Result.Site;
        var basin = calculation.Points.Basin;
        string? name = basin is null
            ? site.Name ?? site.Place
            : $"{basin.Name} ({NumberText.Format(ArealReduction.Shown(basin.Area))} km²)";
        body.Add(WordStyle.Agency, Words(titles.Agency));
        body.Add(WordStyle.Title, ReportMessages.Title);
        body.Add(WordStyle.Subtitle, ReportMessages.Subtitle);
        body.AddFacts(
            (ReportMessages.Project, titles.Project),
            (basin is null ? PointMessages.SiteHeading : ReportMessages.Basin, name),
            (basin is null ? ReportMessages.Coordinates : ReportMessages.Centroid, site.Position?.ToString()),
            (ReportMessages.PreparedBy, titles.Author),
            (ReportMessages.Date, titles.Date));
        body.Add(WordStyle.Notice, Notice);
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
            calculation.Points.IsReduced ? null : ReportText.PointRain,
            calculation.Points.Reduction.Formula is null ? null : ReportText.FormulaIsForeign,
            calculation.Points.Axes.PassesADay ? ReportText.LongRainIsEstimated : null,
            provenance.DailyFactors.Single == 1 ? ReportText.NoDailyFactor : null,
            provenance.Method.ClimateFactor == 1 ? ReportText.SteadyClimate : null,
            provenance.Method.Warming is null or 0 ? null : ReportText.WarmingIsRough,
            ReportText.RulesGovern);
    }
}
