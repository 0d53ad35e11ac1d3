using System.Text.Json.Nodes;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>The equation of each return period, and when the single one is withheld.</summary>
public sealed class PeriodEquationTests : IDisposable
{
    private const string Steep = "point --r 0.3 --p24 2=60 --p24 10=150 --p24 100=300 --equation";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Both_pieces_give_back_the_table_up_to_ten_days()
    {
        var site = SiteOf($"{Steep} --ten-day-ratio 2 --durations 5,20,1h,6h,1d,3d,10d");

        Assert.All(site["values"]!.AsArray(), row =>
        {
            double years = (double)row!["return_period_yr"]!;
            double minutes = (double)row["duration_min"]!;
            var curve = site["equations"]!.AsArray().Single(one => (double)one!["return_period_yr"]! == years)!;
            double Of(string piece, string name) => (double)curve[piece]![name]!;
            double depth = minutes <= 1440
                ? Of("within_24h", "a") / Math.Pow(minutes + Of("within_24h", "b"), Of("within_24h", "c")) * minutes / 60
                : Of("beyond_24h", "p24_mm") * Math.Pow(minutes / 1440, Of("beyond_24h", "k"));
            Assert.Equal(1, depth / (double)row["depth_mm"]!, 2e-4);
            Assert.Equal(Math.Log10(2), Of("beyond_24h", "k"), 1e-5);
        });
    }

    [Fact]
    public void The_single_one_keeps_its_keys_and_is_withheld_above_ten_percent()
    {
        var single = SiteOf(Steep)["equation"]!.AsObject();
        string text = Ask(Steep).Succeeds().Output;
        Ask($"{Steep} --out", folder["p.xlsx"]).Succeeds();

        Assert.InRange((double)single["max_error_percent"]!, 10.01, 100);
        Assert.All("kmcn", key => Assert.True(single.TryGetPropertyValue($"{key}", out var value) && value is null));
        Assert.Contains("No single equation is given", text);
        Assert.Contains("It is exact", text);
        Assert.DoesNotContain(" T^", text);
        Assert.Matches(@"\n,,,,-?\d", Sheet(folder["p.xlsx"], "Equation"));
        Assert.Matches(@"\n100,[\d.]+,[\d.]+,0\.\d+,0", Sheet(folder["p.xlsx"], "Equations"));
    }

    [Fact]
    public void One_return_period_is_enough_and_another_method_states_its_error()
    {
        const string Bell = "point --r 0.4 --p24 10=100 --method bell --return-periods 10 --equation";

        Assert.Null(SiteOf(Bell)["equation"]);
        Assert.Matches(@"departs from the table by up to \d\.\d %", Ask(Bell).Succeeds().Output);
    }

    /// <summary>With L = 2, ten days hold twice the day's 150 mm.</summary>
    [Fact]
    public void The_working_shows_the_second_piece() => Assert.Matches(
        @"(?s)Rain of more than 24 hours.*L = 2, given as 2; k = 0.30103.*150 x \(14400/1440\)\^0.30103 = 300.0 mm.*that of L",
        Ask($"{Steep} --ten-day-ratio 2 --durations 1d,10d --return-periods 10 --explain --bounds").Succeeds().Output);

    private static JsonNode SiteOf(string words) =>
        JsonNode.Parse(Ask($"{words} --format json").Succeeds().Output)!["sites"]![0]!;
}
