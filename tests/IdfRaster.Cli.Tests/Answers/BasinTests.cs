using System.Text.Json.Nodes;
using static IdfRaster.Cli.Tests.Answers.Answer;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>The basin measures 11.069 by 10.526 km, or 116.5 km². Its rain is 50 mm in an hour and 100 in a day.</summary>
public sealed class BasinTests : IDisposable
{
    private const string Rain = "--p24 10=100 --r 0.5";
    private const string Point = $"point {Rain} --return-periods 10 --durations 60,1440 --format csv";

    // By hand, with exp(-0.01 x 116.5 / 2.59) = 0.6377.
    private const double HourFactor = 1 - (0.33287 * (1 - 0.6377));
    private const double DayFactor = 1 - (0.08762 * (1 - 0.6377));

    private readonly TempFolder folder = new();

    private string[] Basin => ["--basin", folder.GeoJson("c.geojson", ("\"nombre\":\"El Salto\"", Box(-99.1, 19, -99, 19.1)))];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_basin_is_reduced_by_its_area_and_the_duration_and_says_how()
    {
        var run = Ask($"{Point} --bounds", Basin);
        var rows = run.Csv();
        var atPoint = Ask($"{Point} --bounds").Csv();

        Assert.Equal(50 * HourFactor, rows[0]["depth_mm"], 0.01);
        Assert.Equal(100 * DayFactor, rows[1]["depth_mm"], 0.01);
        Assert.Equal(HourFactor, rows[0]["areal_factor"], 2e-4);
        Assert.Equal(atPoint[0]["depth_high_mm"] * HourFactor, rows[0]["depth_high_mm"], 0.02);
        Assert.Contains("Mean over El Salto (116.5 km²)", run.Error);
        Assert.Contains("from 0.879 at 60 min to 0.968 at 1440 min", run.Error);
    }

    [Fact]
    public void A_storm_reduces_each_duration_before_it_forms_the_blocks()
    {
        var run = Ask($"storm {Rain} --return-period 10 --duration 24h --step 1h --format csv", Basin);

        Assert.Equal(50 * HourFactor, run.Csv().Max(row => row["depth_mm"]), 0.01);
        Assert.Equal(100 * DayFactor, run.Csv()[^1]["cumulative_mm"], 0.01);
        Assert.Contains("Leclerc and Schaake", run.Error);
    }

    [Fact]
    public void A_point_is_reduced_only_by_a_factor_that_is_given_and_1_leaves_a_basin_as_it_is()
    {
        Assert.Equal(Ask(Point).Output, Ask($"{Point} --areal-reduction auto").Succeeds().Output);
        Assert.Equal(Ask(Point).Output, Ask($"{Point} --areal-reduction 1", Basin).Succeeds().Output);
        Assert.Equal([45, 90], Ask($"{Point} --areal-reduction 0.9").Csv().Select(row => row["depth_mm"]));
    }

    [Fact]
    public void The_working_the_range_of_R_and_the_plot_are_the_basins_too()
    {
        string[] more = [.. Basin, "--plot", folder["c.svg"]];
        var run = Ask(
            "point --p24 10=100 --r 0.4-0.6 --durations 60 --return-periods 10 --r-range --explain --format json", more);
        var json = JsonNode.Parse(run.Succeeds().Output)!;
        var site = json["sites"]![0]!;

        Assert.Equal(116.5, (double)json["basin"]!["area_km2"]!, 0.1);
        Assert.Equal(40 * HourFactor, (double)site["values"]![0]!["depth_lower_r_mm"]!, 0.01);
        Assert.Matches(@"(?s)Mean over the basin.*Areal reduction.*P\(60, 10\) = 0\.879\d* x", (string)site["working"]!);
        Assert.Contains(Texts(folder["c.svg"]), line => line.Contains("por área: 0.879", StringComparison.Ordinal));
    }

