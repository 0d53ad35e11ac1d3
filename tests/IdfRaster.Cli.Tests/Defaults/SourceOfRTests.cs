using System.Text.Json.Nodes;
using static System.FormattableString;
using static IdfRaster.Cli.Tests.Answers.Answer;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Defaults;

/// <summary>Where R comes from, what is taken from a zone, and what is said of both.</summary>
public sealed class SourceOfRTests : IDisposable
{
    private const string Point = "point --format json --durations 60 --return-periods 10";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>The gauges lie in Zacatecas's high zone, where the rain's 0.51 is held at 0.55, or else in Brazil.</summary>
    [Theory]
    [InlineData(24.3, -103.2, 12, 0.33, "interpolated between the recording gauges")]
    [InlineData(24.3, -103.2, 4, 0.55, "bundled zones")]
    [InlineData(-20, -50, 12, 0.33, "interpolated between the recording gauges")]
    [InlineData(-20, -50, 4, 0.33, "mean at 4 recording gauges")]
    public void It_follows_the_gauges_and_the_country(double south, double west, int recorders, double r, string said)
    {
        var answer = Json(Ask(Point, Grids(south, west, recorders), "--at", Invariant($"{south + 0.2},{west + 0.2}")));

        Assert.Equal(r, R(answer), 1e-4);
        Assert.Contains(said, (string)answer["settings"]!);
    }

    [Fact]
    public void Abroad_the_rain_gives_it_only_when_asked()
    {
        string grids = Grids(-20, -50, recorders: 0);

        Ask($"{Point} --at -19.8,-49.8", grids).IsRefused("No R was given", "--r rain", "--r mexico");
        Assert.Equal(0.51, R(Json(Ask($"{Point} --at -19.8,-49.8 --r rain", grids))), 1e-4);
    }

    [Fact]
    public void A_few_gauges_give_it_when_asked() =>
        Assert.Equal(0.33, R(Json(Ask($"{Point} --at 24.5,-103 --r gauges", Grids(24.3, -103.2, recorders: 4)))), 1e-4);

    /// <summary>With 100 mm the rain's law gives 0.51.</summary>
    [Theory]
    [InlineData(-103, "", 0.51, "zones' ranges blended over 10 km")]
    [InlineData(-103, " --r-field medido", 0.42, "the field 'medido'")]
    [InlineData(-103, " --r-field clase", 0.51, "estimated from the 24-hour depth")]
    [InlineData(-103, " --r-bound mid --r-blend 0", 0.46, "the middle of its range")]
    [InlineData(10, "", 0.46, "the middle of its range")]
    public void A_zone_gives_its_named_value_or_what_suits_its_country(double west, string options, double r, string said)
    {
        const string Fields = "\"r_min\":0.37,\"r_max\":0.55,\"medido\":0.42,\"clase\":\"media\"";
        string zones = folder.GeoJson("z.geojson", (Fields, Box(west, 24, west + 1, 25)));

        var answer = Json(Ask($"{Point} --p24 10=100{options}", "--r", zones, "--at", Invariant($"24.5,{west + 0.5}")));

        Assert.Equal(r, R(answer), 1e-4);
        Assert.Contains(said, (string)answer["settings"]!);
    }

    [Fact]
    public void A_zone_that_the_blend_washes_out_is_named_where_it_is_read()
    {
        string zones = folder.GeoJson(
            "z.geojson",
            ("\"name\":\"Llano\",\"r\":0.3", Box(-104, 23, -101, 26)),
            ("\"name\":\"Cerro\",\"r\":0.6", Box(-103, 24, -102.95, 24.05)));
        string Warnings(string words) => Ask($"{words} --p24 10=100 --return-periods 10 --r", zones).Succeeds().Error;

        Assert.Contains("too small to keep its R anywhere: feature 2 (Cerro).", Warnings("point --at 24.02,-102.98"));
        Assert.DoesNotContain("too small", Warnings("point --at 25,-102"));
        Assert.DoesNotContain("too small", Warnings("point --at 24.02,-102.98 --r-blend 0"));
        Assert.Contains("(Cerro)", Ask("maps --p24 10=100 --durations 60 --r", zones, "--out", folder["m"]).Succeeds().Error);
    }

    private static JsonNode Json(ProgramRun run) => JsonNode.Parse(run.Succeeds().Output)!;

    private static double R(JsonNode answer) => (double)answer["sites"]![0]!["r"]!;

    private string Grids(double south, double west, int recorders)
    {
        var rows = Enumerable.Range(0, 12).Select(gauge => Invariant(
            $"E{gauge},{south + (gauge / 4 * 0.2)},{west + (gauge % 4 * 0.2)},100,{(gauge < recorders ? "0.33" : "")}"));
        string table = folder.Write("e.csv", string.Join('\n', rows.Prepend("clave,lat,lon,T10,r")));
        Ask("grid --cell-size 0.1deg", table, "--out", folder["grids"]).Succeeds();
        return folder["grids"];
    }
}
