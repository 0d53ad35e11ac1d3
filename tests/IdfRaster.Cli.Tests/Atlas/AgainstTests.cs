using IdfRaster.Gis;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Atlas;

namespace IdfRaster.Cli.Tests.Atlas;

/// <summary>The 1-hour depth is R times the 24-hour depth, so a change of R or of the climate factor is known by hand.</summary>
[Collection(SampleAtlas.Collection)]
public sealed class AgainstTests(SampleAtlas sample) : IDisposable
{
    private readonly TempFolder folder = new();

    private string Change => folder["atlas/change/change_60min_T100.tif"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_area_that_moved_most_comes_first_with_its_means()
    {
        // R goes from 0.4 to 0.3 in the west and to 0.45 in the east. The west's mean 24-hour depth is 1.5 x 97.5 mm.
        var run = Compare(sample.WriteOneRain(folder["old"], "--r", "0.4")).Succeeds();

        string csv = File.ReadAllText(folder["atlas/change/changes.csv"]);
        var rows = Repository.Numbers(csv);
        Assert.Equal([SampleAtlas.WestName, SampleAtlas.EastName], csv.Split('\n')[1..3].Select(line => line.Split(',')[0]));
        Assert.Equal([-25, 12.5], rows.Select(row => row["change_pct"]));
        Assert.Equal(0.4 * 1.5 * 97.5, rows[0]["old_mean"], 0.01);
        Assert.Equal(0.3 * 1.5 * 97.5, rows[0]["new_mean"], 0.01);
        Assert.Equal(rows[0]["peak_change_pct"], GdalPrograms.ValueAt(Change, rows[0]["peak_lat"], rows[0]["peak_lon"]), 0.01);
        Assert.Equal(12.5, GdalPrograms.ValueAt(Change, SampleAtlas.Latitude, SampleAtlas.Longitude), 0.02);
        Assert.Contains(SampleAtlas.WestName, run.Output);
        Assert.DoesNotContain("warning:", run.Error);
        Assert.Contains("change_60min_T100.png", Directory.GetFiles(folder["atlas/sheets"]).Select(Path.GetFileName));
        Assert.Contains("changes.png", Directory.GetFiles(folder["atlas/sheets"]).Select(Path.GetFileName));
        Assert.All(StyleFile.Classes(Change), entry => Assert.EndsWith(" %", entry.Label));
        GdalPrograms.ValidateCogs(Change);
    }

    /// <summary>A climate factor moves every layer alike. R moves the 1-hour depths, and nothing at 24 hours.</summary>
    [Theory]
    [InlineData("--climate-factor", "1.25", "All (e.g. 24 h)", "−20.0 %")]
    [InlineData("--r", "0.4", "1 h", "−25.0 %")]
    public void The_table_says_what_changed_alike(string option, string value, string duration, string change)
    {
        string old = sample.WriteMaps(folder["old"], "--durations", "60,1440", "--quantities", "depth", option, value);
        string now = sample.WriteMaps(folder["new"], "--durations", "60,1440", "--quantities", "depth");
        var request = new AtlasRequest(Choices.None
            .With(Setting.Maps, now).With(Setting.Out, folder["atlas"]).With(Setting.Against, old)
            .With(Setting.Lang, "en").With(Setting.Edition, "short"));

        string[] cells = ChangeTables.Cells(AtlasJob.Run(request, JobContext.Quiet()).Changes[0], Language.English);
        Assert.Equal([duration, "All (e.g. 100 years)", change], [cells[1], cells[2], cells[5]]);
        Assert.Equal(1 + (2 * 4), File.ReadAllLines(folder["atlas/change/changes.csv"]).Length);
        Assert.Equal(2, Directory.GetFiles(folder["atlas/sheets"], "change_*_T100.png").Length);
        Assert.Empty(Directory.GetFiles(folder["atlas/sheets"], "change_*_T10.png"));
    }

    [Fact]
    public void Intensities_compare_with_depths()
    {
        string old = sample.WriteMaps(folder["old"], "--durations", "10", "--quantities", "intensity");
        string now = sample.WriteMaps(
            folder["new"], "--durations", "10", "--return-periods", "10", "--quantities", "depth", "--climate-factor", "1.2");
        Tool.Run("atlas", now, "--against", old, "--out", folder["atlas"]).Succeeds();

        Assert.All(GdalPrograms.Cells(folder["atlas/change/change_10min_T10.tif"]), percent => Assert.Equal(20, percent, 0.02));
    }

    [Fact]
    public void Maps_on_another_grid_are_read_as_gdalwarp_reads_them()
    {
        string old = sample.WriteOneRain(
            folder["old"], "--crs", "EPSG:6372", "--cell-size", "5km", "--where", $"name={SampleAtlas.EastName}");
        var run = Compare(old).Succeeds();

        GdalPrograms.Run(
            "gdalwarp -q -r near -et 0 -t_srs EPSG:4326 -te -103 20 -100 22 -ts 300 200",
            folder["old/depth_60min_T100.tif"],
            folder["warped.tif"]);
        var expected = GdalPrograms.Cells(folder["warped.tif"]).Zip(
            GdalPrograms.Cells(sample.Layer("depth_60min_T100")),
            (before, now) => before < 0 ? -9999 : 100.0 * ((now / before) - 1));

        // A centre within metres of an old cell's edge may fall on either side.
        Assert.InRange(expected.Zip(GdalPrograms.Cells(Change)).Count(cell => Math.Abs(cell.First - cell.Second) > 0.01), 0, 60);
        Assert.Contains("The earlier maps have no value at", run.Error);
        Assert.Contains("on another grid", run.Error);

        // The old cells overhang the western area by a sliver, whose large change must not head the table.
        var rows = Repository.Numbers(File.ReadAllText(folder["atlas/change/changes.csv"]));
        Assert.InRange(rows[0]["compared_pct"], 95, 100);
        Assert.InRange(rows[1]["compared_pct"], 0, 3);
        Assert.InRange(rows[1]["change_pct"], -35, -30);
    }

    [Fact]
    public void Other_areas_can_be_tabulated_and_a_name_never_becomes_a_formula()
    {
        string areas = folder.GeoJson(
            "areas.geojson", ("\"clave\":\"x\",\"texto\":\"=1+1\"", GdalPrograms.Box(-102, 20, -101, 21)));
        Compare(sample.Maps, "--areas", areas, "--name-field", "texto").Succeeds();

        string[] row = File.ReadAllLines(folder["atlas/change/changes.csv"])[1].Split(',');
        Assert.Equal(("'=1+1", "0", "0"), (row[0], row[6], row[7]));
    }

    [Fact]
    public void Maps_with_nothing_in_common_are_refused()
    {
        Compare(sample.WriteMaps(folder["short"], "--durations", "5")).IsRefused("shares no duration and return period", "5 min");
        Tool.Run(
            "maps", "--r", "0.4", "--p24", "10=100", "--p24", "100=150", "--durations", "60",
            "--bbox", "10,50,11,51", "--cell-size", "0.5deg",
            "--out", folder["far"]).Succeeds();
        Compare(folder["far"]).IsRefused("no cell with data in common");

        Assert.False(Directory.Exists(folder["atlas"]));
    }

    private ProgramRun Compare(string old, params string[] options) =>
        Tool.Run(
            ["atlas", sample.WriteOneRain(folder["new"], "--overwrite"), "--against", old, "--out", folder["atlas"], .. options]);
}
