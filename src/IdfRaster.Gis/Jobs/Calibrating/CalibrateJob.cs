using IdfRaster.Accuracy;
using IdfRaster.Arithmetic;
using IdfRaster.Calibration;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Tables;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Jobs.Calibrating;

/// <summary>Fits Chen's coefficients to each group of R, and tries them on gauges left out.</summary>
internal static class CalibrateJob
{
    public static CalibrateResult Run(CalibrateRequest request, JobContext context)
    {
        FileContents.RefuseSeries(request.Tables);
        context.Opened(request.Tables);
        var warnings = context.Warnings;
        int leastYears = request.Get(Setting.MinRecordYears) ?? GaugeMaxima.DefaultMinYears;
        var opener = new TableOpener(
            new TableSettings { Columns = request.Get(Setting.Columns), Units = request.Get(Setting.Units) }, context);
        var tables = CalibrationTables.Read(request.Tables, leastYears, opener, context.Cancellation);
        context.Cancellation.ThrowIfCancellationRequested();
        if (tables.Ratios is { } ratios)
        {
            return new CalibrateResult(Fit(ColumnsWithin(request.RRange, ratios, warnings), warnings), Trial: null);
        }

        var gauges = GaugesWithin(request.RRange, Usable(tables.Gauges, leastYears, warnings), warnings);
        var groups = Fit(request.Groups.Curves(gauges), warnings);
        var trial = gauges.Count >= GaugeGroups.LeastForTrial ? request.Groups.Trial(gauges, context.Cancellation) : null;
        return new CalibrateResult(groups, trial);
    }

    private static List<SiteDepths> Usable(List<SiteDepths> gauges, int leastYears, WarningLog warnings)
    {
        var named = gauges.Where(gauge => gauge.Name is not null).GroupBy(gauge => (gauge.Name, gauge.Position));
        if (named.FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw new InputException(CalibrationMessages.GaugeInTwoFiles(repeated.Key.Name!));
        }

        var byUse = gauges.ToLookup(CanBeFitted);
        var needs = CalibrationMessages.GaugeNeeds(ChenFit.LeastDurations, leastYears);
        if (!byUse.Contains(true))
        {
            throw new InputException(CalibrationMessages.NoUsableGauge(needs));
        }

        string[] unusable = [.. byUse[false].Select(gauge => gauge.Name ?? $"{gauge.Position}")];
        warnings.Add("gauges-unusable", CalibrationMessages.GaugesUnusable(unusable.Length, unusable, needs), unusable.Length);
        return [.. byUse[true]];
    }

    private static bool CanBeFitted(SiteDepths gauge) =>
        gauge.R is { } r && Convectivity.IsPossible(r) && RatioCurve.Of(gauge).Ratios.Count >= ChenFit.LeastDurations;

    private static List<SiteDepths> GaugesWithin(Interval range, List<SiteDepths> gauges, WarningLog warnings)
    {
        var kept = gauges.FindAll(gauge => range.Contains(gauge.R!.Value));
        if (kept.Count == 0)
        {
            var found = new Interval(gauges.Min(gauge => gauge.R!.Value), gauges.Max(gauge => gauge.R!.Value));
            throw new InputException(CalibrationMessages.NoGaugeInRange(range, found));
        }

        int dropped = gauges.Count - kept.Count;
        warnings.Add("r-outside-choice", CalibrationMessages.GaugesOutsideRange(dropped, range), dropped);
        return kept;
    }

    private static List<RatioCurve> ColumnsWithin(Interval range, List<RatioCurve> curves, WarningLog warnings)
    {
        var kept = curves.FindAll(curve => range.Contains(curve.R));
        if (kept.Count == 0)
        {
            var found = new Interval(curves.Min(curve => curve.R), curves.Max(curve => curve.R));
            throw new InputException(CalibrationMessages.NoColumnInRange(range, found));
        }

        int dropped = curves.Count - kept.Count;
        warnings.Add("r-outside-choice", CalibrationMessages.ColumnsOutsideRange(dropped, range), dropped);
        return kept;
    }

    private static List<GroupFit> Fit(List<RatioCurve> curves, WarningLog warnings)
    {
        var groups = GroupFit.Of(curves);
        void Warn(string code, Func<IEnumerable<double>, Message> message, Func<GroupFit, bool> applies)
        {
            double[] r = [.. groups.Where(applies).Select(group => Math.Round(group.Coefficients.R, 3))];
            warnings.Add(code, message(r), r.Length);
        }

        Warn("no-short-durations", CalibrationMessages.NoShortDurations, group => group.LacksShortDurations);
        Warn("no-long-durations", CalibrationMessages.NoLongDurations, group => group.LacksLongDurations);
        Warn("depth-falls", CalibrationMessages.DepthFalls, group => group.DepthFallsWithinADay);
        Warn("poor-fit", CalibrationMessages.PoorFit, group => group.IsPoor);
        if (groups is [var only])
        {
            warnings.Add("one-group", CalibrationMessages.OneGroup(only.Coefficients.R));
        }

        return groups;
    }
}
