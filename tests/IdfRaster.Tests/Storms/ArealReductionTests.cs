using IdfRaster.Methods;
using IdfRaster.Storms;

namespace IdfRaster.Tests.Storms;

public sealed class ArealReductionTests
{
    private static readonly Duration[] MinuteToTenDays =
        [.. Enumerable.Range(0, 201).Select(step => Duration.FromMinutes(Math.Pow(14_400, step / 200.0)))];

    /// <summary>By hand, from 1 - exp(-1.1 t^0.25) + exp(-1.1 t^0.25 - 0.01 A). 259 km² are 100 square miles.</summary>
    [Theory]
    [InlineData(259, 60, 1 - 0.33287 + 0.12246)]
    [InlineData(259, 1440, 1 - 0.08762 + 0.03224)]
    [InlineData(250, 180, 1 - 0.23511 + 0.08955)]
    [InlineData(1000, 30, 1 - 0.39654 + 0.00835)]
    [InlineData(0, 60, 1)]
    public void The_formula_matches_a_hand_calculation(double area, double minutes, double factor) =>
        Assert.Equal(factor, ArealReduction.ByFormula(area, new()).At(Duration.FromMinutes(minutes)), 2e-5);

    [Fact]
    public void Beyond_its_range_the_formula_is_held_and_says_so()
    {
        var warnings = new WarningLog();
        var reduction = ArealReduction.ByFormula(5000, warnings);
        var axes = new IdfAxes([Duration.FromMinutes(5), Duration.Parse("3d")], [ReturnPeriod.FromYears(10)]);

        Assert.Equal(0.61181, reduction.At(axes.Durations[0]), 2e-5);
        Assert.Equal(1 - 0.08762 + 0.00184, reduction.At(axes.Durations[1]), 2e-5);
        Assert.Equal("areal-reduction-held", Assert.Single(warnings.All).Code);
        Assert.Matches("for 1000 km².*Under 30 min.*Beyond 1440 min", reduction.Describe(axes).English);
    }

    [Theory]
    [InlineData(200, 60, 0.8)]
    [InlineData(200, 120, (0.8 + 0.9) / 2)]
    [InlineData(50, 60, (1 + 0.9) / 2)]
    [InlineData(900, 5, 0.7)]
    [InlineData(100, 14_400, 0.95)]
    public void A_table_is_linear_in_the_area_and_in_the_logarithm_of_the_duration(double area, double minutes, double factor)
    {
        var table = new ArealTable("t", [new(100, 60, 0.9), new(300, 60, 0.7), new(100, 240, 0.95), new(300, 240, 0.85)]);

        Assert.Equal(factor, ArealReduction.ByTable(table, area, new()).At(Duration.FromMinutes(minutes)), 1e-12);
    }

    [Fact]
    public void Depth_rises_from_a_minute_to_ten_days_whatever_the_area_and_the_table()
    {
        var random = new Random(27);
        var axes = new IdfAxes(MinuteToTenDays, [ReturnPeriod.FromYears(10)]);

        // As flat as rain can be, so that any fall in a factor shows.
        double[] point = [.. axes.Durations.Select(duration => 100 * Math.Pow(duration.Minutes, 0.001))];
        for (int trial = 0; trial < 200; trial++)
        {
            double area = Math.Pow(10, (6 * random.NextDouble()) - 1);
            ArealReduction[] reductions =
                [ArealReduction.ByFormula(area, new()), ArealReduction.ByTable(AnyTable(random), area, new())];
            foreach (double[] depths in reductions.Select(reduction => reduction.Apply(axes, point)))
            {
                Assert.All(depths.Zip(depths.Skip(1)), step => Assert.True(step.Second > step.First));
                Assert.All(depths.Zip(point), pair => Assert.InRange(pair.First / pair.Second, 0.1, 1 + 1e-12));
            }
        }
    }

    /// <summary>Its factors fall with the area, and go any way with the duration.</summary>
    private static ArealTable AnyTable(Random random)
    {
        var factors = new List<ArealFactor>();
        foreach (var duration in random.GetItems(MinuteToTenDays, random.Next(1, 9)).Distinct())
        {
            var falling = Enumerable.Range(0, random.Next(1, 6)).Select(_ => 0.1 + (0.9 * random.NextDouble())).OrderDescending();
            factors.AddRange(falling.Select((factor, row) => new ArealFactor(10 * Math.Pow(4, row), duration.Minutes, factor)));
        }

        return new ArealTable("t", factors);
    }
}
