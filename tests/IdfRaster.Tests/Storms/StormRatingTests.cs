using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Storms;

namespace IdfRaster.Tests.Storms;

public class StormRatingTests
{
    private static readonly Duration Hour = Duration.FromMinutes(60);

    public static TheoryData<string> Methods => [.. MethodCatalogue.All().Select(method => method.Name)];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Rating_inverts_the_depth_curve(string name)
    {
        var random = new Random(45);
        for (int trial = 0; trial < 400; trial++)
        {
            double two = 30 + (100 * random.NextDouble());
            double ten = two * (1.2 + (0.6 * random.NextDouble()));
            double hundred = ten * (1.2 + (0.5 * random.NextDouble()));
            var method = MethodCatalogue.Create(name, null, trial % 2 == 0 ? Series.Partial : Series.Annual, new());
            var curves = Curves(method, 0.1 + (0.7 * random.NextDouble()), (2, two), (10, ten), (100, hundred));
            var duration = Duration.FromMinutes(5 * Math.Pow(method.Minutes.Most / 5, random.NextDouble()));
            double years = trial < 30 ? new[] { 2, 10, 100 }[trial % 3] : 2 * Math.Pow(50, random.NextDouble());

            var rating = StormRating.Of(curves, duration, curves.Depth(duration, ReturnPeriod.FromYears(years)));

            // Only chen-bell, which drops where its two formulas meet, can give one depth at two return periods.
            Assert.True(name == "chen-bell" || rating is { Side: RatingSide.Within, AlsoYears: [] });
            Assert.Contains(rating.AlsoYears.Append(rating.Years), found => Math.Abs((found / years) - 1) < 1e-4);
        }
    }

    [Fact]
    public void A_depth_between_given_ones_follows_the_gumbel_line()
    {
        // 62.5 mm is half of 125 mm, midway between the variates 2.25037 and 4.60015: y = 3.42526, so T = 31.23.
        var curves = Curves(new ChenAnchored(null), 0.5, (10, 100), (100, 150));
        Assert.Equal(31.23, StormRating.Of(curves, Hour, 62.5).Years, 0.01);
    }

    [Theory]
    [InlineData("chen-anchored", 500)]
    [InlineData("bell", 100)]
    public void The_range_ends_with_the_inputs_or_the_method(string name, double limit)
    {
        var curves = Curves(MethodCatalogue.Create(name, null, Series.Partial, new()), 0.5, (10, 100), (500, 190));
        Assert.Equal((limit, RatingSide.Over), (StormRating.Of(curves, Hour, 200).Years, StormRating.Of(curves, Hour, 200).Side));
        Assert.Equal((2, RatingSide.Under), (StormRating.Of(curves, Hour, 5).Years, StormRating.Of(curves, Hour, 5).Side));
    }

    [Fact]
    public void Inputs_that_fall_give_the_shortest_period_and_name_the_others()
    {
        var curves = Curves(new ChenAnchored(null), 0.5, (2, 60), (10, 110), (25, 90), (100, 150));
        var rating = StormRating.Of(curves, Hour, 50);
        Assert.InRange(rating.Years, 2, 10);
        Assert.Contains(rating.AlsoYears, years => years is > 25 and < 100);
    }

    private static IdfCurves Curves(Method method, double r, params (double Years, double Depth)[] daily) => new(
        new RainModel(method, RainLayout.WithGivenR(daily.Select(one => ReturnPeriod.FromYears(one.Years))), false),
        [.. daily.Select(one => one.Depth), r],
        Quality.Good,
        new WarningLog());
}
