using IdfRaster.Methods;
using IdfRaster.Storms;

namespace IdfRaster.Tests.Storms;

public class HyetographTests
{
    [Fact]
    public void Blocks_are_never_negative_and_sum_to_the_design_depth()
    {
        var random = new Random(3);
        var period = ReturnPeriod.FromYears(10);
        foreach (var method in Enumerable.Repeat(MethodCatalogue.All(), 20).SelectMany(all => all))
        {
            var curves = new IdfCurves(
                0.1 + (0.7 * random.NextDouble()), new Dictionary<ReturnPeriod, double> { [period] = 120 }, method.Name);
            var step = Duration.FromMinutes(random.Next(5, 31));
            var whole = Duration.FromMinutes(step.Minutes * random.Next(1, (int)(method.Minutes.Most / step.Minutes) + 1));
            double[] totals = [.. Hyetograph.Durations(whole, step).Select(duration => curves.Depth(duration, period))];

            var storm = Hyetograph.From(totals, step, random.NextDouble(), new WarningLog());

            Assert.All(storm.Depths, depth => Assert.True(depth >= 0));
            Assert.Equal(curves.Depth(whole, period), storm.Depths.Sum(), 1e-4);
            Assert.Equal(whole.Minutes, storm.Minutes);
        }
    }

    [Fact]
    public void Where_the_curve_falls_the_longer_duration_governs()
    {
        var warnings = new WarningLog();
        var storm = Hyetograph.From([10, 18, 16, 20], Duration.FromMinutes(60), 0, warnings);
        Assert.Equal([10, 6, 0, 4], storm.Depths);
        Assert.Equal("storm-capped", Assert.Single(warnings.All).Code);
    }
}
