using IdfRaster.Cli.Tests.Maps;
using IdfRaster.Cli.Tests.Reading;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Places;
using static IdfRaster.Cli.Tests.Answers.Answer;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Defaults;

/// <summary>Maps span their mask, and say what they lack.</summary>
public sealed class WholeAreaTests : IDisposable
{
    private const string Study =
        "study gauges.csv --mask area.geojson --durations 60,1440 --return-periods 10 --cell-size 0.01deg";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_grid_that_covers_part_of_the_mask_does_not_crop_the_maps()
    {
        string rain = folder.GeoTiff("T10.tif", -104, 20, 1, [100, 100, 100]);
        string mask = folder.GeoJson("m.geojson", ("\"n\":1", Box(-104, 20, -100, 21)));

        var set = MapSet.Make(folder, ["--r", "0.4", "--p24", $"10={rain}", "--mask", mask, .. MapSet.OneLayer]);

        Assert.Equal([100, 100, 100, -9999], set.P24.Select(depth => Math.Round(depth, 3)));
        Assert.Contains("There is no data in 25 % of the area.", set.Run.Output);
    }

    [Fact]
    public void Gauges_that_reach_half_of_the_mask_are_said_to_in_the_run_and_the_atlas()
    {
        using var files = new Case("mask-beyond-reach");

        var run = files.Run($"{Study} --out out").Succeeds();

        Assert.Contains("460 columns", run.Output);
        Assert.Contains("no data in 50 % of the area", run.Error);
        var scripts = Directory.EnumerateFiles(files["out/atlas"], "*.*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".js" or ".html");
        Assert.Contains(scripts, file => File.ReadAllText(file).Contains("No hay datos en el 50 %", StringComparison.Ordinal));
    }

    [Fact]
    public void Both_sides_of_the_180th_meridian_are_mapped()
    {
        using var files = new Case("antimeridian-half-lost");

        files.Run($"{Study} --r 0.4 --out out").Succeeds();

        files.Run("zones out/maps --polygons area.geojson --out out-zones.csv").Succeeds();
        Assert.Equal(1, Csv(files["out-zones.csv"])[0]["data_share"], 0.001);
        foreach (string source in new[] { "out", "out/maps" })
        {
            Assert.All(
                ["-179.9", "179.9"], east => Assert.NotEmpty(files.Run($"point {source} --at -16.8,{east} --format csv").Csv()));
        }
    }

    [Fact]
    public void Every_listed_town_has_a_value_in_the_national_map_and_a_cell_in_its_states()
    {
        string grid = $"10={Repository.File("regions/mexico/p24_T10.tif")}";
        var set = MapSet.Make(folder, ["--p24", grid, "--mask", "mexico", "--cell-size", "30arcsec", .. MapSet.OneLayer]);
        var (box, width) = (set.Manifest["grid"]!["bbox"]!, (int)set.Manifest["grid"]!["width"]!);
        float[] cells = set.P24;
        var states = new LayerOpener(null, new WarningLog()).OpenFeatures(
            Repository.File("regions/mexico/states.geojson"), Setting.Mask);
        var holds = states.Features.ToDictionary(
            state => State.Named(state.Name!)!, state => Ground.Holding([state], states.Crs));
        static double Centre(double degrees) => (Math.Floor(degrees * 120) + 0.5) / 120;

        Assert.All(Gazetteer.All, town =>
        {
            var centre = new Position(Centre(town.Position.Latitude), Centre(town.Position.Longitude));
            int row = (int)(((double)box[3]! - centre.Latitude) * 120);
            int column = (int)((centre.Longitude - (double)box[0]!) * 120);
            Assert.True(cells[(row * width) + column] > 0 && holds[town.State](centre), town.FullName);
        });
    }

    /// <summary>Two pairs of lines, 300 km apart. The flag travels with the grids.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Depths_far_from_any_isohyet_are_flagged(bool areGridded)
    {
        static (string, string) Line(double east, int depth) => (
            $"\"lluvia\":{depth}",
            FormattableString.Invariant($$"""{"type":"LineString","coordinates":[[{{east}},20],[{{east}},20.6]]}"""));
        string lines = folder.GeoJson("i.geojson", Line(-104, 80), Line(-103.9, 90), Line(-101, 100), Line(-100.9, 110));
        if (areGridded)
        {
            Ask("grid --cell-size 0.05deg", $"10={lines}", "--out", folder["g"]).Succeeds();
        }

        string[] rain = areGridded ? [folder["g"]] : ["--p24", $"10={lines}"];
        var set = MapSet.Make(folder, [.. rain, "--r", "0.4", "--cell-size", "0.05deg", .. MapSet.OneLayer]);

        Assert.Equal((0, 128), (ValueAt(set["quality.tif"], 20.3, -103.6), ValueAt(set["quality.tif"], 20.3, -103.3)));
        Assert.Contains("no gauge or isohyet is within 50 km", Ask("point --r 0.4 --at 20.3,-102.5", rain).Succeeds().Error);
    }

    [Fact]
    public void A_study_of_grids_has_bounds_at_24_hours_and_says_that_they_are_assumed()
    {
        string area = folder.GeoJson("a.geojson", ("\"n\":1", Box(-103.5, 20.5, -103.2, 20.8)));
        string rain = folder.GeoTiff("T10.tif", -104, 20, 1, [100]);

        var run = Ask(
            "study --durations 1440 --return-periods 10 --cell-size 0.1deg", rain, "--mask", area, "--out", folder["s"]);

        // 100 exp(1.645 x 0.19).
        Assert.Contains("the bounds assume", run.Succeeds().Error);
        Assert.Equal(136.69, ValueAt(folder["s/maps/depth_1440min_T10_high.tif"], 20.65, -103.35), 0.02);
    }
}
