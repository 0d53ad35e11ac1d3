using System.Text.Json.Nodes;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

public sealed class WarmingTests : IDisposable
{
    private const string Day = "--durations 1440 --return-periods 10";
    private const string Said = "Climate factor: 1.1449, for 2 °C of warming";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_degree_adds_seven_percent_and_the_record_says_so()
    {
        var run = Ask($"point --p24 10=100 --r 0.5 {Day} --warming 2 --explain --format json");
        var json = JsonNode.Parse(run.Succeeds().Output)!;

        Assert.Equal(100 * 1.07 * 1.07, (double)json["sites"]![0]!["values"]![0]!["depth_mm"]!, 1e-3);
        Assert.Equal((1.1449, 2), ((double)json["climate_factor"]!, (double)json["warming_c"]!));
        Assert.Contains(Said, (string)json["settings"]!);
        Assert.Contains(Said, (string)json["sites"]![0]!["working"]!);
    }

    [Fact]
    public void Finished_maps_remember_it()
    {
        Ask($"maps --p24 10=100 --r 0.5 {Day} --bbox -100,19,-99,20 --cell-size 0.5deg --warming 2 --out", folder["m"])
            .Succeeds();
        string answer = Ask("point --at 19.4,-99.4", folder["m"]).Succeeds().Output;

        Assert.Contains(Said, answer);
        Assert.Contains("114.5", answer);
    }

    [Theory]
    [InlineData("climate_factor = 1.5", "--warming 1", 107)]
    [InlineData("warming = 3", "--climate-factor 1.2", 120)]
    [InlineData("warming = 1", "--r 0.4", 107)]
    public void Either_replaces_the_other_where_that_was_saved(string saved, string given, double depth)
    {
        File.WriteAllText(folder["region.toml"], $"format = 1\nr = 0.5\n{saved}\n[p24]\n10 = 100\n");

        Assert.Equal(depth, Ask($"point {Day} --format csv {given}", folder["region.toml"]).Csv()[0]["depth_mm"], 1e-3);
    }

    [Theory]
    [InlineData("--warming 2 --climate-factor 1.1", "not both")]
    [InlineData("--warming 2050", "rise in temperature")]
    public void What_cannot_be_meant_is_refused(string options, string phrase) =>
        Ask($"point --p24 10=100 --r 0.5 {options}").IsRefused(phrase);
}
