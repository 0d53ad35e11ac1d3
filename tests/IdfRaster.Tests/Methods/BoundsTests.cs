using IdfRaster.Arithmetic;
using IdfRaster.Methods;
using IdfRaster.Uncertainty;

namespace IdfRaster.Tests.Methods;

/// <summary>The expected values are worked out by hand, from P exp(±1.645 s).</summary>
public class BoundsTests
{
    /// <summary>The values are the errors of the day and of R, the sampling error and the nugget.</summary>
    private static readonly ErrorLayout Stated = new()
    {
        Daily = [new ErrorSlot(0, true, null)],
        DoubtInR = DoubtInR.Stated,
        R = new ErrorSlot(1, true, null),
        Sampling = [new ErrorSlot(2, true, null)],
        Nugget = [new ErrorSlot(3, true, null)],
    };

    /// <summary>The values are the errors of the 10- and 100-year days, and that of R.</summary>
    private static readonly ErrorLayout ByPeriod = new()
    {
        Daily = [new ErrorSlot(0, true, ReturnPeriod.FromYears(10)), new ErrorSlot(1, true, ReturnPeriod.FromYears(100))],
        DoubtInR = DoubtInR.Stated,
        R = new ErrorSlot(2, true, null),
    };

    public static TheoryData<string> Methods => [.. MethodCatalogue.All().Select(method => method.Name)];

    [Theory]
    [InlineData(1440, 0, 84.833, 117.878)] // s = 0.1, whatever the doubt in R.
    [InlineData(60, 0, 27.297, 58.615)] // s² = 0.1² + 0.2² + 0.063²
    [InlineData(60, -0.5, 29.539, 54.165)] // less 2 x 0.5 x 0.1 x 0.2
    public void The_parts_add_in_logarithms(double minutes, double correlation, double low, double high)
    {
        var bounds = Bounds(new Place(), Stated with { Correlation = correlation }, [0.1, 0.2, 0, 0], [minutes], [10]);
        Assert.Equal(low, bounds.Low[0], 0.002);
        Assert.Equal(high, bounds.High[0], 0.002);
    }

    [Theory]
    [InlineData(0.12, 0.15, 0.2)] // The nugget holds all of it.
    [InlineData(0.15, 0, 0.25)] // It holds none.
    [InlineData(0.15, 0.12, 0.21932)] // 0.2² - 0.12² + 0.15²
    [InlineData(0.3, 0.3, 0.3)] // No more than kriging's error can be taken out of it.
    public void Sampling_error_is_counted_once(double sampling, double nugget, double total) =>
        Assert.Equal(total, Bounds(new Place(), Stated, [0.2, 0, sampling, nugget], [1440], [10]).Parts[0].Total(0).Value, 1e-5);

    [Theory]
    [InlineData(2, 0.1, 0.2, 0.1)]
    [InlineData(25, 0.1, 0.2, 0.14035)] // y = 3.1985, between 2.2504 and 4.6001
    [InlineData(1000, 0.1, 0.2, 0.29819)] // y = 6.9073
    [InlineData(1000, 0.2, 0.1, 0.1)]
    public void Errors_follow_gumbels_variate(double years, double atTen, double atHundred, double expected) => Assert.Equal(
        expected, Bounds(new Place(), ByPeriod, [atTen, atHundred, 0], [1440], [years]).OfDays[0].Interpolation.Value, 1e-5);

    [Fact]
    public void A_range_is_spread_evenly()
    {
        // ln(0.55 / 0.37) / sqrt(12) = 0.11444, and ln(0.46 / sqrt(0.37 x 0.55)) = 0.01952.
        var range = new ErrorLayout { DoubtInR = DoubtInR.Range };
        Assert.Equal(0.11609, Bounds(new Place(R: 0.46), range, [0.37, 0.55], [60], [10]).Parts[0].R.Value, 1e-5);
    }

