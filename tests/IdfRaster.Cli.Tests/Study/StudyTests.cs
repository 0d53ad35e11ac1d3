using System.Text.Json.Nodes;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Study;

/// <summary>A study of gauge records, against the commands that it stands for.</summary>
public sealed class StudyTests(SampleStudy study) : IClassFixture<SampleStudy>, IDisposable
{
    private const string Layer = "depth_60min_T100.tif";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_writes_every_deliverable_and_says_what_it_chose()
    {
        string[] files =
        [
            "gauges/stations.csv", "gauges/plots/plots.json", "grids/p24_T100.tif", $"maps/{Layer}", "maps/maps.qgs",
            "maps/depth_60min_T100_high.tif", "atlas/atlas.pdf", "atlas/index.html", "report.docx", "study.toml",
        ];
        Assert.All(files, file => Assert.True(File.Exists(study[file]), file));
        Assert.All(
            ["regional L-moments", "1.13", "chen-scaled", "Guadalajara, Jalisco"],
            said => Assert.Contains(said, study.Run.Output, StringComparison.Ordinal));
        Assert.Contains("regional L-moments", File.ReadAllText(study["maps/manifest.json"]), StringComparison.Ordinal);
        var texts = Directory.EnumerateFiles(study.Folder, "*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".json" or ".toml" or ".csv" or ".qgs" or ".js");
        Assert.All(texts, file => Assert.DoesNotContain("idfraster-partial", File.ReadAllText(file), StringComparison.Ordinal));
    }

    [Fact]
    public void Its_maps_are_those_of_fit_grid_and_maps()
    {
        Ask("fit --catalogue", Sample("stations/catalogo.csv"),
            Sample("stations/maximos-anuales.csv"), "--out", folder["e.csv"]).Succeeds();
        Ask("grid --cell-size 0.05deg --mask", study.Basin, folder["e.csv"], "--out", folder["g"])
            .Succeeds();
        Ask($"maps {SampleStudy.Small} --r 0.45", folder["g"], "--out", folder["m"]).Succeeds();
        Assert.Equal(GdalPrograms.Cells(folder[$"m/{Layer}"]), GdalPrograms.Cells(study[$"maps/{Layer}"]));
    }

    [Fact]
    public void Its_folder_answers_for_a_place_as_its_maps_do()
    {
        var row = Ask("point --at 20.625,-103.375 --bounds --format csv", study.Folder).Csv()[1];
        Assert.Equal((60, 100), (row["duration_min"], row["return_period_yr"]));
        Assert.Equal(GdalPrograms.ValueAt(study[$"maps/{Layer}"], 20.625, -103.375), row["depth_mm"], 0.01);
        Assert.Equal(GdalPrograms.ValueAt(study["maps/depth_60min_T100_high.tif"], 20.625, -103.375), row["depth_high_mm"], 0.02);
    }

    [Fact]
    public void Its_saved_choices_make_it_again_and_can_be_changed()
    {
        Ask("study --climate-factor 1.2 --out", folder["otro"], study["study.toml"], "--against", study.Folder).Succeeds();
        Assert.Equal(
            1.2 * GdalPrograms.ValueAt(study["maps/depth_1440min_T100.tif"], 20.625, -103.375),
            GdalPrograms.ValueAt(folder["otro/maps/depth_1440min_T100.tif"], 20.625, -103.375),
            0.05);
        Assert.Equal(20, Csv(folder["otro/atlas/change/changes.csv"]).Min(row => row["change_pct"]), 0.1);
        var atlas = JsonNode.Parse(File.ReadAllText(folder["otro/atlas/atlas.json"]))!;
        Assert.Equal("Protección \"Civil\" \\ #1", (string?)atlas["agency"]);
    }

    [Theory]
    [InlineData("--leave-out 99999", "99999")]
    [InlineData("--leave-out 91404:1800", "1800")]
    [InlineData("--method chen-scalled", "chen-scaled")]
    [InlineData("--at Hermosillo", "outside the area")]
    [InlineData("--durations 1", "1 min")]
    public void A_run_that_fails_leaves_the_earlier_study(string slip, string cause)
    {
        Dictionary<string, DateTime> Files() => Directory.EnumerateFiles(study.Folder, "*", SearchOption.AllDirectories)
            .ToDictionary(file => file, File.GetLastWriteTimeUtc);
        var before = Files();
        Ask($"study {slip} --overwrite", study.Folder).IsRefused(cause);
        Assert.Equal(before, Files());
    }

    [Fact]
    public void It_is_not_replaced_unasked() => Ask("study", study.Folder).IsRefused("--overwrite");

    [Fact]
    public void A_gauge_and_a_year_can_be_left_out()
    {
        string maxima = Sample("stations/maximos-anuales.csv");
        Ask("fit --bootstrap 0 --leave-out 91405 --leave-out 91404:1994 --out", folder["e.csv"], maxima).Succeeds();
        var all = Csv(study["gauges/stations.csv"]).ToDictionary(gauge => gauge["station"], gauge => gauge["years"]);
        var kept = Csv(folder["e.csv"]).ToDictionary(gauge => gauge["station"], gauge => gauge["years"]);
        Assert.Equal([91405], all.Keys.Except(kept.Keys));
        Assert.Equal(all[91404] - 1, kept[91404]);
        Assert.Contains("91404,1994,left-out-by-user", File.ReadAllText(folder["e-screening.csv"]), StringComparison.Ordinal);
    }
}
