using System.Globalization;
using System.Text;
using static IdfRaster.Cli.Tests.Answers.Answer;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Answers;

public sealed class StormTests : IDisposable
{
    private const string Storm = "storm --p24 10=100 --return-period 10 --method chen-anchored";
    private const string Hour = $"{Storm} --r 0.675 --duration 1h --step 5";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("0", 0)]
    [InlineData("0.25", 2)]
    [InlineData("0.5", 5)]
    [InlineData("1", 11)]
    public void The_storm_holds_the_design_depth_of_each_duration(string peak, int block)
    {
        var rows = Ask($"{Hour} --peak {peak} --format csv").Csv();
        double[] depths = [.. rows.Select(row => row["depth_mm"])];
        Assert.Equal(20.139, depths[block], 0.001);
        Assert.Equal(12 * 20.139, rows[block]["intensity_mm_h"], 0.01);
        Assert.Equal(40.604, Enumerable.Range(0, 10).Max(first => depths[first..(first + 3)].Sum()), 0.001);
        Assert.Equal(67.5, depths.Sum(), 1e-9);
        Assert.Equal((55, 60, 67.5), (rows[^1]["start_min"], rows[^1]["end_min"], rows[^1]["cumulative_mm"]));
    }

    [Fact]
    public void The_files_agree_and_hold_the_areal_reduction()
    {
        string[] files = ["--out", folder["t.csv"], "--swmm", folder["t.dat"], "--plot", folder["t.svg"]];
        Ask($"{Storm} --r 0.675 --duration 24h --step 30 --areal-reduction 0.8", files).Succeeds();

        string[][] series = [.. File.ReadLines(folder["t.dat"]).Where(line => line[0] != ';').Select(line => line.Split(' '))];
        Assert.Equal(["0:00", "0:30", "24:00"], [series[0][0], series[1][0], series[^1][0]]);
        Assert.Equal(80, series.Sum(entry => double.Parse(entry[1], CultureInfo.InvariantCulture)) / 2, 1e-3);
        Assert.Equal(80, Csv(folder["t.csv"]).Sum(row => row["depth_mm"]), 1e-9);
        Assert.Contains("Factor de reducción por área: 0.8.", Texts(folder["t.svg"]));
    }

    [Theory]
    [InlineData("2027-06-30 23:30")]
    [InlineData("30Jun2027, 23:30")]
    [InlineData("30/06/2027 11:30 p. m.")]
    public void A_start_adds_the_time_at_the_end_of_each_block(string start)
    {
        string[] lines = Ask($"{Hour} --format csv --start", start).Succeeds().Output.TrimEnd().Split('\n');
        string[] times = Array.ConvertAll(lines, line => line.Split(',')[^1]);

        Assert.Equal(
            ["time", "2027-06-30 23:35", "2027-07-01 00:00", "2027-07-01 00:30"], [times[0], times[1], times[6], times[12]]);
    }

    [Fact]
    public void The_workbook_opens_on_a_sheet_for_people_with_the_place_and_the_notice()
    {
        const string AtPlace = "storm mexico --at 19.43,-99.13 --duration 1h --step 30 --return-period 10";
        Ask($"{AtPlace} --areal-reduction 0.9 --lang es --out", folder["t.xlsx"]).Succeeds();
        using var book = new ClosedXML.Excel.XLWorkbook(folder["t.xlsx"]);

        Assert.Equal("Tormenta", book.Worksheets.Single(sheet => sheet.TabActive).Name);
        Assert.Matches(@"(?s)19\.43, -99\.13.*diseño.*Lámina \(mm\).*por área: 0\.9", Sheet(folder["t.xlsx"], "Tormenta"));
        Assert.Matches(@"\n60,[\d.]+,0\.9,", Sheet(folder["t.xlsx"], "Reducción por área"));
        Assert.StartsWith("start_min,end_min", Sheet(folder["t.xlsx"], "results"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_stays_a_comment_that_swmm_can_read()
    {
        string name = $"Río\\n0:00 999 {new string('ñ', 1200)}";
        string basin = folder.GeoJson("cuenca.geojson", ($"\"nombre\":\"{name}\"", Box(-103.5, 20.6, -103.4, 20.7)));
        Ask(Hour, Sample("own-files"), "--basin", basin, "--swmm", folder["t.dat"]).Succeeds();

        string[] lines = File.ReadAllLines(folder["t.dat"]);
        Assert.Equal(13, lines.Count(line => line[0] != ';'));
        Assert.All(lines, line => Assert.True(Ascii.IsValid(line) && line.Length < 200));
        Assert.All(lines.SelectMany(line => line.Split(' ')), word => Assert.True(word.Length < 50));
        Assert.Contains(lines, line => line.Contains("Rio 0:00", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.Contains("Synthetic example", StringComparison.Ordinal));
    }

    [Fact]
    public void A_basin_gets_the_mean_of_its_depths_by_area()
    {
        string zones = folder.GeoJson(
            "r.geojson", ("\"r\":0.285", Box(-101, 19, -99.75, 20)), ("\"r\":0.675", Box(-99.75, 19, -98, 20)));
        string basins = folder.GeoJson("c.geojson", ("\"n\":1", Box(-100, 19, -99, 20)), ("\"n\":2", Box(-99, 19, -98, 20)));
        string[] files = ["--r", zones, "--r-blend", "0", "--basin", basins, "--areal-reduction", "1"];

        var first = Ask($"{Storm} --duration 1h --step 15 --format csv --where n=1", files);
        Assert.Equal((0.25 * 28.5) + (0.75 * 67.5), first.Csv()[^1]["cumulative_mm"], 0.01);
        Assert.Equal((0.25 * 15.199) + (0.75 * 40.604), first.Csv()[1]["depth_mm"], 0.01);
        Assert.Contains("No areal reduction", first.Error);

        var both = Ask($"{Storm} --duration 1h --step 15 --format csv", files);
        Assert.Equal((0.125 * 28.5) + (0.875 * 67.5), both.Csv()[^1]["cumulative_mm"], 0.2);
        Assert.Contains("2 polygons of c.geojson were taken together", both.Error);
    }

    [Fact]
    public void A_basin_that_leaves_the_data_is_warned_of_or_refused()
    {
        string zones = folder.GeoJson("r.geojson", ("\"r\":0.5", Box(-100, 19, -99, 20)));
        string Basin(double west) => folder.GeoJson("c.geojson", ("", Box(west, 19, west + 1, 20)));
        ProgramRun Over(double west) => Ask($"{Storm} --duration 1h --step 1h --r", zones, "--basin", Basin(west));

        Assert.Contains("depths for 80 % of", Over(-100.2).Succeeds().Error);
        Over(-100.7).IsRefused("30 %", "too little");
        Over(-110).IsRefused("no data");
    }

    [Theory]
    [InlineData("--duration 1h --step 7", "not a whole number of steps")]
    [InlineData("--duration 10 --step 1h", "not a whole number of steps")]
    [InlineData("--duration 1h --step 1", "--extrapolate")]
    [InlineData("--duration 24h --step 0.001", "longer --step")]
    [InlineData("--duration 1h --step 5 --peak 50", "--peak must be from 0 to 1")]
    [InlineData("--duration 1h --step 5 --areal-reduction 90", "--areal-reduction must be")]
    [InlineData("--duration 1h --step 5 --at 19,-99 --basin c.shp", "not both")]
    [InlineData("--duration 1h --step 5 --start 01/06/2027", "with the year first")]
    [InlineData("--duration 1h --step 5 --start 2027-02-30", "with the year first")]
    [InlineData("--duration 1h --step 5 --start 2027-06-01T25:00", "with the year first")]
    [InlineData("--duration 1h --step 5 --out t.dat", "--swmm")]
    [InlineData("--duration 1h --step 5 --where a=1", "--basin")]
    public void Bad_storms_are_refused(string options, string phrase) => Ask($"{Storm} --r 0.5 {options}").IsRefused(phrase);
}
