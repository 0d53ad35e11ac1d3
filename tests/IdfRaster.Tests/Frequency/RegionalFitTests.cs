using IdfRaster.Frequency;
using IdfRaster.Frequency.Regional;
using IdfRaster.Frequency.Screening;

namespace IdfRaster.Tests.Frequency;

public sealed class RegionalFitTests
{
    private static readonly ReturnPeriod Century = ReturnPeriod.FromYears(100);
    private static readonly FitSettings Regional = new() { DailyFactor = 1, Periods = [Century] };
    private static readonly FitSettings StationYear = Regional with { Pooling = Pooling.StationYear };
    private static readonly Gev Plateau = new(40, 11, 0.02);
    private static readonly Gev Coast = new(110, 50, 0.2);

    /// <summary>The gauges' true L-CVs differ by about a tenth, and their shapes by 0.05.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(40)]
    public void On_known_laws_the_century_is_exceeded_less_than_the_likeliest_and_the_intervals_hold(int gaugesInReach)
    {
        var random = new Random(1);
        Gev[] laws = [.. Enumerable.Range(0, 900 * Math.Min(3, gaugesInReach)).Select(
            _ => new Gev(60, 17 + (7 * random.NextDouble()), 0.04 + (0.17 * random.NextDouble())))];
        var fits = Run(Regional, laws.Select((law, key) => Drawn(key, law, random, Cluster(key / gaugesInReach))));
        double Chance(Func<GaugeFit, Distribution> fitted) => fits
            .Zip(laws, (fit, law) => law.Variate(fitted(fit).Level(Century)))
            .Average(variate => 1 - Math.Exp(-Math.Exp(-variate)));
        double likeliest = Chance(fit => ((PredictiveGev)fit.Fit!.Law).Likeliest);
        double held = fits.Zip(laws, (fit, law) => fit.Intervals[0].Contains(law.Level(Century)) ? 1.0 : 0).Average();
        Assert.InRange(Chance(fit => fit.Fit!.Law), 0.009, Math.Min(0.014, 0.9 * likeliest));
        Assert.InRange(held, 0.85, 0.96);
    }

    [Fact]
    public void A_hurricane_coast_and_the_plateau_40_km_behind_it_keep_their_own_tails()
    {
        var fits = Run(Regional, CoastAndPlateau());
        double Ratio(Range gauges, Gev truth) => fits[gauges].Average(fit => fit.Fit!.Law.Level(Century)) / truth.Level(Century);
        Assert.InRange(Ratio(..30, Coast), 0.9, 1.15);
        Assert.InRange(Ratio(30.., Plateau), 0.9, 1.15);
        Assert.All(fits[..30], fit => Assert.All(fit.Region!.Neighbours, key => Assert.StartsWith("coast", key)));
    }

    [Fact]
    public void The_station_year_method_warns_of_mixing_them() => Assert.All(
        Run(StationYear, CoastAndPlateau()), fit => Assert.Contains(Reason.Heterogeneous, Reasons(fit)));

    /// <summary>
    /// Over their means the ten maxima are 1/3, 2/3, 1, 4/3, 5/3 and 0.8, 0.9, 1, 1.1, 1.2, whose deviation is 0.366835. By
    /// moments the 100-year growth is 1 + 3.13668 x 0.366835 = 2.15064.
    /// </summary>
    [Fact]
    public void The_station_year_method_fits_one_record_and_gives_each_gauge_its_mean()
    {
        var settings = StationYear with { MinYears = 5, Rule = FitRule.Parse("gumbel", "moments") };
        var fits = Run(settings, [Gauge("a", null, [10, 20, 30, 40, 50]), Gauge("b", null, [80, 90, 100, 110, 120])]);
        Assert.Equal(30 * 2.15064, fits[0].Fit!.Law.Level(Century), 0.01);
        Assert.Equal(100 * 2.15064, fits[1].Fit!.Law.Level(Century), 0.01);
    }

