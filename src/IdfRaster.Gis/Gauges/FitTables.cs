using IdfRaster.Arithmetic;
using IdfRaster.Frequency;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Storage;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// The tables that <c>fit</c> writes. Users keep them, and <c>grid</c> reads the first, so their columns are for good.
/// </summary>
internal static class FitTables
{
    /// <summary>The headings of <see cref="FitCells"/>.</summary>
    public static IReadOnlyList<string> FitHeadings { get; } =
        ["distribution", "estimator", "location", "scale", "shape", "location2", "scale2", "weight", "standard_error_mm"];

    /// <summary>The station table's first headings.</summary>
    public static IReadOnlyList<string> GaugeHeadings { get; } =
        ["station", "lat", "lon", "years", "name", "elevation_m", "first_year", "last_year", "mean_mm", "deviation_mm", "max_mm"];

    /// <summary>Whether a heading of the station table is about a gauge's record, its fit or its intervals.</summary>
    public static bool IsDetail(string heading) => GaugeHeadings.Contains(heading) || FitHeadings.Contains(heading)
        || heading is "flags" or "r_basis" or "r_years" or "confidence_percent"
        || heading.EndsWith("_low", StringComparison.Ordinal) || heading.EndsWith("_high", StringComparison.Ordinal);

    /// <summary>A row for each gauge: its record, its fit, R, its return levels and their intervals, and any L.</summary>
    public static ResultTable Stations(IReadOnlyList<GaugeFit> gauges, FitSettings settings)
    {
        string[] levels = [.. settings.Periods.Select(period => period.Label)];
        string[] bounds = settings.BootstrapSamples == 0
            ? []
            : ["confidence_percent", .. levels.SelectMany(level => new[] { level + "_low", level + "_high" })];
        string[] longer = gauges.Any(gauge => gauge.TenDayRatio is not null) ? [GaugeQuantity.TenDayRatio.Label] : [];
        var table = new ResultTable(
        [
            .. GaugeHeadings, .. FitHeadings, "flags", "daily_factor", "r", "r_basis", "r_years", .. levels, .. bounds, .. longer,
        ]);
        foreach (var gauge in gauges)
        {
            object?[] intervals = gauge.Intervals.Length == 0
                ? new object?[bounds.Length]
                : [Round(100 * settings.Confidence, 6), .. gauge.Intervals.SelectMany(Bounds)];
            table.Add([
                .. GaugeCells(gauge), .. FitCells(gauge.Fit), string.Join(' ', Flags(gauge.Gauge.Record)),
                gauge.Gauge.FactorInFit,
                Round(gauge.R?.Value, 4), gauge.R?.Basis, gauge.R?.Years,
                .. settings.Periods.Select(period => Depth(gauge.Fit?.Law.Level(period))), .. intervals,
                .. longer.Select(_ => (object?)Round(gauge.TenDayRatio, 4))]);
        }

        return table;
    }

    /// <summary>
    /// The annual maxima that passed screening, without the daily factor, in a form that <c>fit</c> reads. Where some hold a
    /// factor already, a further column says so, and keeps them from taking another. Where the table would suggest another
    /// factor than a gauge took, a column states each one's.
    /// </summary>
    public static ResultTable Maxima(IReadOnlyList<GaugeFit> gauges)
    {
        static double? In(SortedList<int, double> maxima, int year) => maxima.TryGetValue(year, out double depth) ? depth : null;
        static bool ShowsItsFactor(ScreenedGauge gauge) =>
            gauge.FactorHeld is not null || gauge.Factor.Value == (gauge.Hourly.Count > 0 ? 1 : GaugeFactor.OfDailyReadings);

        string[] held = gauges.Any(gauge => gauge.Gauge.FactorHeld is not null) ? ["daily_factor"] : [];
        string[] toApply = gauges.All(gauge => ShowsItsFactor(gauge.Gauge)) ? [] : ["factor_to_apply"];
        Duration[] longer = [.. gauges.SelectMany(gauge => gauge.Gauge.Long.Durations).Distinct().OrderBy(one => one.Minutes)];
        var table = new ResultTable([
            "station", "name", "lat", "lon", "elevation_m", "year", "max_daily_mm", "max_1h_mm", .. held, .. toApply,
            .. longer.Select(duration => $"max_{NumberText.Format(duration.Minutes / 60)}h_mm")]);
        foreach (var gauge in gauges.Select(gauge => gauge.Gauge))
        {
            var (record, daily, hourly) = gauge;
            foreach (int year in daily.Keys.Union(hourly.Keys).Order())
            {
                table.Add([
                    record.Key, record.Name, Round(record.Position?.Latitude, 6), Round(record.Position?.Longitude, 6),
                    record.Elevation,
                    record.IsUndated ? null : year, In(daily, year), In(hourly, year),
                    .. held.Select(_ => (object)(gauge.FactorHeld ?? 1)),
                    .. toApply.Select(_ => (object)gauge.FactorToApply),
                    .. longer.Select(duration => (object?)gauge.Long.In(duration, year))]);
            }
        }

        return table;
    }

    /// <summary>A depth as it is reported. In a dry place, a law can run below zero at return periods near one year.</summary>
    public static double? Depth(double? millimetres) => Round(millimetres < 0 ? 0 : millimetres, 2);

    private static object?[] GaugeCells(GaugeFit gauge)
    {
        var record = gauge.Gauge.Record;
        var sample = gauge.Sample;
        var years = gauge.Gauge.Daily.Keys;
        return
        [
            record.Key, Round(record.Position?.Latitude, 6), Round(record.Position?.Longitude, 6), sample.Count, record.Name,
            record.Elevation, record.IsUndated ? null : years[0], record.IsUndated ? null : years[^1],
            Depth(sample.Mean), Depth(sample.Deviation), Depth(sample.Values[^1]),
        ];
    }

    public static object?[] FitCells(Fit? fit)
    {
        var parameters = fit?.Law.Parameters ?? new DistributionParameters();
        var rounded = parameters.Columns.Select(value => Round(value, 5));
        return [fit?.Estimator.Family, fit?.Estimator.Name, .. rounded, Round(fit?.StandardError, 3)];
    }

    private static double?[] Bounds(Interval interval) => [Depth(interval.Least), Depth(interval.Most)];

    public static string[] Flags(GaugeRecord record) =>
        [.. record.Findings.Where(finding => !finding.Reason.LeftOut).Select(finding => finding.Reason.Code).Distinct()];

    public static double? Round(double? value, int decimals) => value is { } number ? Math.Round(number, decimals) + 0.0 : null;
}