    /// <summary>Each says 0.9 and 0.8 for an hour at 100 and 200 km², and 0.98 and 0.96 for a day.</summary>
    [Theory]
    [InlineData("area,duration,factor\n100,60,0.9\n200,60,0.8\n100,1440,0.98\n200,1440,0.96")]
    [InlineData("Duración (h);Área (ha);FRA (%)\n24;10000;98\n24;20000;96\n1;10000;90\n1;20000;80")]
    [InlineData("Factores de reducción\n\nÁrea (km²);1 h;24 h\n100;0,9;0,98\n200;0,8;0,96")]
    [InlineData("area_km2,60,1440\n200,80%,96%\n100,90%,98%")]
    [InlineData("Duration,100,200\n1h,0.9,0.8\n1 day,0.98,0.96")]
    [InlineData("duración (min),100 km2,200 km2\n60,90,80\n1440,98,96")]
    [InlineData("Área (km2) / Duración (h),1,24\n100,0.9,0.98\n200,0.8,0.96")]
    [InlineData("Área (km2),Duración (h),\n,1,24\n100,0.9,0.98\n200,0.8,0.96")]
    [InlineData("Duración (h),Área (km2),\n,100,200\n1,0.9,0.8\n24,0.98,0.96")]
    public void A_regional_table_gives_the_same_however_it_is_laid_out(string table)
    {
        var rows = WithTable(table).Csv();

        Assert.Equal(50 * (0.9 - (0.1 * 0.165)), rows[0]["depth_mm"], 0.01);
        Assert.Equal(100 * (0.98 - (0.02 * 0.165)), rows[1]["depth_mm"], 0.01);
    }

    [Theory]
    [InlineData("Área,Factor de reducción por área\n100,0.9\n200,0.8", 0.8835, 0.8835, "")]
    [InlineData("duration,arf\n1h,0.7\n24h,0.9", 0.7, 0.9, "")]
    [InlineData("area,1h,24h\n50,0.9,0.95", 0.9, 0.95, "go up to 50 km²")]
    [InlineData("duration,arf\n1h,0.9\n24h,0.4", 0.9, 0.9, "The greater was used")]
    public void A_table_may_lack_an_axis_or_stop_short(string table, double hour, double day, string warning)
    {
        var run = WithTable(table);

        Assert.Equal([hour, day], run.Csv().Select(row => row["areal_factor"]), (one, other) => Math.Abs(one - other) < 2e-4);
        Assert.Contains(warning, run.Error);
    }

    [Theory]
    [InlineData("area,1h\n100,0.9\n200,8.0\n300,0.7", "line 3")]
    [InlineData("area,1h\n100,12\n200,20", "grow with the area")]
    [InlineData("area,1,6,24\n100,0.9,0.95,0.98", "look like hours")]
    [InlineData("area,tr,factor\n100,10,0.9\n100,50,0.85", "second factor")]
    [InlineData("area (acres),1h\n100,0.9", "no known unit of area")]
    [InlineData("lat,lon\n19,-99", "area, duration and factor")]
    public void A_table_that_could_mislead_is_refused(string table, string phrase) => WithTable(table).IsRefused(phrase);

    [Theory]
    [InlineData("--basin c.shp --at 19,-99", "--at or --basin, not both")]
    [InlineData("--basin c.shp --sites s.csv", "--sites or --basin, not both")]
    [InlineData("--where a=1", "Add --basin")]
    [InlineData("--areal-reduction t.csv", "needs the basin's area")]
    [InlineData("--areal-reduction 10%", "write 0.9")]
    public void Choices_that_do_not_go_together_are_refused(string options, string phrase) =>
        Ask($"{Point} {options}").IsRefused(phrase);

    private ProgramRun WithTable(string table)
    {
        File.WriteAllText(folder["fra.csv"], table);
        return Ask(Point, [.. Basin, "--areal-reduction", folder["fra.csv"]]);
    }
}
