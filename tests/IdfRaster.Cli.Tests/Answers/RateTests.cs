using System.Text.Json.Nodes;
using IdfRaster.Methods;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

public class RateTests
{
    private const string Numbers = "--r 0.5 --p24 10=100 --p24 100=150";

    /// <summary>With this method the hour is half of the day at every return period.</summary>
    private const string Inputs = $"{Numbers} --method chen-anchored";

    public static TheoryData<string> Methods => [.. MethodCatalogue.All().Select(method => method.Name)];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Rate_inverts_what_point_prints(string method)
    {
        var rows = Ask($"point {Numbers} --method {method} --durations 5,45 --return-periods 2,7,37,100 --format csv").Csv();
        Assert.Equal(2 * 4, rows.Count);
        foreach (var row in rows)
        {
            string storm = FormattableString.Invariant($"--depth {row["depth_mm"]} --duration {row["duration_min"]}");
            var rated = Ask($"rate {Numbers} --method {method} {storm} --format csv").Csv()[0];
            Assert.Equal(row["return_period_yr"], rated["return_period_yr"], 0.01);
        }
    }

    [Theory]
    [InlineData("62,5mm", "62.5 mm in 60 min (62.5 mm/h) has a return period of about 31 years.")]
    [InlineData("90", "has a return period of over 100 years.")]
    [InlineData("10", "has a return period of under 2 years.")]
    public void The_answer_is_a_sentence(string depth, string sentence) =>
        Assert.Contains(sentence, Ask($"rate {Inputs} --duration 1h --depth {depth}").Succeeds().Output);

    [Fact]
    public void Past_the_range_no_number_is_given_unless_asked_for()
    {
        var json = JsonNode.Parse(Ask($"rate {Inputs} --duration 1h --depth 100 --format json").Succeeds().Output)!;
        Assert.Null(json["return_period_yr"]);
        Assert.Equal("over 100 years", (string)json["rating"]!);

        // 200 mm a day lies as far again along the Gumbel line: y = 6.94993, so T = 1043.6.
        var extended = Ask($"rate {Inputs} --duration 1h --depth 100 --format csv --extrapolate");
        Assert.Equal(1043.6, extended.Csv()[0]["return_period_yr"], 0.1);
        Assert.Contains("Gumbel line", extended.Error);
    }

    [Fact]
    public void A_line_that_has_no_2_year_depth_still_rates_a_storm() =>
        Assert.Contains(
            "about 31 years",
        Ask("rate --method chen-anchored --r 0.5 --p24 10=50 --p24 100=150 --duration 1h --depth 50").Succeeds().Output);

    [Theory]
    [InlineData("--depth 0 --duration 1h", "--depth 0")]
    [InlineData("--depth mucho --duration 1h", "not a number")]
    [InlineData("--depth 50 --duration 3h --method bell", "outside the range of bell")]
    [InlineData("--depth 50", "--duration")]
    public void Bad_storms_are_refused(string options, string phrase) => Ask($"rate {Numbers} {options}").IsRefused(phrase);
}
