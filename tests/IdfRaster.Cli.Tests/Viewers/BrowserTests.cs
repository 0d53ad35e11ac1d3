using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Answers;
using IdfRaster.Cli.Tests.Atlas;
using static IdfRaster.Cli.Tests.Viewers.Browser;

namespace IdfRaster.Cli.Tests.Viewers;

[Trait("Category", "Viewer")]
[Collection(SampleAtlas.Collection)]
public sealed class BrowserTests(SampleAtlas sample) : IDisposable
{
    private static readonly string Place = FormattableString.Invariant($"{SampleAtlas.Latitude},{SampleAtlas.Longitude}");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ViewerFact]
    public void A_click_reads_the_rasters_in_every_layer_and_the_address_shares_it()
    {
        var seen = Drive(sample.Atlas, "click", Place);

        Assert.NotEmpty(seen["firstTiles"]!.AsArray());
        Assert.All(seen["firstTiles"]!.AsArray(), tile => Assert.StartsWith("depth_60min_T10/0_", (string)tile!));
        AssertReads(sample.ValueOf("depth_60min_T10"), seen["depth"]);
        AssertReads(sample.ValueOf("intensity_10min_T10"), seen["intensity"]);
        AssertReads(sample.ValueOf("intensity_10min_T10"), seen["shared"]);
        AssertReads(0.45, seen["r"]);
        Assert.Equal("Rainfall intensity over 10 minutes", (string)seen["shared"]!["layer"]!);
        Assert.Equal((4, 2), ((int)seen["depth"]!["cells"]!, (int)seen["depth"]!["curves"]!));
        Assert.Equal(
            StyleFile.ColourAt(sample.Layer("intensity_10min_T10"), SampleAtlas.Latitude, SampleAtlas.Longitude),
            (string)seen["intensity"]!["colour"]!);

        var rows = Repository.Numbers((string)seen["csv"]!);
        Assert.StartsWith("duration_min,return_period_yr,depth_mm,intensity_mm_h\n", (string)seen["csv"]!);
        Assert.Equal(4, rows.Count);
        Assert.All(rows, row =>
        {
            string rain = FormattableString.Invariant($"{row["duration_min"]}min_T{row["return_period_yr"]}");
            Assert.Equal(1, row["depth_mm"] / sample.ValueOf("depth_" + rain), 0.002);
            Assert.Equal(1, row["intensity_mm_h"] / sample.ValueOf("intensity_" + rain), 0.002);
        });
    }

    [ViewerFact]
    public void The_keyboard_finds_areas_whose_names_stay_text_and_moves_the_map()
    {
        var seen = Drive(sample.Atlas, "keyboard", "<script>", "a & b penon", "20,505; -100,305");

        var found = seen["found"]!.AsArray();
        Assert.Equal(
            [SampleAtlas.WestName, SampleAtlas.EastName],
            found.Take(2).Select(one => (string)one!["matches"]!.AsArray().Single()!));
        Assert.Equal([SampleAtlas.WestName, SampleAtlas.EastName], found.Take(2).Select(one => (string)one!["name"]!));
        Assert.Contains($"{SampleAtlas.WestName}, {SampleAtlas.EastName}", (string)seen["heading"]!);
        Assert.Equal((string)seen["heading"]!, (string)seen["title"]!);
        AssertReads(sample.ValueOf("depth_60min_T10"), found[2]);
        Assert.True(View(seen["panned"])[1] > SampleAtlas.Longitude);
        Assert.Equal(2, View(seen["panned"])[2] / View(seen["zoomed"])[2], 0.01);
    }

    [ViewerFact]
    public void On_a_phone_the_page_fits_a_pinch_zooms_and_a_tap_reads()
    {
        var seen = Drive(sample.Atlas, "phone", Place);

        Assert.Equal(360, (int)seen["width"]!);
        Assert.Equal(10, View(seen["pinched"])[2], 0.1);
        Assert.True((double)seen["hint"]!["y"]! >= (double)seen["map"]!["y"]! + (double)seen["map"]!["height"]! - 0.5);
        Assert.DoesNotContain("at=", (string)seen["pinched"]!);
        AssertReads(sample.ValueOf("depth_60min_T10"), seen["tapped"]);
    }

    [ViewerFact]
    public void In_a_projected_grid_each_place_reads_its_own_cell()
    {
        // Neighbouring cells differ by far more than the tolerance.
        var random = new Random(6);
        string grid = folder.AsciiGrid(
            "rain.asc", 2_000_000, 700_000, 3000,
            [.. Enumerable.Range(0, 280)
                .Select(_ => Enumerable.Range(0, 300).Select(_ => (double)random.Next(40, 400)).ToArray())]);
        Tool.Run(
            "maps", "--r", "0.4", "--p24", "10=" + grid, "--assume-crs", "EPSG:6372",
            "--durations", "10", "--return-periods", "10",
            "--quantities", "intensity", "--out", folder["maps"]).Succeeds();
        Tool.Run("atlas", folder["maps"], "--out", folder["atlas"]).Succeeds();
        (double Latitude, double Longitude)[] places =
            [(19.43, -99.13), (25.54, -103.41), (20.67, -103.35), (24.02, -104.66), (18.85, -98.61)];

        string[] hashes = [.. places.Select(place => FormattableString.Invariant($"#at={place.Latitude},{place.Longitude}"))];
        var readings = Drive(folder["atlas"], "addresses", [.. hashes, "#at=-80,100&view=x,,&layer=<b>"])["readings"]!.AsArray();
        Assert.True(readings.Count >= places.Length, $"Only {readings.Count} addresses were read.");
        Assert.All(places.Zip(readings), one => AssertReads(
            GdalPrograms.ValueAt(folder["maps/intensity_10min_T10.tif"], one.First.Latitude, one.First.Longitude), one.Second));
        Assert.Equal("Este lugar queda fuera del área de estos mapas.", (string)readings[^1]!["meaning"]!);
    }

    [ViewerFact]
    public void The_page_reads_positions_as_the_program_does()
    {
        string boxes = JsonSerializer.Serialize(TypedPositionTests.Boxes);
        var meanings = Drive(sample.Atlas, "positions", TypedPositionTests.Table, boxes)["meanings"]!;

        TypedPositionTests.AssertReadsTable((row, _) => meanings[row]);
    }

    /// <summary>By gdaltransform, these coordinates are at 20.5865 N, 100.3913 W in zone 14.</summary>
    [ViewerFact]
    public void On_a_phone_a_link_shows_its_answer_a_zone_is_chosen_the_link_is_copied_and_Back_returns()
    {
        var seen = Drive(sample.Atlas, "sharing", "#at=20.505,-102.905", "355,000 2,277,000");

        Assert.Equal(["The UTM zone is missing or in doubt. Choose one:", "UTM 14N 355000 2277000"], Texts(seen["offered"]));
        Assert.Equal((string)seen["first"]!["value"]!, (string)seen["unchosen"]!["value"]!);
        Assert.NotEqual((string)seen["first"]!["value"]!, (string)seen["second"]!["value"]!);
        double depth = GdalPrograms.ValueAt(Path.Combine(sample.Maps, "depth_60min_T10.tif"), 20.5865, -100.3913);
        AssertReads(depth, seen["second"]);
        AssertReads(depth, seen["shared"]);
        Assert.StartsWith("The link asks for a map that this atlas lacks", (string)seen["lacking"]!);
    }

    [ViewerFact]
    public void The_table_of_changes_leads_to_the_place()
    {
        // R goes from 0.4 to 0.3 in the west.
        string old = sample.WriteOneRain(folder["old"], "--r", "0.4");
        Tool.Run("atlas", sample.WriteOneRain(folder["new"]), "--against", old, "--out", folder["atlas"]).Succeeds();
        var seen = Drive(folder["atlas"], "changes");

        Assert.Equal([SampleAtlas.WestName, SampleAtlas.EastName], seen["rows"]!.AsArray().Select(name => (string)name!));
        Assert.Equal("−25.0 %", (string)seen["visited"]!["value"]!);
        Assert.Equal(-25, Repository.Numbers((string)seen["csv"]!).Single()["change_pct"]);
    }

    /// <summary>The latitude, longitude and span in an address.</summary>
    private static double[] View(JsonNode? hash) =>
        [.. ((string)hash!).Split("view=")[1].Split('&')[0].Split(',')
            .Select(part => double.Parse(part, CultureInfo.InvariantCulture))];
}
