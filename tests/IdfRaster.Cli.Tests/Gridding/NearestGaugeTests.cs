using System.IO.Compression;
using System.Text.Json.Nodes;

namespace IdfRaster.Cli.Tests.Gridding;

/// <summary>The stored list has gauges at 20, 20.1, 20.3 and 22 N on one meridian. A degree of it is 111.195 km.</summary>
public sealed class NearestGaugeTests : IDisposable
{
    private static readonly string[] Inputs =
    [
        "--r", "0.4", "--p24", "10=100", "--p24", "100=150",
        "--gauges", Repository.File("tests/IdfRaster.Cli.Tests/Samples/gauges-list.csv"),
    ];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_point_names_its_nearest_gauges()
    {
        var site = Point("19.9,-103", "10")["sites"]![0]!;

        var nearest = site["nearest_gauges"]!.AsArray();
        Assert.Equal(["01001", "01002", "01003"], nearest.Select(gauge => (string)gauge!["station"]!));
        Assert.Equal([11.12, 22.24, 44.48], nearest.Select(gauge => (double)gauge!["distance_km"]!));
        Assert.Equal(["high-outlier", "repeated"], nearest[0]!["flags"]!.AsArray().Select(flag => (string)flag!));
        Assert.Equal(("Presa Peñuelas, Ags.", 36), ((string)nearest[0]!["name"]!, (int)nearest[0]!["years"]!));
        Assert.Equal(0, (int)site["quality"]!);
    }

    /// <summary>The median record is 20 years.</summary>
    [Theory]
    [InlineData("19.56,-103", "80", "")]
    [InlineData("19.54,-103", "80", "far-from-gauges")]
    [InlineData("19.56,-103", "10,81", "beyond-records")]
    public void It_warns_past_each_limit(string place, string periods, string expected)
    {
        var answer = Point(place, periods);

        Assert.Equal(expected, string.Join(' ', answer["warnings"]!.AsArray().Select(warning => (string)warning!["code"]!)));
        Assert.Equal(expected == "far-from-gauges" ? 128 : 0, (int)answer["sites"]![0]!["quality"]!);
    }

    [Theory]
    [InlineData("point", "--return-periods", "100")]
    [InlineData("storm", "--duration", "60", "--step", "10", "--return-period", "100")]
    [InlineData("rate", "--duration", "60", "--depth", "59.5")]
    public void Every_answer_prints_them_and_warns(params string[] command)
    {
        var run = Tool.Run([.. command, .. Inputs, "--at", "19,-103"]).Succeeds();

        Assert.Contains(
            "01001 Presa Peñuelas, Ags.: 111.2 km, 36 years of record, 1961 to 1996, flagged high-outlier, repeated",
            run.Output,
            StringComparison.Ordinal);
        Assert.Contains("the nearest is 111.2 km away", run.Error, StringComparison.Ordinal);
        Assert.Contains("over 4 times the median record", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_workbook_has_them_in_its_notes()
    {
        Tool.Run(["point", .. Inputs, "--at", "22.1,-103", "--out", folder["p.xlsx"]]).Succeeds();

        using var book = ZipFile.OpenRead(folder["p.xlsx"]);
        using var texts = new StreamReader(book.GetEntry("xl/worksheets/sheet2.xml")!.Open());
        Assert.Contains("01004 Lejana: 11.1 km<", texts.ReadToEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_list_only_the_working_says_so()
    {
        string[] point = ["point", "mexico", "--at", "20.67,-103.35", "--durations", "60", "--return-periods", "10"];
        var plain = Tool.Run(point).Succeeds();

        Assert.DoesNotContain("--gauges", plain.Output + plain.Error, StringComparison.Ordinal);
        Assert.Contains("no list of gauges", Tool.Run([.. point, "--explain"]).Succeeds().Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_list_without_positions_is_refused() =>
        Tool.Run("point", "mexico", "--at", "20,-103", "--gauges", folder.Write("g.csv", "station,years\nA,30"))
            .IsRefused("g.csv", "lat");

    private static JsonNode Point(string place, string periods) => JsonNode.Parse(Tool.Run(
        ["point", .. Inputs, "--at", place, "--durations", "60", "--return-periods", periods, "--format", "json"])
        .Succeeds().Output)!;
}