    [Fact]
    public void Far_gauges_are_fitted_alone_and_those_with_no_position_among_themselves()
    {
        var random = new Random(3);
        Position?[] places = [new(20, -100), new(20, -101), new(21, -100), new(30, -110), null, null];
        var fits = Run(Regional, places.Select((place, key) => Drawn(key, Plateau, random, place)));
        Assert.Equal([3, 3, 3, 1, 2, 2], fits.Select(fit => fit.Region!.Gauges));
        Assert.Equal(["3"], fits.Where(fit => Reasons(fit).Contains(Reason.NoRegion)).Select(fit => fit.Gauge.Record.Key));
        Assert.Equal(["5"], fits[4].Region!.Neighbours);
    }

    [Fact]
    public void A_gauge_unlike_its_neighbours_is_flagged_and_kept()
    {
        var random = new Random(4);
        var records = Enumerable.Range(0, 16).Select(key => Drawn(key, key == 0 ? Coast : Plateau, random, new(20, -100), 60));
        var odd = Run(Regional, records)[0];
        Assert.Contains(Reason.Discordant, Reasons(odd));
        Assert.InRange(odd.Region!.Estimate!.OwnWeight, 0.5, 1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(8)]
    public void Levels_rise_and_lie_in_their_intervals_however_odd_the_records(int gauges)
    {
        var random = new Random(gauges);
        Func<double>[] kinds =
        [
            () => 50 + (0.01 * random.NextDouble()),
            () => Math.Exp(6 * random.NextDouble()),
            () => 100 - (90 * Math.Pow(random.NextDouble(), 12)),
            () => 20 + (900 * Math.Pow(random.NextDouble(), 30)) + random.NextDouble(),
        ];
        double[] years = [1.01, 2, 100, 10_000];
        var settings = Regional with { MinYears = 5, Periods = Array.ConvertAll(years, ReturnPeriod.FromYears) };
        foreach (var (draw, length) in kinds.SelectMany(kind => new[] { (kind, 5), (kind, 30) }))
        {
            var records = Enumerable.Range(0, gauges)
                .Select(key => Gauge($"{key}", null, Enumerable.Range(0, length).Select(_ => draw())));
            Assert.All(Run(settings, records), fit =>
            {
                double[] levels = [.. settings.Periods.Select(fit.Fit!.Law.Level)];
                Assert.Equal(levels.Order(), levels);
                Assert.All(levels.Zip(fit.Intervals), period => Assert.True(period.Second.Contains(period.First)));
                Assert.True(double.IsFinite(fit.Region!.Heterogeneity ?? 0));
            });
        }
    }

    /// <summary>Places over 500 km apart.</summary>
    private static Position Cluster(int number) => new(-50 + (5 * (number / 45)), -180 + (8 * (number % 45)));

    private static IEnumerable<GaugeRecord> CoastAndPlateau()
    {
        var random = new Random(2);
        GaugeRecord Along(string side, Gev law, double longitude, int step) =>
            Gauge($"{side} {step}", new Position(19 + (0.05 * step), longitude), Years(law, 40, random));
        return Enumerable.Range(0, 30).Select(step => Along("coast", Coast, -97, step))
            .Concat(Enumerable.Range(0, 30).Select(step => Along("plateau", Plateau, -97.4, step)));
    }

    private static IEnumerable<Reason> Reasons(GaugeFit fit) => fit.Gauge.Record.Findings.Select(finding => finding.Reason);

    private static List<GaugeFit> Run(FitSettings settings, IEnumerable<GaugeRecord> records) =>
        new NetworkFit(settings).Run([.. records], new Workers(2, null, default));

    private static IEnumerable<double> Years(Gev law, int years, Random random) =>
        Enumerable.Range(0, years).Select(_ => law.Draw(random));

    private static GaugeRecord Drawn(int key, Gev law, Random random, Position? position, int years = 25) =>
        Gauge($"{key}", position, Years(law, years, random));

    private static GaugeRecord Gauge(string key, Position? position, IEnumerable<double> maxima)
    {
        var record = new GaugeRecord(key, "test") { Position = position };
        record.Maxima.AddRange(maxima.Select((depth, year) => new YearOfRain(1950 + year, depth)));
        return record;
    }
}
