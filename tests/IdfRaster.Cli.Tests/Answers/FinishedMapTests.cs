using System.Text.Json.Nodes;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>Answers from a folder of maps, against the cells as GDAL's own program reads them.</summary>
public sealed class FinishedMapTests(FinishedMapTests.MapSet set) : IClassFixture<FinishedMapTests.MapSet>, IDisposable
{
    private const string At = "--at 20.03,-103.04";

    private static readonly string Released = Repository.File("tests/IdfRaster.Cli.Tests/Samples/maps-format-1");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_point_is_its_cell_with_the_bounds_gauges_and_cautions_of_the_set()
    {
        var answer = Json($"point {At}", set.Maps);
        var site = answer["sites"]![0]!;

        Assert.Equal(6, site["values"]!.AsArray().Count);
        foreach (var value in site["values"]!.AsArray())
        {
            string layer = $"depth_{value!["duration_min"]}min_T{value["return_period_yr"]}";
            Assert.Equal(Cell(layer), (double)value["depth_mm"]!, 1e-4);
            Assert.Equal(Cell(layer + "_low"), (double)value["depth_low_mm"]!, 1e-4);
            Assert.Equal(Cell(layer + "_high"), (double)value["depth_high_mm"]!, 1e-4);
        }

        Assert.Equal(Cell("convectivity"), (double)site["r"]!, 1e-6);
        Assert.Equal("01001", (string)site["nearest_gauges"]![0]!["station"]!);
        Assert.Equal("chen-scaled", (string)answer["method"]!);
        Assert.Contains("finished maps in maps", (string)answer["sources"]!, StringComparison.Ordinal);
        Assert.Contains("When the maps were made: No error is known for R", answer.ToJsonString(), StringComparison.Ordinal);
        Assert.DoesNotContain("interpolated", Codes(answer));
        Assert.DoesNotContain("far-from-gauges", Codes(answer));
    }

    [Fact]
    public void A_place_has_the_flags_of_its_own_cell()
    {
        var answer = Json("point --at 20,-103.55", set.Maps);

        Assert.Equal(128, (int)answer["sites"]![0]!["quality"]!);
        Assert.Single(Codes(answer), "far-from-gauges");
    }

    [Fact]
    public void Maps_of_the_first_release_answer_too()
    {
        var answer = Json("point --at 20.67,-103.37", Released);
        var value = Assert.Single(answer["sites"]![0]!["values"]!.AsArray())!;

        double cell = GdalPrograms.ValueAt(Path.Combine(Released, "depth_7p5min_T2p33.tif"), 20.67, -103.37);
        Assert.Equal(cell, (double)value["depth_mm"]!, 1e-4);
        Assert.StartsWith("Synthetic example", (string)answer["notice"]!, StringComparison.Ordinal);
        Assert.Equal(["p24-extrapolated"], Codes(answer));
        Ask("point --at 20.67,-103.37 --bounds", Released).IsRefused("no confidence bounds", "--bounds");
        Assert.Equal("over 2.33 years", (string)Json("rate --at 20.67,-103.37 --depth 30 --duration 7.5", Released)["rating"]!);
    }

    [Fact]
    public void A_storm_holds_the_mapped_depths_and_says_what_it_interpolated()
    {
        var run = Ask($"storm {At} --duration 60 --step 15 --return-period 100 --format csv", set.Maps);
        double[] blocks = [.. run.Csv().Select(block => block["depth_mm"]).OrderDescending()];

        Assert.Equal(Cell("depth_15min_T100"), blocks[0], 1e-3);
        Assert.Equal(Math.Sqrt(Cell("depth_15min_T100") * Cell("depth_60min_T100")), blocks[0] + blocks[1], 1e-3);
        Assert.Equal(Cell("depth_60min_T100"), blocks.Sum(), 1e-3);
        Assert.Contains("There is no map for 30, 45 min", run.Error, StringComparison.Ordinal);
        Assert.Contains("leap from 15 to 60 min", run.Error, StringComparison.Ordinal);
    }

    /// <summary>Its points give each cell its share to a hundredth, and the two cells differ by 15 mm.</summary>
    [Fact]
    public void A_basin_is_the_mean_of_its_cells()
    {
        string basin = folder.GeoJson("b.geojson", ("", GdalPrograms.Box(-103.2, 20, -103, 20.1)));
        const string Hour = "storm --duration 60 --step 60 --return-period 10 --areal-reduction 1 --format csv";
        var storm = Ask($"{Hour} --basin", basin, set.Maps).Csv();

        Assert.Equal((Cell("depth_60min_T10") + Cell("depth_60min_T10", -103.15)) / 2, storm[0]["depth_mm"], 0.15);
    }

    /// <summary>In Gumbel's variate, 25 years is 0.40351 of the way from 10 to 100.</summary>
    [Fact]
    public void A_storm_is_rated_among_the_mapped_periods_and_no_further()
    {
        double depth = double.Lerp(Cell("depth_60min_T10"), Cell("depth_60min_T100"), 0.40351);
        var answer = Json(FormattableString.Invariant($"rate {At} --duration 60 --depth {depth:F4}"), set.Maps);

        Assert.Equal(25, (double)answer["return_period_yr"]!, 0.01);
        Assert.Contains("interpolated", Codes(answer));
        Assert.Equal("under 10 years", (string)Json($"rate {At} --duration 60 --depth 20", set.Maps)["rating"]!);
    }

