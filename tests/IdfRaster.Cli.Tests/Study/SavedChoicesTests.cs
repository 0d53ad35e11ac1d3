using System.Text.Json.Nodes;
using IdfRaster.Frequency;
using IdfRaster.Gis;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Report;
using IdfRaster.Studies.Jobs.Study;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Study;

/// <summary>A study takes its steps' settings, keeps what the user chose, and chooses the rest afresh.</summary>
public sealed class SavedChoicesTests(CaseStudy study) : IClassFixture<CaseStudy>, IDisposable
{
    private const string Few = "--durations 60 --return-periods 10";
    private readonly CaseCopy files = study.Copy();

    private Choices Saved => ChoicesFile.Read(files["s/study.toml"]);

    public void Dispose() => files.Dispose();

    [Fact]
    public void What_is_left_out_adds_up_and_every_comment_stays()
    {
        string text = File.ReadAllText(files["s/study.toml"])
            .Replace("# leave_out = []", "# Revisado.\nleave_out = [\n  \"G1:1990\", # Dedazo.\n]")
            .Replace("r = \"0.4\"", "r = 0.4 # Del informe.");
        File.WriteAllText(files["s/study.toml"], text.TrimEnd());

        files.Run("study ./s --leave-out G2:1991 --r 0.45 --title Cuenca --overwrite").Succeeds();

        Assert.Equal(["G1:1990", "G2:1991"], Saved.Get(Setting.LeaveOut));
        Assert.Equal(("0.45", "Cuenca"), (Saved.Get(Setting.R), Saved.Get(Setting.Title)));
        string revised = File.ReadAllText(files["s/study.toml"]);
        Assert.Contains("# Revisado.\nleave_out = [\n  \"G1:1990\", # Dedazo.\n", revised);
        Assert.Contains("r = \"0.45\" # Del informe.\n", revised);
        Assert.DoesNotMatch("(?m)^(G1,.*,1990|G2,.*,1991),", File.ReadAllText(files["s/gauges/maxima.csv"]));
    }

    [Fact]
    public void The_items_of_a_list_are_read_back_whole()
    {
        File.Copy(files["gauges.csv"], files["a;b.csv"]);
        string[] inputs = [files["a;b.csv"], "--mask", files["area.geojson"], "--out", files["t"]];
        Ask($"study {CaseCopy.Small} --signed-by", ["Ing. Peña; CONAGUA", .. inputs]).Succeeds();

        files.Run("study ./t --date 2027 --overwrite").Succeeds();

        var saved = ChoicesFile.Read(files["t/study.toml"]);
        Assert.Equal(["Ing. Peña; CONAGUA"], saved.Get(Setting.SignedBy));
        Assert.Equal([Path.GetFullPath(files["a;b.csv"])], saved.Get(Setting.Files));
    }

    [Fact]
    public void A_fits_own_table_is_a_station_table_and_gives_the_same_grids()
    {
        files.Run("inspect ./s/gauges/stations.csv").Succeeds();
        files.Run($"study ./s/gauges/stations.csv --mask ./area.geojson --r 0.4 {CaseCopy.Small} --out ./t").Succeeds();

        // Only the second has a table of the user's to name as its source.
        Assert.All(["grids/p24_T100.tif", "grids/standard_error_T10.tif"], name =>
        {
            Assert.Equal(GdalPrograms.Cells(files["s/" + name]), GdalPrograms.Cells(files["t/" + name]));
            Assert.Equal(
                Described("s/" + name).Replace("in the study", "in stations.csv").Replace("en el estudio", "en stations.csv"),
                Described("t/" + name));
        });
        Assert.Equal(File.ReadAllBytes(files["s/grids/gauges.csv"]), File.ReadAllBytes(files["t/grids/gauges.csv"]));
        string Described(string raster) => GdalPrograms.Run("gdalinfo", files[raster]).Replace(files[raster], "");
        string Tables(string folder) => File.ReadAllText(files[$"{folder}/region.toml"]).Split("[p24]")[1];
        Assert.Equal(Tables("s"), Tables("t"));
    }

    [Fact]
    public void Cells_are_chosen_afresh_for_another_area()
    {
        files.Run($"study --mask mexico --where name=Tlaxcala {Few} --r 0.4 --out ./t 10={NationalGrid(10)}").Succeeds();
        Assert.Contains("cell_size = \"10arcsec\"", File.ReadAllText(files["t/region.toml"]));

        files.Run("study ./t --where name=Jalisco --overwrite").Succeeds();
        Assert.Contains("cell_size = \"30arcsec\"", File.ReadAllText(files["t/region.toml"]));
    }

