using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Maps;
using MathNet.Numerics.Distributions;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Inputs;

/// <summary>Blending zones, and the warning near a border where they are not blended.</summary>
public sealed class ZoneBorderTests : IDisposable
{
    private const double KilometresPerDegree = 111.195;

    private static readonly string[] Unblended = ["--r-blend", "0", "--method", "chen-anchored"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>Across a straight border, the blend is the normal distribution function, taken from its table.</summary>
    [Theory]
    [InlineData(0, -100, "10km", 0, 0.5)]
    [InlineData(0, -100, "10km", 10, 0.8413)]
    [InlineData(20, -100, "10km", -5, 0.3085)]
    [InlineData(60, 15, "10km", 10, 0.8413)]
    [InlineData(-45, -70, "2000m", -4, 0.0228)]
    [InlineData(20, -100, "0.5km", 0.5, 0.8413)]
    [InlineData(20, -100, "10km", 60, 1)]
    public void The_blend_is_a_Gaussian_in_true_distance(double latitude, double longitude, string blend, double km, double share)
    {
        var (west, south, east, north) = (longitude - 2, latitude - 2, longitude + 2, latitude + 2);
        string sideBySide = Zones("ew", Box(west, south, longitude, north), Box(longitude, south, east, north));
        string stacked = Zones("ns", Box(west, south, east, latitude), Box(west, latitude, east, north));
        double degrees = km / KilometresPerDegree;
        double eastward = longitude + (degrees / Math.Cos(double.DegreesToRadians(latitude)));
        Assert.Equal(0.3 + (0.4 * share), R(Point(sideBySide, latitude, eastward, "--r-blend", blend)), 0.004);
        Assert.Equal(0.3 + (0.4 * share), R(Point(stacked, latitude + degrees, longitude, "--r-blend", blend)), 0.004);
    }

    /// <summary>Places far from every border are passed over, so try those at each distance from a slanting one.</summary>
    [Fact]
    public void It_is_a_Gaussian_at_any_distance_from_a_long_slanting_border()
    {
        string zones = Zones(
            "slant",
            """{"type":"Polygon","coordinates":[[[-1,-1],[1,1],[-1,1],[-1,-1]]]}""",
            """{"type":"Polygon","coordinates":[[[-1,-1],[1,-1],[1,1],[-1,-1]]]}""");
        var random = new Random(5);
        for (int trial = 0; trial < 40; trial++)
        {
            double latitude = random.NextDouble() - 0.5;
            double deviations = (trial - 20) / 4.0;
            double longitude = latitude + (deviations * 0.5 * Math.Sqrt(2) / KilometresPerDegree);
            double expected = 0.3 + (0.4 * Normal.CDF(0, 1, deviations));
            Assert.Equal(expected, R(Point(zones, latitude, longitude, "--r-blend", "0.5km")), 0.004);
        }
    }

    [Fact]
    public void It_crosses_the_180th_meridian()
    {
        string zones = Zones("fiji", Box(178, -1, 180, 1), Box(-180, -1, -178, 1));
        Assert.Equal(0.3 + (0.4 * 0.8413), R(Point(zones, 0, -180 + (10 / KilometresPerDegree), "--r-blend", "10km")), 0.004);
        Assert.Equal(0.3 + (0.4 * 0.1587), R(Point(zones, 0, 180 - (10 / KilometresPerDegree), "--r-blend", "10km")), 0.004);
    }

    [Fact]
    public void The_sea_neither_dilutes_R_nor_gains_one()
    {
        var set = MapSet.Make(folder,
            ["--r", TwoZones(), "--r-blend", "5km", "--p24", "10=100", "--bbox", "-102,20,-100.5,20.5", "--cell-size", "0.1deg",
                .. MapSet.OneLayer]);
        Assert.Equal([-9999, 0.3f], set.R.Distinct());
        Assert.Equal(25, set.R.Count(r => r > 0));
    }

    [Fact]
    public void Projected_zones_blend_as_those_in_degrees_do()
    {
        Run("ogr2ogr -segmentize 0.01 -t_srs EPSG:6372", folder["lambert.gpkg"], TwoZones());
        Assert.Equal(
            R(Point(TwoZones(), 20, -99.95, "--r-blend", "10km")),
            R(Point(folder["lambert.gpkg"], 20, -99.95, "--r-blend", "10km")),
            0.002);
    }

    [Fact]
    public void A_place_near_a_border_is_told_the_depth_across_it()
    {
        // 0.04 degrees is 4.18 km there, and the hour is R times 150 mm.
        string warning = Assert.Single(BorderWarnings(Point(TwoZones(), 20, -100.04, Unblended)));
        Assert.Contains("4.18 km from a zone where R is 0.7, not 0.3", warning);
        Assert.Contains("60 min and 100 years is 105.0 mm, not 45.0", warning);
        Assert.Single(BorderWarnings(Point(TwoZones(), 20, -100, Unblended)));
    }

    [Theory]
    [InlineData(-100.05, "0")] // 5.2 km from the border
    [InlineData(-100.99, "0")] // beside the sea
    [InlineData(-100.01, "10km")]
    public void Other_places_are_not(double longitude, string blend) =>
        Assert.Empty(BorderWarnings(Point(TwoZones(), 20, longitude, "--r-blend", blend)));

    [Fact]
    public void A_border_that_a_later_zone_covers_is_none()
    {
        string zones = Zones("covered", Box(-101, 19, -100, 21), Box(-100.5, 19, -99, 21));
        Assert.Empty(BorderWarnings(Point(zones, 20, -100.01, Unblended)));
        Assert.Single(BorderWarnings(Point(zones, 20, -100.49, Unblended)));
    }

    [Theory]
    [InlineData("10")]
    [InlineData("-5km")]
    [InlineData("10m")]
    public void A_blend_needs_a_sensible_distance(string blend) =>
        Tool.Run("point", "--r", "0.4", "--p24", "10=100", "--r-blend", blend).IsRefused("--r-blend", "such as 10km");

    private static double R(JsonNode answer) => (double)answer["sites"]![0]!["r"]!;

    private static IEnumerable<string> BorderWarnings(JsonNode answer) => answer["warnings"]!.AsArray()
        .Where(warning => (string)warning!["code"]! == "near-zone-border")
        .Select(warning => (string)warning!["message"]!);

    private static JsonNode Point(string zones, double latitude, double longitude, params string[] options) =>
        JsonNode.Parse(Tool.Run(
        [
            "point", "--r", zones, "--p24", "10=100", "--p24", "100=150", "--format", "json",
            "--at", FormattableString.Invariant($"{latitude:F7},{longitude:F7}"), .. options,
        ]).Succeeds().Output)!;

    private string TwoZones() => Zones("two", Box(-101, 19, -100, 21), Box(-100, 19, -99, 21));

    private string Zones(string name, string low, string high) =>
        folder.GeoJson(name + ".geojson", ("\"r\":0.3", low), ("\"r\":0.7", high));
}
