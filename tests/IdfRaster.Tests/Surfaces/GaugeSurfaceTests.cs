using IdfRaster.Grids;
using IdfRaster.Surfaces;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace IdfRaster.Tests.Surfaces;

public class GaugeSurfaceTests
{
    private static readonly Variogram Usual = new(Range: 80, Nugget: 0.1);

    [Fact]
    public void Distances_are_those_on_the_Earth()
    {
        // A degree of a great circle is 111.195 km, and a degree of longitude at 60 degrees is half of it.
        Assert.Equal(111.195, EarthPoint.Of(20, -103).DistanceTo(EarthPoint.Of(21, -103)), 0.005);
        Assert.Equal(55.597, EarthPoint.Of(60, 179.5).DistanceTo(EarthPoint.Of(60, -179.5)), 0.005);
    }

    [Fact]
    public void The_plane_has_north_up_and_leads_back_to_the_same_place()
    {
        var plane = new LocalPlane([EarthPoint.Of(-17, 179), EarthPoint.Of(-17, -179)]);
        var (x, y) = plane.ToPlane(EarthPoint.Of(-16, -178));

        Assert.True(x > 200 && y > 100);
        Assert.Equal(0, plane.ToPlace(x, y).DistanceTo(EarthPoint.Of(-16, -178)), 1e-6);
    }

    [Fact]
    public void The_index_finds_what_a_full_search_finds()
    {
        var random = new Random(1);
        EarthPoint[] places = [.. Scatter(random, 500).Select(spot => spot.Place)];
        var index = new PlaceIndex(places);
        foreach (var target in Scatter(random, 200).Select(spot => spot.Place))
        {
            int[] expected = [.. Enumerable.Range(0, places.Length).OrderBy(i => places[i].DistanceTo(target)).Take(9)];
            Assert.Equal(expected, index.Nearest(target, 9).Select(one => one.Number));
        }
    }

    [Fact]
    public void Kriging_solves_the_textbook_system()
    {
        var random = new Random(2);
        var gauges = Gauges(random, 30);
        var spots = Scatter(random, 11);
        var estimates = new Kriging(new GaugeNetwork(gauges), Usual, [0.04]).At(spots);
        for (int spot = 0; spot < spots.Length; spot++)
        {
            var (log, variance) = Textbook(gauges, spots[spot].Place);
            Assert.Equal(log, estimates.Logs[0][spot], 1e-9);
            Assert.Equal(Math.Sqrt(0.04 * variance), estimates.RelativeError(0, spot), 1e-9);
        }
    }

    [Fact]
    public void Leaving_one_out_equals_kriging_without_it()
    {
        var gauges = Gauges(new Random(3), 25);
        var estimates = new Kriging(new GaugeNetwork(gauges), Usual, [1]).LeaveOneOut();
        for (int left = 0; left < gauges.Length; left++)
        {
            var (log, variance) = Textbook([.. gauges.Where((_, i) => i != left)], gauges[left].Point.Place);
            Assert.Equal(log, estimates.Logs[0][left], 1e-9);
            Assert.Equal(variance, estimates.Variances[left], 1e-9);
        }
    }

