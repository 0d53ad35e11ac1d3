using IdfRaster.Frequency.Screening;
using IdfRaster.Text;

namespace IdfRaster.Frequency;

/// <summary>Screens and fits a set of gauges. What it leaves out or doubts goes into each gauge's findings.</summary>
internal sealed class NetworkFit(FitSettings settings)
{
    private readonly Bootstrap? bootstrap = settings.BootstrapSamples == 0
        ? null
        : new Bootstrap(settings.Periods, settings.BootstrapSamples, settings.Confidence, settings.Seed);

    /// <summary>The gauges that have a result, in the order given.</summary>
    public List<GaugeFit> Run(IReadOnlyList<GaugeRecord> records, Workers workers)
    {
        var gauges = CopiedRecords.Remove([.. records.Select(record => ScreenedGauge.Of(record, settings))]);
        var fits = new GaugeFit?[gauges.Count];
        workers.Run("Fitting", gauges.Count, thread => thread, (_, index, stop) => fits[index] = FitGauge(gauges[index], stop));
        return [.. fits.OfType<GaugeFit>()];
    }

    private static string Describe(Fit fit, Sample sample) =>
        $"the {fit.Estimator.Family} fit's 100-year level is {NumberText.Format(FitRule.TailRatio(fit, sample), 2)} times "
        + "that of Gumbel by moments";

    private static Fit Choose(FitRule rule, GaugeRecord record, Sample sample)
    {
        var (chosen, passedOver) = rule.Choose(sample);
        if (passedOver is not null)
        {
            record.Note(Reason.TailRefused, Describe(passedOver, sample));
        }
        else if (FitRule.IsWild(chosen, sample))
        {
            record.Note(Reason.WildTail, Describe(chosen, sample));
        }

        return chosen;
    }

    private GaugeFit? FitGauge(ScreenedGauge gauge, CancellationToken cancellation)
    {
        var record = gauge.Record;
        var sample = new Sample(gauge.Daily.Values.Select(depth => depth * settings.DailyFactor));
        Fit? fit = null;
        if (sample.Count < settings.MinYears)
        {
            record.Note(
                Reason.ShortRecord, $"{NumberText.Count(sample.Count, "usable year")}; --min-years is {settings.MinYears}");
        }
        else if (!sample.Varies)
        {
            record.Note(Reason.ConstantRecord,
                $"its maxima are all {string.Join(" or ", gauge.Daily.Values.Distinct().Select(Finding.Mm))}");
        }
        else
        {
            SuspectValues.Flag(gauge);
            fit = Choose(settings.Rule, record, sample);
        }

        var ratio = GaugeRatio.Of(gauge, fit, settings);
        if (ratio is null && gauge.Hourly.Count > 0)
        {
            record.Note(Reason.NoRatio, "fewer than 3 years have both a 1-hour and a 24-hour maximum");
        }

        if (fit is null && ratio is null)
        {
            return null;
        }

        if (record.Position is null)
        {
            record.Note(Reason.NoPosition, "give its place with --catalogue, or grid cannot use it");
        }

        var intervals = fit is null || bootstrap is null ? [] : bootstrap.Intervals(fit, sample.Count, cancellation);
        return new GaugeFit(gauge, sample, fit, intervals, ratio);
    }
}
