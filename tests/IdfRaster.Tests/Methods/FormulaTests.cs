using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Tests.Methods;

/// <summary>Expected values were worked out from the published formulas, apart from this code.</summary>
public class FormulaTests
{
    [Theory]
    [InlineData("chen-anchored", 37.084437)]
    [InlineData("chen", 38.158337)]
    [InlineData("bell", 36.538494)]
    [InlineData("bell-2yr", 34.533785)]
    [InlineData("bell-adjusted", 36.715462)]
    [InlineData("chen-bell", 35.904173)]
    [InlineData("ratio-table", 37.014096)]
    [InlineData("uehara-brazil", 34.734792)]
    [InlineData("uehara-sao-paulo", 33.860389)]
    public void Each_method_gives_its_depth_for_30_minutes_and_25_years(string method, double depth) =>
        Assert.Equal(depth, new Place(method).Depth(30, 25), 1e-6);

    [Theory]
    [InlineData(120, 10, 48.308522)]
    [InlineData(121, 10, 48.740079)]
    [InlineData(120, 10.5, 49.130258)]
    public void Chen_bell_changes_formula_just_past_its_boundary(double minutes, double years, double depth) =>
        Assert.Equal(depth, new Place("chen-bell").Depth(minutes, years), 1e-6);

    [Fact]
    public void An_annual_series_changes_Chens_period() =>
        Assert.Equal(18.445905, new Place("chen") { Series = Series.Annual }.Depth(30, 2), 1e-6);

    [Fact]
    public void One_hour_depths_give_R_and_Chens_x() =>
        Assert.Equal(39.782414, new Place("chen") { P1 = [(10, 40), (100, 50)] }.Depth(30, 100), 1e-6);

    [Fact]
    public void A_lone_one_hour_depth_gives_R_at_its_own_period() =>
        Assert.Equal(0.5, new Place { P1 = [(100, 75)] }.Curves.R, 1e-12);

    [Fact]
    public void The_ratio_table_is_linear_in_R_and_log_log_in_duration() =>
        Assert.Equal(45.220668, new Place("ratio-table", R: 0.5).Depth(45, 10), 1e-6);

    [Theory]
    [InlineData("chen", 32.683185)]
    [InlineData("chen-anchored", 30.755641)]
    public void A_coefficient_table_is_linear_in_R(string method, double depth)
    {
        var table = new CoefficientTable("own", [new(0.5, 40, 10, 0.9), new(0.3, 20, 6, 0.7)]);
        Assert.Equal(depth, new Place(method) { Coefficients = table }.Depth(30, 10), 1e-6);
    }

    [Fact]
    public void A_lone_daily_depth_is_scaled_by_Bells_ratio_with_a_warning()
    {
        var place = new Place { P24 = [(10, 100)] };
        Assert.Equal(100, place.Depth(1440, 10), 1e-9);
        Assert.Empty(place.Warnings.All);
        Assert.Equal(148.183579, place.Depth(1440, 100), 1e-6);
        Assert.Equal("single-return-period", Assert.Single(place.Warnings.All).Code);
    }

    [Fact]
    public void Chen_holds_R_for_its_coefficients_only_and_the_anchored_method_throughout()
    {
        Assert.Equal(75.867590, new Place("chen", R: 0.9).Depth(30, 10), 1e-6);
        Assert.Equal(80, new Place(R: 0.9).Depth(60, 10), 1e-9);
        Assert.Equal(10, new Place(R: 0.05).Depth(60, 10), 1e-9);
    }

    [Theory]
    [InlineData("chen-anchored", 0.80, false)]
    [InlineData("chen-anchored", 0.801, true)]
    [InlineData("chen-anchored", 0.10, false)]
    [InlineData("chen-anchored", 0.099, true)]
    [InlineData("ratio-table", 0.71, true)]
    [InlineData("bell", 0.95, false)]
    public void R_is_flagged_only_outside_the_methods_range(string method, double r, bool flagged) =>
        Assert.Equal(flagged, new Place(method, (float)r).Check().HasFlag(Quality.RHeldAtLimit));

    [Fact]
    public void No_hour_exceeds_its_day_on_the_highest_peaks() =>
        Assert.Equal(1, new Place("bell") { Elevation = 5600 }.Curves.R);

    [Theory]
    [InlineData("bell", 121, 10)]
    [InlineData("bell", 60, 101)]
    [InlineData("bell", 60, 1.5)]
    [InlineData("ratio-table", 481, 10)]
    [InlineData("chen-anchored", 4.9, 10)]
    public void Leaving_the_range_needs_extrapolate(string method, double minutes, double years)
    {
        Assert.Contains("add Extrapolate", Assert.Throws<InputException>(() => new Place(method).Depth(minutes, years)).Message);
        var allowed = new Place(method) { Extrapolate = true };
        Assert.True(allowed.Depth(minutes, years) > 0);
        Assert.Contains(allowed.Warnings.All, warning => warning.Code == "extrapolated");
    }

    [Fact]
    public void A_depth_that_is_not_positive_is_never_returned()
    {
        // With x = 3, Chen's logarithm is 2 - 3 + 2 log10(2) = -0.4 at 2 years.
        Assert.Throws<InputException>(() => new Place("chen") { P24 = [(10, 100), (100, 300)] }.Depth(60, 2));
        Assert.Throws<InputException>(() => new Place(R: 0.1) { Extrapolate = true }.Depth(2, 10));
        Assert.Throws<InputException>(() => new Place("bell") { Extrapolate = true }.Depth(0.5, 10));
        Assert.Throws<InputException>(() => new Place { P1 = [(10, 120)] }.Depth(60, 10));
    }

    [Fact]
    public void Falling_inputs_and_crossing_curves_are_flagged()
    {
        Assert.Equal(Quality.Good, new Place().Check());
        Assert.Equal(Quality.InputsFall | Quality.CurvesCross, new Place { P24 = [(10, 100), (100, 90)] }.Check());

        // At R = 0.8 Bell's 2 hours are 1.29 hours' rain, and Chen's 6 hours only 1.25.
        Assert.Equal(Quality.CurvesCross, new Place("chen-bell", R: 0.8).Check());
    }

    [Fact]
    public void Settings_that_a_method_ignores_are_warned_of()
    {
        var place = new Place("bell") { Series = Series.Annual, Coefficients = ChenCoefficients.Campos };
        place.Depth(60, 10);
        Assert.Equal(["setting-unused", "setting-unused"], place.Warnings.All.Select(warning => warning.Code));
    }

    [Fact]
    public void The_public_constructor_takes_depths_in_any_order_and_refuses_impossible_values()
    {
        var p24 =
            new Dictionary<ReturnPeriod, double> { [ReturnPeriod.FromYears(100)] = 150, [ReturnPeriod.FromYears(10)] = 100 };
        var anchored = new IdfCurves(0.4, p24, "chen-anchored");
        Assert.Equal(2 * 37.084437, anchored.Intensity(Duration.FromMinutes(30), ReturnPeriod.FromYears(25)), 1e-5);
        Assert.Equal("r-held-at-limit", Assert.Single(new IdfCurves(0.9, p24).Warnings).Code);
        Assert.Throws<InputException>(() => new IdfCurves(46, p24));
        Assert.Throws<InputException>(() => new IdfCurves(0.4, p24).Depth(Duration.FromMinutes(60), default));
        Assert.Contains("Did you mean 'chen'", Assert.Throws<InputException>(() => new IdfCurves(0.4, p24, "chan")).Message);
    }
}
