using IdfRaster.Calibration;
using IdfRaster.Methods;

namespace IdfRaster.Tests.Calibration;

public class IdfEquationTests
{
    private static readonly double[] Years = [2, 5, 10, 25, 50, 100];

    /// <summary>Bell's formula with P60(10) = 40 mm, fitted by SciPy's least_squares on ln i.</summary>
    [Fact]
    public void It_agrees_with_SciPy()
    {
        var axes = Axes([5, 10, 15, 30, 60, 120], Years);
        var depths = axes.Pairs.Select(pair =>
            ((0.21 * Math.Log(pair.Period.Years)) + 0.52) * ((0.54 * Math.Pow(pair.Duration.Minutes, 0.25)) - 0.5) * 40);

        var equation = IdfEquation.Of(axes, [.. depths])!;

        Assert.Equal((395.65, 0.2030, 4.179, 0.6705), (equation.K, equation.M, equation.C, equation.N));
        Assert.Equal(0.04910, equation.Worst.Error, 2e-4);
        Assert.Equal((30, 2), (equation.Worst.Duration.Minutes, equation.Worst.Period.Years));
        Assert.Equal(0.03209, equation.RootMeanSquareError, 1e-4);
    }

    [Theory]
    [InlineData(5, 10, 15, 30, 60, 120, 360, 720, 1440)]
    [InlineData(1, 2, 5, 10)]
    [InlineData(60, 120, 360, 1440)]
    public void A_table_that_has_its_form_gives_back_its_coefficients(params int[] minutes)
    {
        var random = new Random(16);
        var axes = Axes([.. minutes.Select(value => (double)value)], Years);
        for (int trial = 0; trial < 30; trial++)
        {
            double k = 100 + (3000 * random.NextDouble());
            double m = 0.1 + (0.2 * random.NextDouble());
            double c = -0.5 + (40 * random.NextDouble());
            double n = 0.4 + (0.6 * random.NextDouble());
            var depths = axes.Pairs.Select(pair =>
                k * Math.Pow(pair.Period.Years, m) / Math.Pow(pair.Duration.Minutes + c, n) * pair.Duration.Minutes / 60);

            var equation = IdfEquation.Of(axes, [.. depths])!;

            Assert.Equal(m, equation.M, 1e-4);
            Assert.Equal(c, equation.C, 0.05);
            Assert.Equal(n, equation.N, 1e-3);
            Assert.InRange(equation.Worst.Error, -1e-3, 1e-3);
        }
    }

    [Fact]
    public void It_needs_four_durations_within_a_day_and_two_return_periods()
    {
        static IdfEquation? Of(IdfAxes axes) =>
            IdfEquation.Of(axes, [.. axes.Pairs.Select(pair => Math.Sqrt(pair.Duration.Minutes * pair.Period.Years))]);

        Assert.NotNull(Of(Axes([5, 10, 30, 60], [2, 10])));
        Assert.Null(Of(Axes([5, 10, 30, 2880], Years)));
        Assert.Null(Of(Axes([5, 10, 30, 60], [10])));
    }

    [Fact]
    public void Each_return_periods_own_equation_is_exact_for_the_default_method_at_any_duration()
    {
        var random = new Random(27);
        var axes = Axes([5, 10, 15, 30, 60, 120, 360, 720, 1440], [2, 10, 100, 500]);
        for (int trial = 0; trial < 100; trial++)
        {
            double day = 30 + (300 * random.NextDouble());
            var days = new Dictionary<ReturnPeriod, double>
            {
                [ReturnPeriod.FromYears(10)] = day,
                [ReturnPeriod.FromYears(100)] = day * (1.2 + (0.6 * random.NextDouble())),
            };
            var curves = new IdfCurves(0.1 + (0.7 * random.NextDouble()), days);
            double[] depths = [.. axes.Pairs.Select(pair => curves.Depth(pair.Duration, pair.Period))];
            var between = Duration.FromMinutes(5 * Math.Pow(288, random.NextDouble()));
            foreach (var (period, fit, _) in PeriodEquation.AllOf(axes, depths, curves))
            {
                Assert.InRange(fit!.Error, 0, PeriodEquation.Exact);
                double ratio = fit.Equation.Intensity(between.Minutes) / curves.Intensity(between, period);
                Assert.Equal(1, ratio, PeriodEquation.Exact);
            }
        }
    }

    private static IdfAxes Axes(double[] minutes, double[] years) =>
        new(minutes.Select(Duration.FromMinutes), years.Select(ReturnPeriod.FromYears));
}
