using System.Text.Json.Nodes;
using IdfRaster.Gis;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Points;
using static IdfRaster.Cli.Tests.Answers.Answer;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>Tables of sites are read in batches, and written as they are worked out.</summary>
public sealed class ManySitesTests : IDisposable
{
    private const string Numbers = "--r 0.4 --p24 10=100 --p24 100=150";

    private static readonly RainfallInputs Mexico = new() { Region = "mexico" };

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Worked_out_results_do_not_depend_on_the_other_sites()
    {
        string gauges = folder.Write("gauges.csv", "station,lat,lon,years\nA,20,-100,12\nB,22,-102,40\n");
        var inputs = Mexico with { RBlend = "0", RBound = ZoneBound.Mid, Gauges = gauges };
        var asked = inputs.Choices.Set(Setting.Bounds, true).Set(Setting.RRange, true).Set(Setting.Equation, true);
        var request = new PointRequest(asked.With(Setting.Sites, Sites(120)));

        string[] whole = Written(request);
        Assert.Contains("near-zone-border", whole[2], StringComparison.Ordinal);
        Assert.Contains("far-from-gauges", whole[2], StringComparison.Ordinal);

        var names = JsonNode.Parse(whole[2])!["sites"]!.AsArray().Select(site => (string)site!["site"]!);
        Assert.Equal(Enumerable.Range(0, 120).Select(site => $"Peñón {site}"), names);

        // A site with no data comes first, so that each result must find its own row.
        string[] rows = File.ReadAllLines(request.SitesFile!);
        string few = folder.Write("few.csv", string.Join('\n', [rows[0], "Golfo,25,-92", .. rows[^17..]]));
        string csv = Written(new PointRequest(asked.With(Setting.Sites, few)))[1];
        Assert.EndsWith(csv[csv.IndexOf("Peñón 103,", StringComparison.Ordinal)..], whole[1], StringComparison.Ordinal);
    }

    [Fact]
    public void Sites_of_every_batch_get_their_own_values()
    {
        var inputs = Mexico with { RBlend = "0", Durations = [Duration.Hour] };
        var many = PointJob.Run(RequestOf(inputs, Sites(17_000)), JobContext.Quiet()).Sites;
        SiteResult[] some = [.. many.Where((_, site) => site % 100 == 0)];

        var alone = Idf.At(inputs, some.Select(result => result.Site.Position!.Value));
        Assert.Equal(
            alone.Select(curves => curves.Depth(Duration.Hour, RainModel.DefaultPeriods[0])),
            some.Select(result => result.Depths[0]));
    }

    [Fact]
    public void Results_from_finished_maps_do_not_depend_on_the_batches()
    {
        Ask("maps mexico --cell-size 0.25deg --durations 10,60 --return-periods 2,100 --bounds --out", folder["maps"]).Succeeds();
        var request = RequestOf(new RainfallInputs { Region = folder["maps"] }, Sites(400, "Golfo,25,-92"));
        var whole = PointJob.Run(request, JobContext.Quiet());

        // The 12 layers are read for 125 sites at a time.
        var cells = new MapCells(new MapFolder(folder["maps"])) { ValuesAtOnce = 1500 };
        var inParts = cells.Read(whole.Asked, whole.Axes, withBounds: true, CancellationToken.None);
        static double[] ValuesOf(IRainCurves? curves) => curves is MappedCurves { Bounds: var (low, high) } mapped
            ? [mapped.R, (int)mapped.InputQuality, .. mapped.Depths.Depths, .. low.Depths, .. high.Depths]
            : [];

        Assert.Equal(400, inParts.Count(curves => ValuesOf(curves).Length == 14));
        Assert.Equal(whole.Answers().Select(answer => ValuesOf(answer.Result?.Curves)), inParts.Select(ValuesOf));
    }

