using IdfRaster.Arithmetic;
using IdfRaster.Methods;
using IdfRaster.Uncertainty;

namespace IdfRaster.Tests.Methods;

/// <summary>The expected values are worked out by hand, from P(d) = P24 L^log10(d / 24 h).</summary>
public class LongRainTests
{
    private static readonly ErrorLayout Errors = new()
    {
        Daily = [new ErrorSlot(0, true, null)],
        R = new ErrorSlot(1, true, null),
        TenDayRatio = 0.1,
    };

    public static TheoryData<string> Methods =>
        [.. MethodCatalogue.All().Where(method => method.Minutes.Contains(1440)).Select(method => method.Name)];

    [Theory]
    [InlineData(2880, 10, 123.202)]
    [InlineData(4320, 10, 139.196)]
    [InlineData(14_400, 10, 200)]
    [InlineData(14_400, 100, 300)]
    public void Depth_grows_as_a_power_of_the_duration(double minutes, double years, double depth) =>
        Assert.Equal(depth, new Place("chen-scaled") { TenDayRatio = 2 }.Depth(minutes, years), 0.001);

    [Theory]
    [InlineData("chen-scaled", 14_401, "limit of 10 days")]
    [InlineData("bell", 2880, "stops at 120 minutes")]
    public void What_it_cannot_reach_is_refused_even_when_extrapolating(string method, double minutes, string cause)
    {
        var place = new Place(method) { TenDayRatio = 2, Extrapolate = true };
        Assert.Contains(cause, Assert.Throws<InputException>(() => place.Depth(minutes, 10)).Message);
    }

    [Fact]
    public void A_place_without_the_ratio_still_has_its_shorter_rain()
    {
        var place = new Place { TenDayRatio = double.NaN };
        Assert.Equal(100, place.Depth(1440, 10), 1e-9);
        Assert.Contains("has no value", Assert.Throws<InputException>(() => place.Depth(2880, 10)).Message);
    }

    [Theory]
    [InlineData(1440, 100, 0.1)]
    [InlineData(2880, 2, 0.11183)] // 0.1² + 0.04² + (0.30103 x 0.1)²
    [InlineData(14_400, 100, 0.18573)] // 0.1² + 0.1204² + 0.1²
    public void The_bounds_hold_the_errors_of_the_law_and_of_the_ratio(double minutes, double years, double error)
    {
        var axes = new IdfAxes([Duration.FromMinutes(minutes)], [ReturnPeriod.FromYears(years)]);
        Assert.Equal(error, Bounds(new Place { TenDayRatio = 2 }, axes).Parts[0].Total(0).Value, 1e-4);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_curve_is_whole_from_five_minutes_to_ten_days(string method)
    {
        var random = new Random(27);
        for (int trial = 0; trial < 100; trial++)
        {
            var place = RandomPlace(method, random);
            double years = 2 * Math.Pow(100, random.NextDouble());
            double day = place.Depth(1440, years);
            Assert.Equal(1, place.Depth(1440.001, years) / day, 1e-5);
            Assert.Equal(place.TenDayRatio!.Value, place.Depth(14_400, years) / day, 1e-9);

            double shorter = 1440 * Math.Pow(9, random.NextDouble());
            double longer = shorter + ((14_400 - shorter) * random.NextDouble());
            Assert.InRange(place.Depth(longer, years) / place.Depth(shorter, years), 1 - 1e-9, (longer / shorter) + 1e-9);

            double within = 5 * Math.Pow(288, random.NextDouble());
            Assert.Equal((place with { TenDayRatio = null }).Depth(within, years), place.Depth(within, years));
        }
    }

    [Fact]
    public void Depths_and_their_bounds_rise_over_the_whole_range()
    {
        var random = new Random(28);
        for (int trial = 0; trial < 100; trial++)
        {
            var place = RandomPlace("chen-scaled", random);
            var durations = Enumerable.Range(0, 10).Select(_ => Duration.FromMinutes(5 * Math.Pow(2880, random.NextDouble())));
            var axes = new IdfAxes([.. durations, Duration.Day], RainModel.DefaultPeriods);
            var bounds = Bounds(place, axes);
            foreach (double[] values in new[] { place.Tabulate(axes).Depths, bounds.Low, bounds.High })
            {
                Assert.All(axes.Steps(), step => Assert.True(values[step.Higher] >= values[step.Lower] * (1 - 1e-9)));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Longer_rain_leaves_the_bounds_of_shorter_rain_alone(string method)
    {
        var random = new Random(29);
        for (int trial = 0; trial < 20; trial++)
        {
            var place = RandomPlace(method, random);
            var axes = new IdfAxes(RainModel.UsualDurations, RainModel.DefaultPeriods);
            var alone = Bounds(place with { TenDayRatio = null }, axes);
            var beside = Bounds(place, axes.With([Duration.Parse("3d")], []));
            Assert.Equal(alone.Low, beside.Low[..alone.Low.Length], (one, other) => Math.Abs(one - other) < 1e-9);
            Assert.Equal(alone.High, beside.High[..alone.High.Length], (one, other) => Math.Abs(one - other) < 1e-9);
        }
    }

    private static Place RandomPlace(string method, Random random)
    {
        double day = 50 + (250 * random.NextDouble());
        return new Place(method, 0.2 + (0.4 * random.NextDouble()))
        {
            P24 = [(10, day), (100, day * (1.2 + (0.4 * random.NextDouble())))],
            TenDayRatio = 1 + (4 * random.NextDouble()),
            RFromRain = random.Next(2) == 0,
            RRange = random.Next(2) == 0 ? (0.3, 0.5) : null,
        };
    }

    private static DepthBounds Bounds(Place place, IdfAxes axes)
    {
        var bounds = new LocalBounds<Scalar>(new BoundsPlan(place.Model, axes, Errors));
        bounds.Load([.. place.Inputs], [0.1, 0.2]);
        return DepthBounds.Of(bounds, axes);
    }
}
