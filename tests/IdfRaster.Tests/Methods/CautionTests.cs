using IdfRaster.Rain;

namespace IdfRaster.Tests.Methods;

/// <summary>What is said of results that should not be believed.</summary>
public class CautionTests
{
    [Theory]
    [InlineData(100, 0.51)]
    [InlineData(200, 0.41425)] // 0.51 x 2^-0.3
    [InlineData(10, 0.80)]
    public void R_follows_from_the_ten_year_day(double day, double r) =>
        Assert.Equal(r, new Place { RFromRain = true, P24 = [(10, day)] }.Curves.R, 1e-5);

    [Theory]
    [InlineData(0.20, 0.37, 0.37)]
    [InlineData(0.37, 0.55, 0.51)]
    [InlineData(0.55, 0.80, 0.55)]
    public void A_zones_range_holds_it(double lower, double upper, double r) =>
        Assert.Equal(r, new Place { RFromRain = true, RRange = (lower, upper) }.Curves.R, 1e-9);

    [Theory]
    [InlineData(362, false)]
    [InlineData(363, true)] // 80 + 22 ln 100 = 181.3
    public void An_hour_beyond_the_limit_is_flagged(double hundred, bool flagged)
    {
        var place = new Place(R: 0.5) { P24 = [(10, 200), (100, hundred)] };
        Assert.Equal(flagged ? Quality.ImplausibleHour : Quality.Good, place.Check());
        place.Depth(10, 100);
        Assert.Equal(flagged, place.Warnings.All.Any(warning => warning.Code == "implausible-hour"));
    }

    [Theory]
    [InlineData("chen-anchored", 2, true)]
    [InlineData("chen-anchored", 500, false)]
    [InlineData("chen-scaled", 2, false)]
    public void The_Gumbel_line_says_how_low_it_runs(string method, double years, bool says)
    {
        var place = new Place(method);
        place.Depth(60, years);
        var warning = Assert.Single(place.Warnings.All, warning => warning.Code == "p24-extrapolated");
        Assert.Equal(says, warning.Message.Contains("19 to 32 % too low"));
    }

    [Theory]
    [InlineData("chen-anchored")]
    [InlineData("bell")]
    public void No_formula_is_extrapolated_beyond_a_day(string method)
    {
        var forced = new Place(method) { Extrapolate = true };
        forced.Depth(1, 10);
        forced.Depth(1440, 10);
        string refusal = Assert.Throws<InputException>(() => forced.Depth(1441, 10)).Message;
        Assert.Contains("daily records", refusal);
        Assert.DoesNotContain("extrapolate", refusal, StringComparison.OrdinalIgnoreCase);
    }
}
