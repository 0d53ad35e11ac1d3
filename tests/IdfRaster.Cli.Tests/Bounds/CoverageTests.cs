using IdfRaster.Uncertainty;
using IdfRaster.Validation;

namespace IdfRaster.Cli.Tests.Bounds;

/// <summary>The bounds against agencies' tables.</summary>
public sealed class CoverageTests
{
    [OutsideFact]
    public void Bounds_hold_85_to_95_percent_of_the_depths_at_hidden_gauges()
    {
        // Each quarter is hidden in turn, since one alone is too few gauges to tell 90 % from 95.
        var depths = HiddenGauges.AllInTurn();

        static double Held(IEnumerable<CheckedDepth> some) => some.Average(depth => depth.IsHeld ? 100 : 0);
        Assert.Equal(331, depths.DistinctBy(depth => depth.Gauge).Count());
        Assert.InRange(Held(depths), 85, 95);
        Assert.All(depths.GroupBy(depth => depth.Duration), same => Assert.InRange(Held(same), 85, 95));
        Assert.All(depths.GroupBy(depth => depth.IsInTheWest), same => Assert.InRange(Held(same), 85, 95));
    }

    [OutsideFact]
    public void The_methods_errors_are_those_against_the_tables() => Assert.All(MeasuredErrors.OfMethods(), measured =>
    {
        foreach (var (minutes, error) in MethodErrors.Minutes.Zip(measured.Errors))
        {
            Assert.Equal(error, MethodErrors.At(measured.Method, Duration.FromMinutes(minutes)), 0.00051);
        }
    });
}
