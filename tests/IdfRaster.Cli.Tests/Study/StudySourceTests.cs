using System.Text.Json.Nodes;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Study;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Study;

/// <summary>What a study makes of each kind of file, and what it chooses for them.</summary>
public sealed class StudySourceTests : IDisposable
{
    private const string Study = "study --durations 60,1440 --return-periods 10 --cell-size 0.1deg";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Grids_abroad_need_an_R_and_an_edited_file_keeps_its_comments()
    {
        string ten = folder.GeoTiff("lluvia_T10.tif", -99, 30, 1, [100, 100], [100, 100]);
        string hundred = folder.GeoTiff("b.tif", -99, 30, 1, [150, 150], [150, 150]);
        string[] files = ["--mask", Area(-98.5, 30.5, -97.5, 31.5), ten, $"100={hundred}", "--out", folder["s"]];
        Ask(Study, files).IsRefused("No R was given", "--r rain");
        Ask($"{Study} --r rain", files).Succeeds();

        // R = 0.51 (100 mm / 100 mm)^-0.3.
        Assert.Equal(51, Depth(31, -98), 0.01);
        string edited = File.ReadAllText(folder["s/study.toml"]).Replace("r = \"rain\"", "r = 0.4 # Del informe");
        File.WriteAllText(folder["s/study.toml"], edited);
        Ask("study --overwrite", folder["s"]).Succeeds();
        Assert.Equal(40, Depth(31, -98), 0.01);
        Assert.Equal(edited, File.ReadAllText(folder["s/study.toml"]));
        Assert.Equal(40, Ask("point --at 31,-98 --format csv", folder["s"]).Csv()[0]["depth_mm"], 0.01);
    }

    [Fact]
    public void Isohyets_in_Mexico_take_the_bundled_zones_and_their_notice()
    {
        var run = Ask(
            $"{Study} --mask", Sample("isohyets/cuenca.geojson"), Sample("isohyets/isoyetas_Tr10.geojson"),
            Sample("isohyets/isoyetas_Tr100.geojson"), "--out", folder["s"]).Succeeds();
        Assert.Contains("R comes from the bundled zones", run.Output, StringComparison.Ordinal);
        Assert.Contains("Rain of under 24 hours is indicative", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(12, "gauges")]
    [InlineData(4, "mexico")]
    public void R_comes_from_recording_gauges_where_there_are_enough(int recorders, string source)
    {
        var rows = Enumerable.Range(0, 12).Select(gauge => FormattableString.Invariant(
            $"E{gauge},{20.1 + (gauge / 4 * 0.2)},{-103.7 + (gauge % 4 * 0.2)},100,150,{(gauge < recorders ? "0.33" : "")}"));
        string table = folder.Write("e.csv", string.Join('\n', rows.Prepend("clave,lat,lon,T10,T100,r")));
        var run = Ask($"{Study} --mask", Area(-103.8, 20, -102, 20.6), table, "--out", folder["s"]).Succeeds();
        Assert.Contains(source == "gauges" ? "R is interpolated" : "R comes from the bundled zones", run.Output);
        Assert.Equal(source == "gauges", Math.Abs(Depth(20.3, -103.4) - 33) < 0.01);

        // The gauges end at 103.1 W, and 50 km there is 0.48 degrees: a third of the area's 1.8 degrees lies beyond.
        Assert.Matches(@"Gauges are lacking: 3[4-6] % of the area", run.Error);
    }

    [Fact]
    public void A_state_is_drawn_along_its_municipalities()
    {
        string towns = folder.GeoJson(
            "m.geojson",
            ("\"CVEGEO\":\"17001\"", GdalPrograms.Box(-99.42, 18.45, -99, 19.05)),
            ("\"CVEGEO\":\"17002\"", GdalPrograms.Box(-99, 18.45, -98.68, 19.05)));
        string rain = folder.GeoTiff("T10.tif", -100, 18, 1, [100, 100], [100, 100]);
        Ask($"{Study} --r 0.4 --mask mexico --where name=Morelos --areas", towns, rain, "--out", folder["s"]).Succeeds();
        var state = JsonNode.Parse(File.ReadAllText(folder["s/area.geojson"]))!["features"]![0]!;
        Assert.Equal("Morelos", (string?)state["properties"]!["name"]);
        Assert.Equal(-99.42, state["geometry"]!["coordinates"]![0]![0]!.AsArray().Min(corner => (double)corner![0]!));
    }

    [Fact]
    public void Slips_are_named_before_any_work()
    {
        string gauges = Sample("stations/maximos-anuales.csv");
        string area = Area(-104, 20, -103, 21);
        string[] rest = ["--mask", area, "--out", folder["s"]];
        Ask("study", gauges, "--out", folder["s"]).IsRefused("--mask");
        Ask("study", [gauges, .. rest]).IsRefused("--catalogue");
        Ask("study", [gauges, Sample("isohyets/isoyetas_Tr10.geojson"), .. rest]).IsRefused("different kinds");
        Ask("study", [folder.GeoTiff("lluvia.tif", -104, 20, 1, [100]), .. rest]).IsRefused("return period");
        Ask("study", [folder.Path, .. rest]).IsRefused("is inside");
        Ask("study", [folder.Write("a.toml", "format = 1\nmetod = 'chen'"), .. rest]).IsRefused("line 2", "method");
        Assert.False(Directory.Exists(folder["s"]));
    }

    [Fact]
    public void The_first_format_of_a_study_still_opens()
    {
        string stored = Repository.File("tests/IdfRaster.Cli.Tests/Samples/study-format-1");
        var choices = ChoicesFile.Read(Path.Combine(stored, "study.toml"));
        Assert.Equal([Sample("stations/maximos-anuales.csv")], choices.Get(Setting.Files));
        Assert.Equal(["name=Jalisco"], choices.Get(Setting.Where));
        Assert.Equal(1.13, choices.Get(Setting.DailyFactor));
        Assert.Contains(StudyRecord.Read(stored).Decisions, decision => decision.Step == "r");
    }

    private string Area(double west, double south, double east, double north) =>
        folder.GeoJson("area.geojson", ("\"name\":\"Cuenca\"", GdalPrograms.Box(west, south, east, north)));

    private double Depth(double latitude, double longitude) =>
        GdalPrograms.ValueAt(folder["s/maps/depth_60min_T10.tif"], latitude, longitude);
}
