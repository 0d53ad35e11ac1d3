using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Reading;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Inputs;

/// <summary>What a raster says that it holds: its duration, its return period, and whether it is design rain at all.</summary>
public sealed class StatedRainTests : IDisposable
{
    private const string Point = "point --at 19.5,-99 --durations 1440 --format csv --return-periods";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_band_serves_for_its_own_return_period_alone()
    {
        using var files = new Case("netcdf-period-bands");
        string file = files["niveles.nc"];
        Ask($"{Point} 2,5 --r 0.4 --p24", $"2={file}#2", "--p24", $"5={file}#5").IsRefused("is for 5 years", "given for 2 years");
        var rows = Ask($"{Point} 2,5 --r 0.4 --method chen-anchored --p24", $"2={file}#1", "--p24", $"5={file}#2").Csv();
        Assert.Equal([105, 126], rows.Select(row => row["depth_mm"]));

        var bands = JsonNode.Parse(Ask("inspect --format json", file).Succeeds().Output)!["files"]![0]!["content"]!["layers"]!;
        Assert.Equal([2, 5, 10, 25, 50, 100], bands.AsArray().Select(band => (double)band!["content"]!["return_period_yr"]!));
        Assert.Matches("Return period +25 years", Ask("inspect", file).Output);
    }

    [Theory]
    [InlineData("Tr", "years", 10, 100, "is for 100 years")]
    [InlineData("rp", "1", 10, 100, "is for 100 years")]
    [InlineData("duration", "hours", 24, 1, "rain of 60 min")]
    [InlineData("time", "days since 1990-01-01", 0, 365, "series of 2 grids in time")]
    [InlineData("time", "hours since 1990-01-01 00:00:00", 0, 24, "series of 2 daily grids")]
    [InlineData("year", "1", 1990, 1991, "series of 2 grids in time")]
    [InlineData("time", null, 0, 0, "series of 2 grids in time")]
    [InlineData("time", "days since 1990-01-01", 0, 10_957, null)]
    [InlineData("return_period", null, 0, 0, null)]
    public void A_dimension_says_what_its_bands_are(string name, string? units, double first, double second, string? refusal)
    {
        foreach (string axes in new[] { "lat lon", "lon lat" })
        {
            string file = Grid().Axis(name, units, first, second)
                .Variable("pr", $"{name} {axes}", NcType.Real, [80, 80, 80, 80, 90, 90, 90, 90]).Save(folder[$"{axes}.nc"]);
            var run = Ask($"{Point} 10 --r 0.4 --method chen-anchored --p24", $"10={file}#2");
            if (refusal is null)
            {
                Assert.Equal(90, run.Csv()[0]["depth_mm"], 1e-3);
            }
            else
            {
                run.IsRefused(refusal);
            }
        }
    }

