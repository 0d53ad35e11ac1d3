using IdfRaster.Frequency;
using IdfRaster.Frequency.Regional;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Jobs.Fitting;

namespace IdfRaster.Validation;

/// <summary>
/// Fits gauges to a random half of the calendar years, and judges them on the other half. All gauges lose the same years, so no
/// neighbour lends a storm that is later scored.
/// </summary>
internal sealed class SplitSample
{
    private const int Splits = 20;

    private readonly List<ScreenedGauge> gauges;

    private SplitSample(string maxima, string? catalogue)
    {
        var settings = new FitSettings { Pooling = Pooling.None, BootstrapSamples = 0 };
        var request = new FitRequest(Choices.None.With(Setting.Files, maxima).With(Setting.Catalogue, catalogue))
        {
            Settings = settings,
        };
        gauges = [.. FitJob.Run(request, JobContext.Quiet()).Fits.Select(fit => fit.Gauge)];
    }

    public static SplitSample Mexico(string outside) => new(Path.Combine(outside, "mexico-annual-maxima.csv"), null);

    public static SplitSample Canada(string outside) =>
        new(Path.Combine(outside, "eccc/annual_maxima_mm.csv"), Path.Combine(outside, "eccc/stations.csv"));

    /// <summary>How often the depths for a return period were exceeded, over how often they should be.</summary>
    public static double Exceeded(IEnumerable<Trial> trials, double years) =>
        years * Excesses(trials, years).Average(excess => excess > 0 ? 1.0 : 0);

    /// <summary>The mean quantile loss in mm, which the true depths would make least.</summary>
    public static double Loss(IEnumerable<Trial> trials, double years) =>
        Excesses(trials, years).Average(excess => excess > 0 ? excess * (1 - (1 / years)) : -excess / years);

    /// <summary>Every split, both ways, for each gauge with enough fitted years.</summary>
    public List<Trial> Trials(FitSettings settings)
    {
        var workers = JobContext.Quiet().Workers(null);
        // The unseen years are scored as they were read, so the fitted ones take no factor either.
        settings = settings with { BootstrapSamples = 0, DailyFactor = 1 };
        var byKey = gauges.ToDictionary(gauge => gauge.Record.Key);
        var trials = new List<Trial>();
        foreach (var fitted in Enumerable.Range(1, Splits).SelectMany(Halves))
        {
            var records = gauges.ConvertAll(gauge => Only(gauge, fitted));
            foreach (var fit in new NetworkFit(settings).Run(records, workers))
            {
                string key = fit.Gauge.Record.Key;
                var unseen = byKey[key].Daily.Where(year => !fitted.Contains(year.Key));
                trials.Add(new Trial(key, fit.Fit!.Law, [.. unseen.Select(year => year.Value)]));
            }
        }

        return trials;
    }

    private static IEnumerable<double> Excesses(IEnumerable<Trial> trials, double years) =>
        from trial in trials
        let level = trial.Law.Level(ReturnPeriod.FromYears(years))
        from depth in trial.Unseen
        select depth - level;

    private static GaugeRecord Only(ScreenedGauge gauge, HashSet<int> years)
    {
        var record = new GaugeRecord(gauge.Record.Key, gauge.Record.Source) { Position = gauge.Record.Position };
        var kept = gauge.Daily.Where(year => years.Contains(year.Key));
        record.Maxima.AddRange(kept.Select(year => new YearOfRain(year.Key, year.Value)));
        return record;
    }

    private HashSet<int>[] Halves(int seed)
    {
        int[] years = [.. gauges.SelectMany(gauge => gauge.Daily.Keys).Distinct().Order()];
        new Random(seed).Shuffle(years);
        return [[.. years[..(years.Length / 2)]], [.. years[(years.Length / 2)..]]];
    }

    /// <summary>A gauge's law from one half, and its maxima in the other.</summary>
    internal sealed record Trial(string Key, Distribution Law, double[] Unseen);
}
