using System.Text.Json;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

public sealed class PlaceTests
{
    private const string Point = "point mexico --durations 60 --return-periods 10";

    /// <summary>GeoNames has Hermosillo at 29.1026, -110.97732.</summary>
    [Fact]
    public void A_name_gives_the_table_of_its_coordinates_and_says_where_that_is()
    {
        var named = Ask(Point, "--format", "csv", "--at", "Hermosillo, Son.").Succeeds();
        Assert.Equal(Ask(Point, "--format", "csv", "--at", "29.1026,-110.9773").Succeeds().Output, named.Output);
        Assert.Contains("Hermosillo, Sonora (29.1026, -110.9773)", named.Error);
        Assert.Contains("GeoNames, CC BY 4.0", named.Error);
    }

    [Theory]
    [InlineData(Point)]
    [InlineData("rate mexico --depth 40 --duration 1h")]
    [InlineData("storm mexico --duration 1h --step 10min --return-period 10")]
    public void Every_answer_names_the_place(string command) =>
        Assert.Contains("Ciudad de México (19.4285, -99.1277)", Ask(command, "--at", "CDMX").Succeeds().Output);

    /// <summary>UTM zone 14 has its false easting on 99° W, and the parallel of 20° lies 2,211,481.31 m north on it.</summary>
    [Fact]
    public void Projected_coordinates_are_turned_into_degrees()
    {
        var run = Ask(Point + " --format json --at 500000,2211481.31 --at-crs EPSG:32614").Succeeds();
        var site = JsonDocument.Parse(run.Output).RootElement.GetProperty("sites")[0];
        Assert.Equal(20, site.GetProperty("lat").GetDouble(), 1e-6);
        Assert.Equal(-99, site.GetProperty("lon").GetDouble(), 1e-6);
        Assert.Equal("X = 500000, Y = 2211481.31, EPSG:32614", site.GetProperty("place").GetString());
    }

    /// <summary>The degrees are gdaltransform's, or worked out by hand. 11S could also be in the South Pacific.</summary>
    [Theory]
    [InlineData("20° 35' 19.7\" N 100° 23' 23.6\" W", 20.588806, -100.389889)]
    [InlineData("11S 520000 3590000", 32.446964, -116.787221)]
    [InlineData("2500000 800000 EPSG:6372", 19.196549, -102)]
    public void A_pasted_position_is_answered(string text, double latitude, double longitude)
    {
        var run = Ask(Point, "--format", "json", "--at", text).Succeeds();
        var site = JsonDocument.Parse(run.Output).RootElement.GetProperty("sites")[0];
        Assert.Equal(latitude, site.GetProperty("lat").GetDouble(), 2e-6);
        Assert.Equal(longitude, site.GetProperty("lon").GetDouble(), 2e-6);
    }

    [Theory]
    [InlineData("--at 355000,2277000", "--at \"14N 355000 2277000\"  (20.586458,-100.391286; near ")]
    [InlineData("--at 2800000,1829000", "EPSG:6372")]
    [InlineData("--at Guadalaj", "--at \"Guadalajara, Jalisco\"")]
    [InlineData("--at 2211481,500000 --at-crs EPSG:32614", "easting first")]
    [InlineData("--at 20,-99 --at-crs EPSG:32614", "For degrees leave it out")]
    [InlineData("--at -99,20 --at-crs EPSG:4326", "For degrees leave it out")]
    [InlineData("--at Colima --at-crs EPSG:32614", "needs two numbers")]
    [InlineData("--at-crs EPSG:32614", "needs two numbers")]
    [InlineData("--at San Luis Potosí", "--at \"San Luis Potosí\"")]
    [InlineData("--at Ciudad de México", "--at \"Ciudad de México\"")]
    [InlineData("--at Toluca, México", "--at \"Toluca, México\"")]
    [InlineData("--at Matamoros", "--at \"Matamoros, Coahuila\"")]
    [InlineData("--at Hermosiyo", "--at \"Hermosillo, Sonora\"")]
    public void A_slip_is_refused_with_its_remedy(string options, string remedy) => Ask($"{Point} {options}").IsRefused(remedy);

    [Fact]
    public void The_region_may_follow_a_name() => Assert.Contains("At Colima, Colima", Ask("point --at Colima mexico").Output);
}
