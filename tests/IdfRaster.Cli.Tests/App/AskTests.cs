using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using IdfRaster.App.Asking;
using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Grids;

namespace IdfRaster.Cli.Tests.App;

/// <summary>The server's side of "Ask about a place", against the command line.</summary>
public sealed class AskTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Open_inputs_answer_each_site_as_a_job_of_its_own_would()
    {
        var inputs = new RainfallInputs { Region = SampleStudy.WriteIn(folder.Path) };
        using var open = new OpenPoints(inputs);
        var random = new Random(1);
        var cautions = new HashSet<string>();
        for (int round = 0; round < 6; round++)
        {
            var place = new Position(20.4 + (0.3 * random.NextDouble()), -104 + (0.3 * random.NextDouble()));
            var fresh = PointJob.Run(new(inputs.Choices.Set(Setting.Bounds, true)) { At = place }, JobContext.Quiet());

            var kept = open.At(place, fresh.Axes);

            Assert.Equal(fresh.First.Depths, kept.First.Depths);
            Assert.Equal(fresh.First.Bounds!.High, kept.First.Bounds!.High);
            Assert.Equal(Words(fresh), Words(kept));
            cautions.Add(string.Concat(Words(kept)));
            Assert.Throws<InputException>(() => open.At(new Position(0, 0), fresh.Axes));
        }

        // Each site has cautions of its own, so one that lingered would show.
        Assert.Equal(6, cautions.Count);
    }

    [Fact]
    public void A_tile_holds_the_depth_at_each_cells_centre_and_nothing_at_sea()
    {
        var inputs = new RainfallInputs { Region = "mexico" };
        var grid = new Grid(-105, 20, 0.25, 0.25, 8, 8);
        using var open = new OpenDepths(inputs);

        double[] depths = open.On(grid, grid.All, Duration.FromMinutes(30), ReturnPeriod.FromYears(25));

        var point = Tool.Run(
            "point", "mexico", "--at", "19.625,-103.625", "--durations", "30", "--return-periods", "25", "--format", "csv");
        Assert.Equal(Repository.Numbers(point.Succeeds().Output)[0]["depth_mm"], depths[Tile.Side + 5], 0.01);
        Assert.Equal(double.NaN, depths[7 * Tile.Side]);
    }

    [Fact]
    public async Task A_study_is_listed_read_again_when_it_changes_and_its_files_are_shown()
    {
        using var app = new RunningApp(folder.Path);
        using var client = await app.Client();
        string region = Path.Combine(SampleStudy.WriteIn(folder.Path), "region.toml");
        string study = Uri.EscapeDataString(SampleStudy.Name);
        async Task<JsonNode> Get(string path) => JsonNode.Parse(await client.GetStringAsync("/api/" + path))!;
        async Task<double> Depth() =>
            (double)(await Get($"ask/place?source={study}&at={SampleStudy.Place}"))["values"]!.AsArray()[^1]!["value"]!;

        var sources = (await Get("ask/sources")).AsArray();
        Assert.Equal([":mexico", SampleStudy.Name], sources.Select(source => (string)source!["id"]!));
        double before = await Depth();
        File.WriteAllText(region, "climate_factor = 1.25\n" + File.ReadAllText(region));
        Assert.Equal(1.25, await Depth() / before, 1e-4);

        string tiles = $"/api/map/file/tile?path={study}/lluvia_T10.asc&isR=false";
        byte[] tile = Convert.FromBase64String(await client.GetStringAsync($"{tiles}&tile=4_0_0"));
        using var planes = new MemoryStream();
        new ZLibStream(new MemoryStream(tile), CompressionMode.Decompress).CopyTo(planes);
        Assert.Contains(planes.ToArray(), part => part != 0);

        (string Path, string Words)[] refused =
        [
            ("ask/place?source=..&at=20,-100", "not a name inside the working folder"),
            ("map/file/tile?path=../zonas.geojson&isR=false&tile=4_0_0", "not a name inside the working folder"),
            ("ask/place?source=none&at=20,-100", "no study named"),
            ("ask/place?source=:mexico&at=20", "“Place”"),
            ("ask/storm?source=:mexico&at=20,-100&duration=2h&step=10&period=10&peak=7&format=csv", "“Place of the peak”"),
        ];
        foreach (var (path, words) in refused)
        {
            using var response = await client.GetAsync("/api/" + path);
            Assert.Equal(HttpStatusCode.UnprocessableEntity, response.StatusCode);
            Assert.Contains(words, (string)JsonNode.Parse(await response.Content.ReadAsStringAsync())!["error"]!);
        }
    }

    [Fact]
    public async Task Several_days_are_answered_and_mapped_where_the_data_have_them()
    {
        string study = SampleStudy.WriteIn(folder.Path);
        string region = Path.Combine(study, "region.toml");
        File.WriteAllText(region, "ten_day_ratio = 2\n" + File.ReadAllText(region));
        using var app = new RunningApp(folder.Path);
        using var client = await app.Client();
        string layer = $"source={Uri.EscapeDataString(SampleStudy.Name)}&minutes=10d&years=20";

        var values = JsonNode.Parse(await client.GetStringAsync($"/api/ask/place?{layer}&at={SampleStudy.Place}"))!["values"]!;
        var map = JsonNode.Parse(await client.GetStringAsync($"/api/ask/map?{layer}"))!;

        double DepthIn(double minutes) => (double)values.AsArray()
            .Single(value => (double)value!["minutes"]! == minutes && (double)value["years"]! == 20)!["value"]!;
        Assert.Equal(2, DepthIn(14_400) / DepthIn(1440), 1e-4);
        Assert.Equal("10 d", (string)map["duration"]!["label"]!);

        async Task<IEnumerable<string>> Offered(string source) =>
            JsonNode.Parse(await client.GetStringAsync($"/api/ask/source?{source}"))!["offered"]!.AsArray()
                .Select(duration => (string)duration!["label"]!);
        Assert.Equal(["2 d", "3 d", "5 d", "10 d"], (await Offered(layer)).TakeLast(4));
        Assert.Equal("24 h", (await Offered("source=:mexico")).Last());
    }

    [Fact]
    public async Task A_download_is_of_the_edition_that_was_shown_or_is_refused()
    {
        using var app = new RunningApp(folder.Path);
        using var client = await app.Client();
        string region = Path.Combine(SampleStudy.WriteIn(folder.Path), "region.toml");
        string source = "source=" + Uri.EscapeDataString(SampleStudy.Name);
        var edition = JsonNode.Parse(await client.GetStringAsync($"/api/ask/source?{source}"))!["edition"];
        string workbook = $"/api/ask/workbook?{source}&edition={edition}&at={SampleStudy.Place}";
        Assert.NotEmpty(await client.GetByteArrayAsync(workbook));

        File.WriteAllText(region, "climate_factor = 1.25\n" + File.ReadAllText(region));

        using var refused = await client.GetAsync(workbook);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, refused.StatusCode);
        Assert.Contains("has changed since these figures were shown", await refused.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_remake_waits_for_the_question_under_way_and_later_ones_are_told_to_wait()
    {
        SampleStudy.WriteIn(folder.Path);
        using var regions = new OpenRegions(new Workspace(folder.Path));
        var study = new SourceChoice(SampleStudy.Name);
        double Depth(OpenRegion region) => region.Points.At(new Position(20.5, -103.8), region.Axes).First.Depths[0];
        bool IsWithheld() =>
            Record.Exception(() => regions.Use(study, Depth)) is InputException { Text.Code: nameof(AskMessages.BeingRemade) };

        var (depth, remake) = regions.Use(study, region =>
        {
            var begun = Task.Run(() => regions.Withhold(SampleStudy.Name));
            Assert.True(SpinWait.SpinUntil(IsWithheld, TimeSpan.FromMinutes(2)));
            Assert.False(begun.IsCompleted);
            return (Depth(region), begun);
        });

        using (await remake)
        {
            Assert.True(IsWithheld());
        }

        Assert.Equal(depth, regions.Use(study, Depth));
    }

    [Fact]
    public void A_study_that_another_program_replaces_under_a_question_gives_no_answer_and_no_fault()
    {
        string region = Path.Combine(SampleStudy.WriteIn(folder.Path), "region.toml");
        using var regions = new OpenRegions(new Workspace(folder.Path));

        var refusal = Assert.Throws<InputException>(() => regions.Use<int>(new SourceChoice(SampleStudy.Name), _ =>
        {
            File.SetLastWriteTimeUtc(region, DateTime.UtcNow.AddHours(1));
            throw new FileNotFoundException();
        }));

        Assert.Equal(nameof(AskMessages.Remade), refusal.Text.Code);
    }

    /// <summary>The study's area is its basin. Its grids reach further, but not to Hermosillo.</summary>
    [Fact]
    public async Task A_place_outside_a_study_is_said_to_be_so()
    {
        string region = Path.Combine(SampleStudy.WriteIn(folder.Path), "region.toml");
        var lines = File.ReadLines(region).Where(line => !line.StartsWith("mask", StringComparison.Ordinal)).ToList();
        File.WriteAllLines(region, lines.Prepend("mask = \"area.geojson\""));
        File.Move(
            folder.GeoJson("area.geojson", ("\"name\":\"Centro\"", GdalPrograms.Box(-103.9, 20.4, -103.7, 20.6))),
            Path.Combine(folder[SampleStudy.Name], "area.geojson"));
        using var app = new RunningApp(folder.Path);
        using var client = await app.Client();
        async Task<string> Ask(string at)
        {
            using var response = await client.GetAsync($"/api/ask/place?source={Uri.EscapeDataString(SampleStudy.Name)}&at={at}");
            return await response.Content.ReadAsStringAsync();
        }

        Assert.DoesNotContain("outside the study area", await Ask(SampleStudy.Place));
        Assert.Contains("This place is outside the study area", await Ask("20.65, -103.8"));
        string far = await Ask("Hermosillo, Sonora");
        Assert.Contains("it is outside the study area, which lies within latitudes 20.4 to 20.6", far);
        Assert.DoesNotContain("at sea", far);
    }

    private static string[] Words(PointResult result) => [.. result.Warnings.Select(warning => warning.Message).Order()];
}