    /// <summary>The cell's centre, 20.45 N 102.75 W, is outside the mask.</summary>
    [Fact]
    public void A_place_just_inside_the_mask_takes_the_nearest_cell_and_is_told()
    {
        var answer = Json("point --at 20.41,-102.75 --durations 60 --return-periods 10", set.Maps);

        Assert.Equal(Cell("depth_60min_T10", -102.75, 20.35), (double)answer["sites"]![0]!["values"]![0]!["depth_mm"]!, 1e-4);
        Assert.Contains("nearest-cell", Codes(answer));
    }

    [Theory]
    [InlineData($"point {At} --durations 10", "15, 60, 120 min", "not extrapolated to 10 min")]
    [InlineData($"point {At} --return-periods 200", "not extrapolated to 200 years")]
    [InlineData($"storm {At} --duration 60 --step 5 --return-period 10", "not extrapolated to 5, 10 min")]
    [InlineData($"point {At} --r 0.5 --method bell --extrapolate", "finished maps", "--r, --method, --extrapolate")]
    [InlineData($"point {At} --r-range", "finished maps", "--r-range")]
    [InlineData($"point {At} --bounds --r-error 5%", "finished maps", "--r-error")]
    [InlineData($"rate {At} --duration 60 --depth 50 --climate-factor 1.2", "finished maps", "--climate-factor")]
    [InlineData("point", "--at")]
    [InlineData("point --at 20.44,-102.75", "outside the maps' mask")]
    [InlineData("point --at 20,103", "longitude's sign")]
    public void What_the_maps_cannot_give_is_refused(string words, params string[] phrases) =>
        Ask(words, set.Maps).IsRefused(phrases);

    [Fact]
    public void No_result_replaces_a_file_of_the_set()
    {
        string gauges = Path.Combine(set.Maps, "gauges.csv");
        byte[] before = File.ReadAllBytes(gauges);

        Ask($"point {At} --overwrite --out", gauges, set.Maps).IsRefused("gauges.csv");
        Assert.Equal(before, File.ReadAllBytes(gauges));
    }

    [Fact]
    public void Intensities_alone_will_do_and_a_region_in_the_folder_comes_first()
    {
        const string Inputs = "--r 0.4 --p24 10=100 --durations 30,60 --return-periods 10 --quantities intensity";
        Ask($"maps {Inputs} --bbox -103.2,19.9,-102.9,20.2 --crs EPSG:4326 --cell-size 0.1deg --out", folder["m"]).Succeeds();
        string point = $"point {At} --format csv --return-periods 10 --durations";

        double intensity = GdalPrograms.ValueAt(folder["m/intensity_30min_T10.tif"], 20.03, -103.04);
        Assert.Equal(intensity / 2, Ask($"{point} 30", folder["m"]).Csv()[0]["depth_mm"], 1e-4);
        folder.Write("m/region.toml", "format = 1\nr = 0.3\n[p24]\n10 = 100\n");
        Assert.Equal(30, Ask($"{point} 60", folder["m"]).Csv()[0]["depth_mm"], 1e-3);
        Assert.Equal(40, Ask($"{point} 60", folder["m/manifest.json"]).Csv()[0]["depth_mm"], 1e-2);
    }

    [Fact]
    public void A_report_is_written_from_maps_with_bounds_or_without()
    {
        Ask($"report {At} --out", folder["a.docx"], set.Maps).Succeeds();
        Ask("report --at 20.67,-103.37 --lang en --out", folder["b.docx"], Released).Succeeds();

        string Text(string name)
        {
            using var zip = System.IO.Compression.ZipFile.OpenRead(folder[name]);
            return System.Xml.Linq.XElement.Load(zip.GetEntry("word/document.xml")!.Open()).Value;
        }

        string low = FormattableString.Invariant($"{Cell("depth_60min_T100_low"):F1}–");
        Assert.Contains(low, Text("a.docx"), StringComparison.Ordinal);
        Assert.Contains("no confidence bounds", Text("b.docx"), StringComparison.Ordinal);
    }

    private static JsonNode Json(string words, string maps) =>
        JsonNode.Parse(Ask(words + " --format json", maps).Succeeds().Output)!;

    private static string[] Codes(JsonNode answer) => [.. answer["warnings"]!.AsArray().Select(entry => (string)entry!["code"]!)];

    private double Cell(string layer, double longitude = -103.04, double latitude = 20.03) =>
        GdalPrograms.ValueAt(Path.Combine(set.Maps, layer + ".tif"), latitude, longitude);

    /// <summary>Masked maps with bounds and gauges, whose inputs are gone.</summary>
    public sealed class MapSet : IDisposable
    {
        private readonly TempFolder folder = new();

        public MapSet()
        {
            Directory.CreateDirectory(folder["in"]);
            string zones = folder.GeoJson(
                "in/r.geojson",
                ("\"r\":0.35", GdalPrograms.Box(-104, 19, -103.1, 21)),
                ("\"r\":0.5", GdalPrograms.Box(-103.1, 19, -102, 21)));
            string mask = folder.GeoJson("in/m.geojson", ("", GdalPrograms.Box(-103.6, 19.8, -102.7, 20.42)));
            File.Copy(Repository.File("tests/IdfRaster.Cli.Tests/Samples/gauges-list.csv"), folder["in/g.csv"]);
            const string Words = "maps --p24 10=100 --p24 100=150 --p24-error 10% --bounds --method chen-scaled "
                + "--durations 15,60,120 --return-periods 10,100 --cell-size 0.1deg --bbox -103.6,19.8,-102.7,20.5";
            Ask(Words, "--r", zones, "--mask", mask, "--gauges", folder["in/g.csv"], "--out", Maps).Succeeds();
            Directory.Delete(folder["in"], recursive: true);
        }

        public string Maps => folder["maps"];

        public void Dispose() => folder.Dispose();
    }
}