    [Theory]
    [InlineData("fit FILE")]
    [InlineData("calibrate FILE")]
    [InlineData("compare --observed FILE")]
    [InlineData("grid 10=FILE --out OUT")]
    [InlineData("study FILE --mask mexico --out OUT")]
    [InlineData("contours FILE#3 --out OUT.gpkg")]
    [InlineData("maps --r 0.4 --p24 10=FILE --out OUT")]
    [InlineData("point --r 0.4 --p24 10=FILE#1 --units mm --at 19.5,-98.5")]
    [InlineData("point --r FILE#1 --p24 10=95 --p24 100=140 --at 19.5,-98.5")]
    [InlineData("inspect FILE")]
    [InlineData("inspect FILE#1")]
    public void A_stack_of_daily_grids_is_refused_as_that(string words)
    {
        using var files = new Case("netcdf-daily-stack");
        string WithPaths(string word) =>
            word.Contains("OUT") ? word.Replace("OUT", folder["o"]) : word.Replace("FILE", files["pr.nc"]);
        var run = Tool.Run([.. words.Split(' ').Select(WithPaths)]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("is a series of 5 daily grids", run.Output + run.Error);
        Assert.Contains("annual maxima", run.Output + run.Error);
        Assert.DoesNotContain("#2", run.Output + run.Error);
    }

    [Fact]
    public void A_series_is_known_in_a_GeoTIFF_and_bars_no_other_variable()
    {
        string file = Grid().Axis("time", "days since 2001-07-01", 0, 1)
            .Variable("pr", "time lat lon", NcType.Real, [80, 80, 80, 80, 90, 90, 90, 90])
            .Variable("design", "lat lon", NcType.Real, [120, 120, 120, 120]).Save(folder["two.nc"]);
        const string Rain = $"{Point} 10 --r 0.4 --method chen-anchored --p24";
        Assert.Equal(120, Ask(Rain, $"10={file}#design").Csv()[0]["depth_mm"], 1e-3);
        Ask(Rain, $"10={file}").IsRefused("series of 2 daily grids");

        GdalPrograms.Run("gdal_translate -q -a_srs EPSG:4326", $"NETCDF:\"{file}\":pr", folder["copy.tif"]);
        Ask(Rain, $"10={folder["copy.tif"]}#1").IsRefused("series of 2 daily grids");

        GdalPrograms.Run("gdal_translate -q -b 1 -b 1", folder.GeoTiff("one.tif", -100, 19, 2, [80]), folder["named.tif"]);
        folder.Write("named.tif.aux.xml", """
            <PAMDataset>
            <PAMRasterBand band="1"><Description>20010731_precipitation</Description></PAMRasterBand>
            <PAMRasterBand band="2"><Description>20010801_precipitation</Description></PAMRasterBand>
            </PAMDataset>
            """);
        Ask(Rain, $"10={folder["named.tif"]}#1").IsRefused("series of 2 daily grids");
    }

    [Theory]
    [InlineData("kg m-2 s-1", 0.0001, "R is a ratio")]
    [InlineData("mm/day", 0.4, "R is a ratio")]
    [InlineData("m", 0.12, "R is a ratio")]
    [InlineData("1", 0.0001, "at least 1/24")]
    public void Rain_is_not_R(string unit, double value, string refusal)
    {
        string file = Grid()
            .Variable("pr", "lat lon", NcType.Real, [value, value, value, value], ClassicNetCdf.Text("units", unit))
            .Save(folder["flux.nc"]);
        Ask($"{Point} 10 --p24 10=95 --p24 100=140 --r", file).IsRefused(refusal);
        Assert.Matches("--r +no", Ask("inspect", file).Succeeds().Output);
    }

    [Fact]
    public void Our_own_layers_serve_only_as_what_they_are()
    {
        const string Rain = "--r 0.4 --p24 10=100 --p24 100=150 --method chen-anchored";
        Ask($"maps {Rain} --durations 30,60,1440 --return-periods 10,100 --bounds --bbox -100,19,-98,20 --cell-size 0.5deg --out",
            folder["m"]).Succeeds();
        ProgramRun Day(string layer, string more = "") =>
            Ask($"{Point} 10 --method chen-anchored --r 0.4{more} --p24", "10=" + folder[$"m/{layer}.tif"]);
        ProgramRun Hour(string layer) => Ask(
            "point --at 19.5,-99 --durations 60 --return-periods 10 --format csv --method chen-anchored --p24 10=100 --p1",
            "10=" + folder[$"m/{layer}.tif"]);

        Assert.Equal(100, Day("depth_1440min_T10").Csv()[0]["depth_mm"], 0.01);
        Assert.Equal(40, Hour("depth_60min_T10").Csv()[0]["depth_mm"], 0.01);
        Assert.Equal(40, Hour("intensity_60min_T10").Csv()[0]["depth_mm"], 0.01);
        Day("depth_60min_T10").IsRefused("rain of 60 min", "1440 min is needed");
        Day("depth_1440min_T100").IsRefused("is for 100 years");
        Day("depth_1440min_T10_high").IsRefused("confidence bound");
        Day("intensity_1440min_T10", " --units mm").IsRefused("holds no depths");
        Day("convectivity", " --units m").IsRefused("holds no depths");
        Hour("depth_1440min_T10").IsRefused("rain of 1440 min");
        Hour("intensity_30min_T10").IsRefused("rain of 30 min");

        GdalPrograms.Run("gdal_translate -q -of netCDF", folder["m/depth_60min_T10.tif"], folder["copy.nc"]);
        Ask($"{Point} 10 --r 0.4 --p24 100=150 --p24", "10=" + folder["copy.nc"]).IsRefused("rain of 60 min");
    }

    private static ClassicNetCdf Grid() =>
        new ClassicNetCdf().Axis("lat", "degrees_north", 19, 20).Axis("lon", "degrees_east", -99.5, -98.5);
}
