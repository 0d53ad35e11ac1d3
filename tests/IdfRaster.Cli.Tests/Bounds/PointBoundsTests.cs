using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Answers;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Bounds;

public sealed class PointBoundsTests : IDisposable
{
    private const string Numbers = "point --r 0.4 --p24 10=100 --return-periods 10 --bounds";
    private const string Puebla = "--at 19.04,-98.2 --return-periods 10 --durations 60,1440 --bounds --explain";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Percentages_give_the_four_columns()
    {
        // s² = 0.1² + 0.2² + 0.063² at the hour, and s = 0.1 for the day.
        var rows = Ask($"{Numbers} --durations 60,1440 --p24-error 10% --r-error 20% --format csv --method chen-anchored").Csv();
        Assert.Equal(27.297, rows[0]["depth_low_mm"], 0.002);
        Assert.Equal(58.615, rows[0]["depth_high_mm"], 0.002);
        Assert.Equal(84.833 / 24, rows[1]["intensity_low_mm_h"], 0.001);
        Assert.Equal(117.878 / 24, rows[1]["intensity_high_mm_h"], 0.001);
    }

    [Fact]
    public void A_grid_of_errors_is_in_the_depths_unit_and_takes_their_factors()
    {
        string errors = folder.GeoTiff("error.tif", -100, 19, 1, [1]);
        var row = Ask(
            "point --r 0.4 --p24 10=10 --units cm --daily-factor 1.13 --climate-factor 2 --at 19.5,-99.5 --durations 1440 "
            + "--return-periods 10 --bounds --format csv --p24-error", "10=" + errors).Csv()[0];
        Assert.Equal(2.26 * 117.878, row["depth_high_mm"], 0.01);
    }

    [Fact]
    public void Inputs_with_no_known_error_are_said_to_take_the_bundled_regions()
    {
        // At 10 years the region states 19 %, and its sampling error lies within its nugget: 100 exp(-1.645 x 0.19).
        var json = JsonNode.Parse(Ask($"{Numbers} --durations 1440 --format json").Succeeds().Output)!;
        Assert.Equal(2, json["warnings"]!.AsArray().Count(warning => (string)warning!["code"]! == "error-assumed"));
        Assert.Equal(73.160, (double)json["sites"]![0]!["values"]![0]!["depth_low_mm"]!, 0.002);
        Assert.Contains("los límites suponen", Ask($"{Numbers} --lang es").Succeeds().Error);
    }

    [Theory]
    [InlineData("mexico", "R: 20.0 %, that which comes with its data", false)]
    [InlineData("mexico --r 0.4", "R: 20.0 %, assumed", false)]
    [InlineData("mexico --r media --r-bound mid", "R: 11.6 %, from the range", false)]
    [InlineData("mexico --r-error 5%", "R: 5.0 %, as stated", false)]
    [InlineData("mexico --r-from-rain", "estimating it from the rain", false)]
    [InlineData("mexico --r-from-elevation 2000", "estimating it from the elevation", false)]
    [InlineData("mexico --p1 10=40", "P60: 20.0 %, assumed", false)]
    [InlineData("mexico --p24 10=100", "R: 20.0 %, that which comes with its data", true)]
    [InlineData("--r mexico --p24 10=100", "R: 20.0 %, that which comes with its data", true)]
    public void A_regions_error_goes_with_its_input(string inputs, string ofR, bool dayIsAssumed)
    {
        string working = Ask($"point {inputs} {Puebla}").Succeeds().Output;
        Assert.Contains(ofR, working);
        Assert.Equal(dayIsAssumed, working.Contains("P24 has no known error"));
    }

    [Theory]
    [InlineData("--p24-error 15", "such as 15%")]
    [InlineData("--r-error 0.05", "such as 15%")]
    [InlineData("--r-error 150%", "from 0 to 100")]
    [InlineData("--p24-error 10% --p24-error 100=20%", "two errors for one return period")]
    [InlineData("--p24-error 10=10% --p24-error 10=20%", "two errors for one return period")]
    public void An_unclear_error_is_refused(string errors, string phrase) => Ask($"{Numbers} {errors}").IsRefused(phrase);

    [Fact]
    public void A_grid_that_cannot_serve_is_refused()
    {
        string grid = folder.GeoTiff("error.tif", -100, 19, 1, [12]);
        Ask($"{Numbers} --at 19.5,-99.5 --p24-error", grid).IsRefused("with no return period");
        Ask($"{Numbers} --at 19.5,-99.5 --r-error", grid).IsRefused("too great for a standard error");
        Ask($"{Numbers} --at 25,-99.5 --p24-error", "10=" + grid).IsRefused("error.tif gives no error at 25, -99.5");
        Ask($"{Numbers} --p24-error", "10=" + grid).IsRefused("--at");
    }

    [Fact]
    public void A_regions_grids_of_errors_are_needed_only_for_bounds()
    {
        string region = folder.Write("region.toml", "format = 1\nr = 0.4\np24.10 = 100\np24_error.10 = \"datos\\no.tif\"\n");
        Assert.DoesNotContain("no effect", Ask("point", region).Succeeds().Error);
        Ask("point --bounds --at 19,-99", region).IsRefused("no.tif");
        Assert.Contains("no effect without --bounds", Ask("point --r-error 5%", region).Succeeds().Error);
    }

    [Fact]
    public void A_stored_region_that_states_errors_opens()
    {
        // At the hour, D² = 0.2² - 0.12² + 0.15², and s² = D² + 0.1² - 2 x 0.5 x 0.1 D + 0.063² = 0.20034².
        string region = Repository.File("tests/IdfRaster.Cli.Tests/Samples/region-errors-format-1.toml");
        var row = Ask("point --bounds --method chen-anchored --durations 60 --return-periods 10 --format csv", region).Csv()[0];
        Assert.Equal(55.613, row["depth_high_mm"], 0.005);
    }

    [Theory]
    [InlineData("kriging", "10 = \"standard_error_T10.tif\"")]
    [InlineData("idw", "[p24_error]")]
    public void Grid_states_its_errors_and_those_of_the_intervals(string method, string line)
    {
        // ln(1.2 / 0.8) / (2 x 1.645) = 12.3 %
        var rows = Enumerable.Range(0, 12).Select(gauge => (Gauge: gauge, Depth: 100 + (10 * (gauge * 7 % 5))))
            .Select(row => $"G{row.Gauge},{19 + (row.Gauge / 4)},{-100 + (row.Gauge % 4)},{row.Depth},"
                + $"{row.Depth * 8 / 10},{row.Depth * 12 / 10},90,0.{(4000 / row.Depth) + (row.Gauge % 2)}");
        string table = folder.Write(
            "gauges.csv", string.Join('\n', rows.Prepend("station,lat,lon,T10,T10_low,T10_high,confidence_percent,r")));
        Ask($"grid --method {method} --cell-size 0.5deg", table, "--out", folder["grids"]).Succeeds();

        string region = File.ReadAllText(folder["grids/region.toml"]);
        Assert.Contains(line, region);
        Assert.Contains("[p24_sampling_error]\n10 = \"12.3%\"", region);
        Assert.Contains("r_error_correlation = -0.5", region);
        var run = Ask("point --at 20,-99 --return-periods 10 --bounds --explain", folder["grids"]).Succeeds();
        Assert.DoesNotContain("exact", run.Output + run.Error);
    }
}
