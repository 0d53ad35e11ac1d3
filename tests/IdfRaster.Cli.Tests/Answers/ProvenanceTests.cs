using IdfRaster.Cli.Tests.Maps;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>Cautions, factors and sources travel with the numbers.</summary>
public sealed class ProvenanceTests : IDisposable
{
    private const string Place = "--at 20.68,-103.38";
    private const string Inputs = "--r mexico --p24 10=80 --p24 100=120 --climate-factor 1.2";

    private static readonly string[] Record = ["not official", "Climate factor: 1.2", "Baeza", "warm-season", "T100 = 120"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_answer_about_a_place_has_the_whole_record()
    {
        const string Storm = $"storm {Inputs} {Place} --duration 1h --step 10min --return-period 10 --lang en";
        Ask($"{Storm} --out", folder["storm.xlsx"], "--swmm", folder["storm.dat"], "--plot", folder["storm.svg"]).Succeeds();
        Ask($"point {Inputs} {Place} --lang en --out", folder["point.xlsx"], "--plot", folder["point.svg"]).Succeeds();
        Ask($"point {Inputs} {Place} --out", folder["point.txt"]).Succeeds();
        HaveTheRecord(
            Sheet(folder["storm.xlsx"], "notes"),
            File.ReadAllText(folder["storm.dat"]).Replace("\r\n; ", " "),
            string.Join(' ', Texts(folder["storm.svg"])),
            Sheet(folder["point.xlsx"], "notes"),
            string.Join(' ', Texts(folder["point.svg"])),
            File.ReadAllText(folder["point.txt"]),
            Ask($"point {Inputs} {Place} --format json").Succeeds().Output,
            Ask($"rate {Inputs} {Place} --depth 50 --duration 1h --format json").Succeeds().Output);
    }

    [Fact]
    public void So_has_everything_that_is_made_from_maps()
    {
        string basin = Sample("own-files/cuenca.geojson");
        const string Layers = "--durations 60,1440 --return-periods 10 --cell-size 0.05deg --lang en";
        var set = MapSet.Make(folder, [.. $"{Inputs} {Layers}".Split(' '), "--mask", basin]);
        string layer = set["depth_1440min_T10.tif"];
        Ask("zones", set.Folder, "--polygons", basin, "--out", folder["zones.xlsx"]).Succeeds();
        Ask("contours --bands --lang en", layer, "--out", folder["bands.gpkg"]).Succeeds();
        HaveTheRecord(
            GdalPrograms.Run("gdalinfo", layer),
            File.ReadAllText(set["maps.qgs"]),
            Sheet(folder["zones.xlsx"], "notes"),
            GdalPrograms.Run("ogrinfo -so -al", folder["bands.gpkg"]),
            Ask("point --r 0.4 --at 20.65,-103.35 --format json --p24", "10=" + layer).Succeeds().Output);
    }

    [Theory]
    [InlineData("--p24", "10=100", "--r", "convectivity.geojson")]
    [InlineData("--r", "0.4", "--p24", "10=p24_T10.tif")]
    public void A_bundled_file_keeps_its_notice_when_it_is_named_alone(string other, string value, string option, string file)
    {
        string[] parts = file.Split('=');
        parts[^1] = Repository.File("regions/mexico/" + parts[^1]);
        Assert.Contains("not official", Ask($"point {Place}", other, value, option, string.Join('=', parts)).Succeeds().Error);
    }

    [Fact]
    public void The_bundled_zones_are_a_caution_only_on_the_rain_that_rests_on_them()
    {
        var day = Ask($"point {Inputs} {Place} --durations 1440 --format json").Succeeds();

        Assert.Contains("\"notice\": null", day.Output);
        Assert.DoesNotContain("notice:", day.Error);
        Assert.Contains("under 24 hours is indicative", Ask($"point {Inputs} {Place} --durations 60").Succeeds().Error);
    }

    [Fact]
    public void The_region_says_its_notice_once_and_claims_no_source_that_was_replaced()
    {
        Assert.Equal(2, Ask($"point mexico {Place}").Succeeds().Error.Split("not for design").Length);
        Assert.Contains("SMN-CONAGUA", Ask($"point mexico {Place}").Output);
        Assert.DoesNotContain("SMN-CONAGUA", Ask($"point mexico {Place} --p24 10=90").Succeeds().Output);
    }

    [Fact]
    public void A_regions_words_for_an_input_go_with_that_input()
    {
        string region = folder.Write("region.toml", """
            format = 1
            r = 0.4
            r_notice = "R is a guess."
            p24_source = "CENAPRED, 2020"
            [p24]
            10 = 100
            """);
        var own = Ask("point", region).Succeeds();
        Assert.Contains("R is a guess.", own.Error);
        Assert.Contains("24-hour rain: CENAPRED, 2020 (T10 = 100)", own.Output);
        Assert.DoesNotContain("guess", Ask("point --r 0.5", region).Succeeds().Error);
    }

    [Fact]
    public void Grids_name_the_agency_the_gauges_and_their_years()
    {
        string table = folder.Write("estaciones.csv", """
            station,lat,lon,years,first_year,last_year,T10,agency
            a,20.0,-100.0,30,1961,1995,100,SMN-CONAGUA
            b,20.2,-100.0,20,1970,1990,110,SMN-CONAGUA
            c,20.0,-100.2,45,1975,2020,120,CFE
            """);
        Ask("grid --method idw --cell-size 0.05deg", table, "--out", folder["grids"]).Succeeds();
        Assert.Contains(
            "3 gauges of SMN-CONAGUA, CFE in estaciones.csv, with records from 1961 to 2020, median length 30 years",
            Ask("point --r-from-rain --at 20.1,-100.1", folder["grids"]).Succeeds().Output);
    }

    [Fact]
    public void Fit_passes_on_the_agency_of_its_files()
    {
        Ask("fit", Sample("stations/smn/91401.txt"), "--out", folder["fits.csv"]).Succeeds();
        Ask("grid --method idw --cell-size 0.1deg", folder["fits.csv"], "--out", folder["grids"]).Succeeds();
        Assert.Contains("1 gauge of SMN-CONAGUA in fits.csv", GdalPrograms.Run("gdalinfo", folder["grids/p24_T10.tif"]));

        Ask("fit --overwrite", Sample("stations/maximos-anuales.csv"), "--out", folder["fits.csv"]).Succeeds();
        Assert.False(File.Exists(folder["fits-agencies.csv"]));
    }

    [Fact]
    public void A_climate_factor_does_not_move_an_R_from_the_rain() =>
        Assert.Contains("R = 0.51\n", Ask("point --r-from-rain --p24 10=100 --climate-factor 1.5").Succeeds().Output);

    private static void HaveTheRecord(params string[] texts) =>
        Assert.All(texts, text => Assert.All(Record, phrase => Assert.Contains(phrase, text)));
}
