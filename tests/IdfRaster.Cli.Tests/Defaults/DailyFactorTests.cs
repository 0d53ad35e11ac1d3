using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Reading;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Defaults;

/// <summary>The daily factor belongs to each gauge and each source, and is applied once.</summary>
public sealed class DailyFactorTests : IDisposable
{
    private static readonly string Bundled = Repository.File("regions/mexico/p24_T10.tif");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("max_mm", "", 1.13)]
    [InlineData("24 h", "", 1.13)]
    [InlineData("1440 min", "", 1)]
    [InlineData("24 h,1 h", ",5", 1)]
    [InlineData("24 h,30 min", ",5", 1)]
    [InlineData("24 h,1 h", ",", 1.13)]
    [InlineData("24 h,factor_to_apply", ",1.11", 1.11)]
    public void A_gauge_takes_that_of_its_kind_and_keeps_it_in_the_table_of_its_maxima(
        string headings, string more, double factor)
    {
        var years = Enumerable.Range(1, 5).Select(year => $"{1990 + year},{10 * year}{more}");
        string records = folder.Write("a.csv", string.Join('\n', years.Prepend($"year,{headings}")));

        Ask("fit --min-years 5", records, "--out", folder["fits.csv"], "--maxima", folder["maxima.csv"]).Succeeds();
        Ask("fit --min-years 5", folder["maxima.csv"], "--out", folder["again.csv"]).Succeeds();

        Assert.All(["fits.csv", "again.csv"], table => Assert.Equal(30 * factor, Csv(folder[table])[0]["mean_mm"], 0.005));
        Assert.Equal(factor, Csv(folder["fits.csv"])[0]["daily_factor"]);
    }

    [Fact]
    public void One_daily_gauge_puts_none_on_the_recording_gauges()
    {
        using var files = new Case("one-daily-gauge");
        files.Run("fit recording.csv --out out-a.csv").Succeeds();
        var run = files.Run("fit recording.csv daily.csv --out out-b.csv").Succeeds();

        var (alone, both) = (Csv(files["out-a.csv"]), Csv(files["out-b.csv"]));
        Assert.Equal([.. Enumerable.Repeat(1.0, 14), 1.13], both.Select(gauge => gauge["daily_factor"]).Order());
        Assert.Equal(alone.Select(gauge => gauge["r"]), both.Select(gauge => gauge["r"]).Where(double.IsFinite));
        Assert.Contains("1 at 14 gauges, with a recorder's maxima; 1.13 at 1 gauge", run.Error);

        files.Run("grid out-b.csv --mask area.geojson --out out-grids").Succeeds();
        Assert.Contains("from 1 to 1.13, by gauge", files.Run("point out-grids --at -23.5,-46.6").Succeeds().Output);
    }

    [Fact]
    public void A_number_beside_a_grid_is_not_said_to_hold_the_grids()
    {
        var answer = Beside(Bundled);

        Assert.Contains("Daily factor: 1.13 in p24_T10.tif; none in T100 = 260.", (string)answer["settings"]!);
        Assert.Null(answer["daily_factor"]);
        Assert.Equal(260, Depth(answer, 1));
    }

    [Fact]
    public void A_factor_that_is_given_goes_to_the_sources_that_hold_none()
    {
        var answer = Beside(Bundled, "--daily-factor", "1.13");

        Assert.Equal(Depth(Beside(Bundled), 0), Depth(answer, 0));
        Assert.Equal(260 * 1.13, Depth(answer, 1), 0.001);
        Assert.Equal(1.13, (double)answer["daily_factor"]!);
    }

    private static double Depth(JsonNode answer, int period) => (double)answer["sites"]![0]!["values"]![period]!["depth_mm"]!;

    private static JsonNode Beside(string grid, params string[] options) => JsonNode.Parse(Ask(
        "point --at 25.68,-100.32 --p24 100=260 --durations 1440 --return-periods 10,100 --format json",
        ["--p24", $"10={grid}", .. options]).Succeeds().Output)!;
}