    [Fact]
    public void An_assumed_factor_is_not_saved_as_given()
    {
        string Account() => JsonNode.Parse(File.ReadAllText(files["s/study.json"]))!["decisions"]!.ToJsonString();
        string first = Account();

        files.Run("study ./s --overwrite").Succeeds();

        Assert.Null(Saved.Get(Setting.DailyFactor));
        Assert.Equal(first, Account());
    }

    [Fact]
    public void An_empty_option_leaves_the_saved_choice()
    {
        Ask("study --overwrite", files["s"], "--r", "").Succeeds();

        Assert.Equal("0.4", Saved.Get(Setting.R));
    }

    [Fact]
    public void Grids_may_follow_a_condition()
    {
        string[] grids = [$"10={NationalGrid(10)}", $"100={NationalGrid(100)}"];
        Ask($"study {CaseCopy.Small} --mask mexico --where name=Colima", [.. grids, "--out", files["t"]]).Succeeds();

        Assert.Equal(["name=Colima"], ChoicesFile.Read(files["t/study.toml"]).Get(Setting.Where));
    }

    [Theory]
    [InlineData("", 4326)]
    [InlineData("--crs EPSG:6372 --cell-size 5km ", 6372)]
    [InlineData("--bbox -103.6,20.4,-103.2,20.8 ", 4326)]
    public void Its_region_gives_its_own_maps_again_from_a_projected_grid_with_a_prj(string options, int code)
    {
        File.WriteAllText(files["mi.prj"], ProgramRun.Of("gdalsrsinfo", "-o", "wkt_esri", "EPSG:32613").Succeeds().Output.Trim());
        File.WriteAllText(
            files["T10.asc"], "ncols 2\nnrows 2\nxllcorner 500000\nyllcorner 2100000\ncellsize 200000\n90 100\n110 120\n");

        files.Run($"study ./T10.asc --assume-crs ./mi.prj --mask ./area.geojson --r 0.4 {Few} {options}--out ./t").Succeeds();
        files.Run("study ./t --overwrite").Succeeds();
        File.Delete(files["mi.prj"]);
        files.Run("maps ./t --out ./m").Succeeds();

        Assert.Contains($"crs = \"EPSG:{code}\"", File.ReadAllText(files["t/region.toml"]));
        Assert.Equal(File.ReadAllBytes(files["t/maps/depth_60min_T10.tif"]), File.ReadAllBytes(files["m/depth_60min_T10.tif"]));
    }

    [Fact]
    public void Each_step_gets_its_settings()
    {
        files.Run("study ./s --distribution gev --min-coverage 80 --coefficients campos --classified --author Ana --overwrite")
            .Succeeds();

        Assert.Contains(",gev,", File.ReadAllText(files["s/gauges/stations.csv"]));
        Assert.Contains("campos", File.ReadAllText(files["s/maps/manifest.json"]));
        Assert.True(Saved.Get(Setting.Classified));
        Assert.NotEmpty(Directory.GetDirectories(files["s/maps"], "classified"));
        Assert.Equal("Ana", Saved.Get(Setting.Author));
    }

    [Theory]
    [InlineData("fit=regional", "distribution=gev", "distribution")]
    [InlineData("distribution=gev estimator=mle", "fit=Regional", "fit")]
    [InlineData("fit=station-year", "distribution=gev", "fit distribution")]
    [InlineData("mask=mexico where=name=Sonora bbox=1,2,3,4", "mask=a.shp", "mask")]
    [InlineData("r=z.shp r-field=k r-blend=0 method=bell", "r-from-elevation=900", "method r-from-elevation")]
    public void What_describes_a_replaced_choice_lapses(string saved, string given, string left)
    {
        static Choices Of(string pairs) => pairs.Split(' ').Select(pair => pair.Split('=', 2)).Aggregate(
            Choices.None, (choices, pair) => choices.With(StudySettings.Saved.Single(one => one.Key == pair[0]), pair[1]));

        Assert.Equal(left.Split(' '), Of(given).Over(Of(saved)).Settings.Select(setting => setting.Key));
    }

    /// <summary>The fit would refuse these gauges, had it been reached.</summary>
    [Theory]
    [InlineData("--durations 2", "2 min")]
    [InlineData("--cell-size 7", "--cell-size")]
    [InlineData("--crs EPSG:1", "--crs")]
    [InlineData("--bbox 1,2", "--bbox")]
    [InlineData("--method bel", "bell")]
    [InlineData("--step 7min", "--step")]
    [InlineData("--climate-factor 40", "--climate-factor")]
    [InlineData("--max-distance 50", "--max-distance")]
    public void A_slip_is_refused_before_the_fit(string option, string phrase) =>
        files.Run($"study ./gauges.csv --mask ./area.geojson --min-years 999 {option} --out ./t").IsRefused(phrase);

    private static string NationalGrid(int years) => Repository.File($"regions/mexico/p24_T{years}.tif");
}