    [Fact]
    public void Sites_at_sea_are_named_in_the_order_of_the_table()
    {
        string sites = Sites(40, "Golfo,25,-92", "Pacífico,15,-110");
        var request = RequestOf(Mexico, sites);
        var warning = PointJob.Run(request, JobContext.Quiet()).Warnings.Single(one => one.Code == "sites-without-data");
        Assert.Contains("There is no data at site Golfo (25, -92)", warning.Message, StringComparison.Ordinal);
        Assert.EndsWith("1 more site outside: Pacífico.", warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bad_last_row_is_refused_before_anything_is_printed()
    {
        var run = Ask("point mexico --r-blend 0 --format csv --sites", Sites(17_000, "Mal,norte,-100"));
        run.IsRefused("line 17002");
        Assert.Empty(run.Output);
    }

    [Theory]
    [InlineData("r.csv")]
    [InlineData("r.json")]
    [InlineData("r.txt")]
    [InlineData("r.xlsx")]
    public void Stopping_while_the_sites_are_written_leaves_no_file(string name)
    {
        using var stop = new CancellationTokenSource();
        var request = RequestOf(Mexico with { RBlend = "0" }, Sites(50));
        var result = PointJob.Run(request, JobContext.Quiet(stop.Token));
        var stopping = result.Sites.Select((one, site) =>
        {
            if (site == 30)
            {
                stop.Cancel();
            }

            return one;
        });

        var file = new OutputFile(folder[name], false, []);
        var report = new PointReport(result with { Sites = stopping }, Voice.Library);
        Assert.Throws<OperationCanceledException>(() => report.Save(file, PointReport.FormatOf(file, null)));
        Assert.Equal([folder["sites.csv"]], Directory.GetFileSystemEntries(Path.GetDirectoryName(file.Path)!));
    }

    [Fact]
    public void Sites_near_a_border_are_listed_up_to_a_limit_and_then_counted()
    {
        string zones = folder.GeoJson("r.geojson", ("\"r\":0.3", Box(-101, 19, -100, 21)), ("\"r\":0.7", Box(-100, 19, -99, 21)));
        var rows = Enumerable.Range(0, BorderWarnings.MostListed + 7).Select(site => $"s{site},20,-100.01");
        var inputs = Mexico with { R = zones, RBlend = "0", Durations = [Duration.Hour] };
        var warnings = PointJob.Run(RequestOf(inputs, Sites(0, [.. rows])), JobContext.Quiet()).Warnings;

        var listed = warnings.Where(warning => warning.Code == "near-zone-border").ToList();
        Assert.Equal(BorderWarnings.MostListed, listed.Count);
        Assert.StartsWith($"site s{BorderWarnings.MostListed - 1} ", listed[^1].Message, StringComparison.Ordinal);
        Assert.Equal(7, Assert.Single(warnings, warning => warning.Code == "more-near-zone-border").Count);
    }

    [Fact]
    public void Too_many_sites_for_a_workbook_are_refused_before_any_is_worked_out()
    {
        // 19,418 sites of 54 rows and the headings fill 1,048,573 of a sheet's 1,048,576 rows.
        Ask("point mexico --sites", Sites(19_418, "Golfo,25,-92"), "--out", folder["r.XLSX"])
            .IsRefused("19,419 sites", "room for 19,418", ".csv", "--durations");
    }

    [Fact]
    public void A_long_workbook_holds_what_the_csv_does()
    {
        string sites = Sites(100, "'Paso' <A&B> _x0041_ \u0001,20,-100");
        Ask($"point {Numbers} --sites", sites, "--out", folder["r.xlsx"]).Succeeds();
        string csv = Ask($"point {Numbers} --format csv --sites", sites).Succeeds().Output;

        Assert.Equal(csv.TrimEnd(), Sheet(folder["r.xlsx"], "results"));
    }

    private static string[] Written(PointRequest request)
    {
        var result = PointJob.Run(request, JobContext.Quiet());
        var report = new PointReport(result, Voice.Library) { Working = new Working(result) };
        return Array.ConvertAll([PointFormat.Table, PointFormat.Csv, PointFormat.Json], format =>
        {
            using var text = new StringWriter();
            report.Write(format, text);
            return text.ToString();
        });
    }

    /// <summary>So many sites scattered over central Mexico, then some given rows.</summary>
    private string Sites(int count, params string[] more)
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, count).Select(site => FormattableString.Invariant(
            $"Peñón {site},{19 + (4 * random.NextDouble()):F5},{-103 + (4 * random.NextDouble()):F5}"));
        return folder.Write("sites.csv", string.Join('\n', ["site,lat,lon", .. rows, .. more]));
    }

    private static PointRequest RequestOf(RainfallInputs inputs, string sites) => new(inputs.Choices.With(Setting.Sites, sites));
}
