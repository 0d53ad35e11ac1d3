using IdfRaster.Methods;

namespace IdfRaster.Tests.Methods;

/// <summary>A program may ask one place's curves for any number of distinct values.</summary>
public class RepeatedCallTests
{
    private const int Calls = 5000;

    public static TheoryData<string> Methods => [.. MethodCatalogue.All().Select(method => method.Name)];

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_call_with_nothing_new_to_say_builds_nothing_and_keeps_nothing(string method)
    {
        var place = new Place(method, R: 0.6) { P24 = [(10, 300), (50, 400)], Extrapolate = true };
        var curves = place.Curves;
        Sweep(curves, 0);
        var said = curves.Warnings;

        long before = GC.GetAllocatedBytesForCurrentThread();
        Sweep(curves, 0.001);
        long bytesPerCall = (GC.GetAllocatedBytesForCurrentThread() - before) / Calls;

        // Only the method's short list of return periods is made. One message, or one pair of axes, takes several times this.
        Assert.InRange(bytesPerCall, 0, 160);
        Assert.Equal(said, curves.Warnings);
        Assert.InRange(said.Count, 2, 4);
        Assert.Single(said, warning => warning.Code == "implausible-hour");
    }

    [Fact]
    public void Curves_that_share_their_warnings_say_each_kind_once()
    {
        var place = new Place { P24 = [(10, 100)], P1 = [(10, 40), (100, 60)] };
        for (int years = 11; years < 200; years++)
        {
            place.Depth(60, years);
        }

        Assert.Equal(["single-return-period", "p1-sets-r"], place.Warnings.All.Select(warning => warning.Code));
    }

    [Fact]
    public void An_earlier_warning_does_not_hide_one_of_another_kind()
    {
        var line = new Place();
        line.Depth(60, 500);
        line.Depth(60, 2);
        line.Depth(60, 3);
        Assert.Equal([false, true], line.Warnings.All.Select(warning => warning.Message.Contains("too low")));

        var bell = new Place("bell") { Extrapolate = true };
        bell.Depth(180, 10);
        bell.Depth(240, 500);
        bell.Depth(1440, 1000);
        Assert.Equal(["extrapolated", "extrapolated"], bell.Warnings.All.Select(warning => warning.Code));
    }

    [Fact]
    public void A_value_outside_the_range_is_refused_every_time()
    {
        var curves = new Place("bell").Curves;
        for (int call = 0; call < 2; call++)
        {
            Assert.Throws<InputException>(() => curves.Depth(Duration.FromMinutes(180), ReturnPeriod.FromYears(10)));
            Assert.Throws<InputException>(() => curves.Depth(Duration.FromMinutes(60), ReturnPeriod.FromYears(500)));
        }
    }

    /// <summary>Distinct durations from 5 minutes to under a day, with return periods from 5 to 505 years.</summary>
    private static void Sweep(IdfCurves curves, double offset)
    {
        for (int call = 0; call < Calls; call++)
        {
            curves.Depth(Duration.FromMinutes(5 + (0.25 * call) + offset), ReturnPeriod.FromYears(5 + (0.1 * call) + offset));
        }
    }
}