    [Fact]
    public void The_hour_feels_the_day_as_far_as_it_is_made_from_it()
    {
        static double OfDay(Place place) => Bounds(place, Stated, [0.1, 0.2, 0, 0], [60], [10]).Parts[0].Interpolation.Value;
        Assert.Equal(0.1, OfDay(new Place()), 1e-9);
        Assert.Equal(0.07, OfDay(new Place { RFromRain = true }), 1e-9);
        Assert.Equal(0.07, OfDay(new Place { RFromRain = true, RRange = (0.55, 0.8) }), 1e-9);
        Assert.Equal(0, OfDay(new Place { P1 = [(10, 40)] }), 1e-9);
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.95)]
    public void R_is_still_in_doubt_where_it_is_held_at_a_limit(double r) =>
        Assert.Equal(0.2, Bounds(new Place(R: r), Stated, [0, 0.2, 0, 0], [60], [10]).Parts[0].R.Value, 1e-9);

    [Fact]
    public void An_exact_day_caps_shorter_rain_even_when_it_is_not_asked_for() =>
        Assert.Equal(100, Bounds(new Place(R: 0.8), Stated, [0, 0.3, 0, 0], [120], [10]).High[0], 1e-9);

    [Fact]
    public void A_usual_return_period_that_has_no_rain_limits_nothing()
    {
        // Gumbel's line through these runs below zero at 2 years.
        var bounds = Bounds(new Place { P24 = [(10, 100), (100, 400)] }, Stated, [0.1, 0, 0, 0], [1440], [10]);
        Assert.Equal(84.833, bounds.Low[0], 0.002);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Bounds_hold_the_estimate_and_rise_wherever_it_does(string method)
    {
        var random = new Random(1);
        for (int trial = 0; trial < 100; trial++)
        {
            var (place, errors) = Draw(method, random);
            var axes = place.Model.Axes(
                [.. new[] { 5, 7, 45, 60, 90, 120, 500, 1000, 1440 }.Select(minutes => Duration.FromMinutes(minutes))],
                [.. new[] { 2, 3, 10, 20, 100, 1000 }.Select(years => ReturnPeriod.FromYears(years))],
                place.Warnings);
            var (depths, quality) = place.Tabulate(axes);
            var bounds = Bounds(place, ByPeriod with { Correlation = -random.NextDouble() }, errors, axes);
            Assert.All(depths, (depth, pair) => Assert.InRange(depth, bounds.Low[pair], bounds.High[pair]));
            Assert.All(bounds.Low, low => Assert.True(low > 0));
            if (method is "chen-anchored" or "chen-scaled" && !quality.HasFlag(Rain.Quality.CurvesCross))
            {
                Assert.All(axes.Steps(), step => Assert.True(
                    bounds.Low[step.Higher] >= bounds.Low[step.Lower] && bounds.High[step.Higher] >= bounds.High[step.Lower]));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Cells_and_places_agree(string method)
    {
        var random = new Random(2);
        for (int trial = 0; trial < 30; trial++)
        {
            var (place, errors) = Draw(method, random);
            var axes = place.Model.Axes(null, null, place.Warnings);
            var atPlace = Bounds(place, ByPeriod, errors, axes);
            var cells = new LocalBounds<Lanes>(new BoundsPlan(place.Model, axes, ByPeriod));
            cells.Load([.. place.Inputs.Select(input => (Lanes)input)], [.. errors.Select(error => (Lanes)error)]);
            for (int pair = 0; pair < axes.Pairs.Count; pair++)
            {
                Assert.Equal(1, cells.Low(pair).Values[0] / atPlace.Low[pair], 5e-5);
                Assert.Equal(1, cells.High(pair).Values[0] / atPlace.High[pair], 5e-5);
            }
        }
    }

    private static (Place Place, double[] Errors) Draw(string method, Random random)
    {
        double day = 40 + (200 * random.NextDouble());
        var place = new Place(method, 0.15 + (0.7 * random.NextDouble()))
        {
            P24 = [(10, day), (100, day * (1.1 + (0.6 * random.NextDouble())))],
            Extrapolate = true,
        };
        place = random.Next(4) switch
        {
            0 => place with { RFromRain = true, RRange = (0.37, 0.55) },
            1 => place with { P1 = [(10, place.R * day)] },
            2 => place with { Elevation = 3000 * random.NextDouble() },
            _ => place,
        };
        return (place, [.. Enumerable.Range(0, 3).Select(_ => 0.5 * Math.Pow(random.NextDouble(), 2))]);
    }

    private static DepthBounds Bounds(Place place, ErrorLayout layout, double[] errors, double[] minutes, double[] years) =>
        Bounds(place, layout, errors, new IdfAxes(minutes.Select(Duration.FromMinutes), years.Select(ReturnPeriod.FromYears)));

    private static DepthBounds Bounds(Place place, ErrorLayout layout, double[] errors, IdfAxes axes)
    {
        var local = new LocalBounds<Scalar>(new BoundsPlan(place.Model, axes, layout));
        local.Load([.. place.Inputs.Select(input => new Scalar(input))], [.. errors.Select(error => new Scalar(error))]);
        return DepthBounds.Of(local, axes);
    }
}