    [Fact]
    public void Blended_neighbourhoods_stay_near_kriging_from_all_gauges()
    {
        var random = new Random(4);
        var gauges = Gauges(random, 300);
        var spots = Scatter(random, 12);
        var estimates = new Kriging(new GaugeNetwork(gauges), Usual, [1]).At(spots);

        Assert.All(spots.Index(), one => Assert.Equal(Textbook(gauges, one.Item.Place).Log, estimates.Logs[0][one.Index], 0.01));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void There_is_no_step_where_the_nearest_gauges_change(bool kriged)
    {
        // Samples are 9 m apart. A gauge that dropped out would leave a step near 1e-3. Inverse distance has faint creases.
        var surface = Surface(kriged, new GaugeNetwork(Gauges(new Random(5), 400)));
        double[] logs = surface.At(
            [.. Enumerable.Range(0, 60_000).Select(i => new SurfacePoint(EarthPoint.Of(19 + (i * 8e-5), -103.2)))]).Logs[0];

        double sharpest = Enumerable.Range(2, logs.Length - 2).Max(i => Math.Abs(logs[i] - (2 * logs[i - 1]) + logs[i - 2]));
        Assert.InRange(sharpest, 0, kriged ? 1e-5 : 3e-5);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_value_does_not_depend_on_what_else_is_asked(bool kriged)
    {
        var random = new Random(6);
        var network = new GaugeNetwork(Gauges(random, 200));
        var spots = Scatter(random, 50);
        var alone = Surface(kriged, network);

        Assert.Equal(Surface(kriged, network).At(spots).Logs[0], spots.Select(spot => alone.At([spot]).Logs[0][0]));
    }

    [Fact]
    public void Inverse_distance_weighs_by_the_square_and_passes_through_gauges()
    {
        // At a third of the way, the weights are 4 to 1: 100^0.8 x 200^0.2.
        var surface = new InverseDistance(new GaugeNetwork([At(20, 100), At(20.3, 200)]), 2);
        var estimates = surface.At([new(EarthPoint.Of(20.1, -103)), new(EarthPoint.Of(20.3, -103))]);

        Assert.Equal(114.870, estimates.Value(0, 0), 0.001);
        Assert.Equal(200, estimates.Value(0, 1), 1e-6);
    }

    [Fact]
    public void Gauges_at_one_place_count_as_one_and_do_not_vouch_for_each_other()
    {
        var network = new GaugeNetwork([At(20, 100), At(21, 70), At(20.0001, 400)]);
        var estimates = Kriging.Fit(network, default).LeaveOneOut();

        Assert.Equal([0, 1, 0], network.NodeOfGauge);
        Assert.Equal(70, estimates.Value(0, 0), 1e-6);
        Assert.Equal(200, estimates.Value(0, 1), 1e-6);
    }

    [Fact]
    public void A_long_record_counts_for_more_than_a_short_one()
    {
        var network = new GaugeNetwork([At(20, 100) with { Years = 60 }, At(20.2, 200) with { Years = 6 }]);
        double between = new Kriging(network, Usual, [1]).At([new(EarthPoint.Of(20.1, -103))]).Value(0, 0);

        Assert.InRange(between, 100, 0.95 * Math.Sqrt(100 * 200));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(120)]
    public void Level_data_give_a_level_surface_with_no_error(int count)
    {
        var random = new Random(7);
        var network = new GaugeNetwork([.. Scatter(random, count).Select(spot => new NetworkGauge(spot, [83.7]))]);
        var estimates = Kriging.Fit(network, default).At(Scatter(random, 20));

        Assert.All(Enumerable.Range(0, 20), spot => Assert.Equal(83.7, estimates.Value(0, spot), 1e-9));
        Assert.All(Enumerable.Range(0, 20), spot => Assert.Equal(0, estimates.RelativeError(0, spot), 1e-9));
    }

    [Fact]
    public void The_fit_recovers_the_variogram_of_a_simulated_field()
    {
        var random = new Random(8);
        var spots = Scatter(random, 500);
        var factor = Matrix<double>.Build.Dense(500, 500, (i, j) =>
            0.09 * (Math.Exp(-spots[i].Place.DistanceTo(spots[j].Place) / 40) + (i == j ? 0.3 : 0))).Cholesky().Factor;
        var fields = (factor * Matrix<double>.Build.Random(500, 8, new Normal(random))).PointwiseExp();
        var kriging =
            Kriging.Fit(new GaugeNetwork([.. spots.Select((spot, i) => new NetworkGauge(spot, [.. fields.Row(i)]))]), default);

        Assert.InRange(kriging.Variogram.Range, 30, 55);
        Assert.InRange(kriging.Variogram.Nugget, 0.2, 0.4);
        Assert.InRange(kriging.Sills.Average(), 0.075, 0.11);
    }

    private static GaugeSurface Surface(bool kriged, GaugeNetwork network) =>
        kriged ? new Kriging(network, Usual, [1]) : new InverseDistance(network, 2);

    private static NetworkGauge At(double latitude, double value) =>
        new(new SurfacePoint(EarthPoint.Of(latitude, -103)), [value]);

    private static SurfacePoint[] Scatter(Random random, int count) =>
        [.. Enumerable.Range(0, count)
            .Select(_ => new SurfacePoint(EarthPoint.Of(19 + (5 * random.NextDouble()), -105 + (4 * random.NextDouble()))))];

    private static NetworkGauge[] Gauges(Random random, int count) => Array.ConvertAll(
        Scatter(random, count), spot =>
            new NetworkGauge(spot, [100 + (30 * Math.Sin(spot.Place.Latitude)) + (40 * random.NextDouble())]));

    /// <summary>Ordinary kriging with a Lagrange multiplier, from every gauge, solved by MathNet.</summary>
    private static (double Log, double Variance) Textbook(NetworkGauge[] gauges, EarthPoint target)
    {
        int n = gauges.Length;
        double Covariance(int gauge, EarthPoint other) => Math.Exp(-gauges[gauge].Point.Place.DistanceTo(other) / Usual.Range);
        var matrix = Matrix<double>.Build.Dense(n + 1, n + 1, (i, j) =>
            i == n || j == n ? Math.Sign(Math.Abs(i - j)) : Covariance(i, gauges[j].Point.Place) + (i == j ? Usual.Nugget : 0));
        var right = Vector<double>.Build.Dense(n + 1, i => i == n ? 1 : Covariance(i, target));
        var weights = matrix.Solve(right);
        double log = gauges.Select((gauge, i) => weights[i] * Math.Log(gauge.Values[0])).Sum();
        return (log, 1 + Usual.Nugget - weights.DotProduct(right));
    }
}
