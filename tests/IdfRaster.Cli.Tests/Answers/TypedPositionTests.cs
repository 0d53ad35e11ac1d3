using System.Text.Json.Nodes;
using IdfRaster.Gis.Answers;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>
/// Each row of typed-positions.json is a text, and what it means: degrees, some places to choose among, or nothing. The
/// degrees of UTM are gdaltransform's. The web atlas's scripts are held to the same rows.
/// </summary>
public sealed class TypedPositionTests
{
    public static string Table => Repository.File("tests/IdfRaster.Cli.Tests/Answers/typed-positions.json");

    /// <summary>There are data within these degrees, W,S,E,N: Mexico, less the zones at its two ends.</summary>
    public static double[][] Boxes => [[-109, 14, -92, 30], [-118, 30, -109, 33]];

    /// <param name="meaningOf">Takes a row's place in the table, and its text.</param>
    internal static void AssertReadsTable(Func<int, string, JsonNode?> meaningOf)
    {
        var rows = JsonNode.Parse(File.ReadAllText(Table))!.AsArray();
        var misread = from row in rows.Index()
                      let text = (string)row.Item[0]!
                      let found = meaningOf(row.Index, text)
                      where !Agree(row.Item[1], found)
                      select $"{text} gave {found?.ToJsonString()}";
        Assert.NotEmpty(rows);
        Assert.Equal("", string.Join('\n', misread));
    }

    [Fact]
    public void Positions_are_read_as_people_paste_them() => AssertReadsTable((_, text) =>
    {
        try
        {
            var position = Read(text, new WarningLog());
            return new JsonArray(position.Latitude, position.Longitude);
        }
        catch (InputException refusal)
        {
            return refusal.Question is { } question ? new JsonArray([.. question.Offers.Select(offer => offer.Typed)]) : null;
        }
    });

    [Fact]
    public void Whatever_is_offered_reads_back_as_itself_with_no_doubt()
    {
        var random = new Random(3);
        for (int round = 0; round < 20; round++)
        {
            string text = $"zona {random.Next(1, 61)} {random.Next(170_000, 830_000)} {random.Next(1_200_000, 8_800_000)}";
            var question = Assert.Throws<InputException>(() => SiteFinder.Read(text, _ => [], new WarningLog())).Question!;
            Assert.Equal(2, question.Offers.Count);
            Assert.All(question.Offers, offer =>
                Assert.Equal(offer.Position, SiteFinder.Read(offer.Typed, _ => [], new WarningLog()).Site.Position));
        }
    }

    [Theory]
    [InlineData("11S 500000 3598000", 1)]
    [InlineData("zona 11 500000 3598000", 1)]
    [InlineData("11N 500000 3598000", 0)]
    public void A_hemisphere_that_the_data_chose_is_told(string text, int count)
    {
        var warnings = new WarningLog();
        Read(text, warnings);
        Assert.Equal(count, warnings.All.Count(warning => warning.Message.Contains("UTM zone 11N", StringComparison.Ordinal)));
    }

    private static Position Read(string text, WarningLog warnings) =>
        SiteFinder.Read(text, places => places.Where(HasData), warnings).Site.Position!.Value;

    private static bool HasData(Position place) => Boxes.Any(
        box => place.Longitude > box[0] && place.Latitude > box[1] && place.Longitude < box[2] && place.Latitude < box[3]);

    /// <summary>To a tenth of a metre. A longitude may be written from 0 to 360.</summary>
    private static bool Agree(JsonNode? expected, JsonNode? found) =>
        (DegreesIn(expected), DegreesIn(found)) is ({ } one, { } other)
            ? one.Zip(other).All(pair => Math.Abs(Math.IEEERemainder(pair.First - pair.Second, 360)) < 1e-6)
            : JsonNode.DeepEquals(expected, found);

    private static double[]? DegreesIn(JsonNode? meaning) => meaning?[0]!.GetValueKind() == System.Text.Json.JsonValueKind.Number
        ? [.. meaning.AsArray().Select(part => (double)part!)]
        : null;
}
