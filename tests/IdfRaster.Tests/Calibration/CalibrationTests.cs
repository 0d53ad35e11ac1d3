using IdfRaster.Accuracy;
using IdfRaster.Calibration;

namespace IdfRaster.Tests.Calibration;

public class CalibrationTests
{
    private static readonly double[] Minutes = [5, 10, 15, 30, 60, 120, 360, 720, 1440];

    [Fact]
    public void Known_coefficients_are_recovered_from_exact_ratios()
    {
        var random = new Random(1983);
        for (int trial = 0; trial < 300; trial++)
        {
            double b = -4 + (100 * Math.Pow(random.NextDouble(), 2));
            double c = 0.3 + (0.7 * random.NextDouble());
            double a = Math.Pow(60 + b, c) * (0.95 + (0.1 * random.NextDouble()));

            var row = ChenFit.Of(new RatioCurve(0.4, Minutes.ToDictionary(d => d, d => a / Math.Pow(d + b, c)), null));

            Assert.Equal(a, row.A, 2e-3);
            Assert.Equal(b, row.B, 2e-3);
            Assert.Equal(c, row.C, 1e-5);
        }
    }

    [Fact]
    public void Ratios_that_rise_have_no_fit()
    {
        var rising = new RatioCurve(0.4, Minutes.ToDictionary(d => d, d => d / 60), null);
        Assert.Contains("do not follow Chen's curve", Assert.Throws<InputException>(() => ChenFit.Of(rising)).Message);
    }

    [Fact]
    public void Small_groups_join_their_neighbours()
    {
        double[] r = [0.21, 0.31, 0.32, 0.41, 0.42, 0.43, 0.44, 0.69];
        var curves = new GaugeGroups().Curves(r.Select(one => Gauge(one, 10)));
        Assert.Equal([3, 5], curves.Select(curve => curve.Gauges));
        Assert.Equal(0.28, curves[0].R, 1e-9);
        Assert.Equal(0.478, curves[1].R, 1e-9);
    }

    [Fact]
    public void A_gauge_on_trial_has_no_say_in_its_own_coefficients()
    {
        // Seven gauges have b = 10. Left out, the eighth gets their b, whatever its own is.
        var gauges = Enumerable.Repeat(10.0, 7).Append(60).Select(b => Gauge(0.42, b)).ToList();
        var pair = (Duration: Duration.FromMinutes(5), Period: ReturnPeriod.FromYears(10));

        var trial = new GaugeGroups().Trial(gauges, default);

        var calibrated = trial.Scores.Single(score => score.Label.English == "chen-scaled, calibrated").Estimator;
        int odd = trial.Sites.ToList().IndexOf(gauges[7]);
        Assert.Equal(gauges[0].Depths[pair], calibrated.Depth(odd, pair.Duration, pair.Period), 1e-3);
    }

    private static SiteDepths Gauge(double r, double b)
    {
        double c = Math.Log(24 * r) / Math.Log((1440 + b) / (60 + b));
        return new SiteDepths(null, null)
        {
            Depths = Minutes.ToDictionary(
                d => (Duration.FromMinutes(d), ReturnPeriod.FromYears(10)), d => 100 * r * d / 60 * Math.Pow(
                    (60 + b) / (d + b), c)),
        };
    }
}
