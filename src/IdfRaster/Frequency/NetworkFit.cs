using IdfRaster.Frequency.Diagnostics;
using IdfRaster.Frequency.Regional;
using IdfRaster.Frequency.Screening;

namespace IdfRaster.Frequency;

/// <summary>Screens and fits a set of gauges. What it leaves out or doubts goes into each gauge's findings.</summary>
internal sealed class NetworkFit(FitSettings settings)
{
    private readonly Bootstrap? bootstrap = settings.BootstrapSamples == 0 || settings.Pooling != Pooling.None
        ? null
        : new Bootstrap(settings.Periods, settings.BootstrapSamples, settings.Confidence, settings.Seed);

    /// <summary>The gauges that have a result, in the order given.</summary>
    public List<GaugeFit> Run(IReadOnlyList<GaugeRecord> records, Workers workers)
    {
        var screened = Exclusions.Apply([.. records.Select(record => ScreenedGauge.Of(record, settings))], settings.LeaveOut);
        var gauges = CopiedRecords.Remove(screened);
        var fits = new GaugeFit?[gauges.Count];
        workers.Run(
            GaugeFitMessages.Fitting, gauges.Count, thread => thread, (_, index, stop) => fits[index] =
                FitGauge(gauges[index], stop));
        return RegionalFit.Apply([.. fits.OfType<GaugeFit>()], settings, workers);
    }

    /// <summary>The rule's fit. A wild tail is noted at each gauge that the fit is for.</summary>
    public static Fit Choose(FitRule rule, Sample sample, List<GaugeRecord> records)
    {
        var (chosen, passedOver) = rule.Choose(sample);
        if (passedOver is not null || FitRule.IsWild(chosen, sample))
        {
            var reason = passedOver is null ? Reason.WildTail : Reason.TailRefused;
            var detail = Describe(passedOver ?? chosen, sample);
            records.ForEach(record => record.Note(reason, detail));
        }

        return chosen;
    }

    private static Message Describe(Fit fit, Sample sample) =>
        FindingMessages.TailAgainstGumbel(fit.Estimator.Distribution.Label, FitRule.TailRatio(fit, sample));

    private static Message DescribeConstant(ScreenedGauge gauge)
    {
        double[] depths = [.. gauge.Daily.Values.Distinct()];
        return depths.Length == 1 ? FindingMessages.OneMaximum(depths[0]) : FindingMessages.TwoMaxima(depths[0], depths[1]);
    }

    private GaugeFit? FitGauge(ScreenedGauge gauge, CancellationToken cancellation)
    {
        var record = gauge.Record;
        var sample = new Sample(gauge.Daily.Values.Select(depth => depth * gauge.FactorToApply));
        Fit? fit = null;
        if (sample.Count < settings.MinYears)
        {
            record.Note(Reason.ShortRecord, FindingMessages.TooFewYears(sample.Count, settings.MinYears));
        }
        else if (!sample.Varies)
        {
            record.Note(Reason.ConstantRecord, DescribeConstant(gauge));
        }
        else
        {
            SuspectValues.Flag(gauge);
            fit = Choose(settings.Rule, sample, settings.Pooling == Pooling.None ? [record] : []);
        }

        var ratio = GaugeRatio.Of(gauge, fit, settings);
        if (ratio is null && gauge.Hourly.Count > 0)
        {
            record.Note(Reason.NoRatio, FindingMessages.TooFewForRatio(GaugeRatio.FewestYears));
        }

        if (fit is null && ratio is null)
        {
            return null;
        }

        if (record.Position is null)
        {
            record.Note(Reason.NoPosition, FindingMessages.GivePosition);
        }

        var intervals = fit is null || bootstrap is null ? [] : bootstrap.Intervals(fit, sample.Count, cancellation);
        return new GaugeFit(gauge, sample, fit, intervals, ratio)
        {
            Tests = fit is null ? null : RecordTests.Of(gauge),
            TenDayRatio = fit is null ? null : GaugeTenDayRatio.Of(gauge, settings.MinYears),
            Candidates = fit is not null && settings.FitsCandidates ? Candidates.Of(sample) : [],
        };
    }
}
