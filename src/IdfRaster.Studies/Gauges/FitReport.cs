using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Gis.Storage;
using IdfRaster.Text;

namespace IdfRaster.Studies.Gauges;

/// <summary>The fits, for a person to read.</summary>
internal static class FitReport
{
    /// <summary>The station table's main columns.</summary>
    public static PrintedTable Levels(FitResult result)
    {
        var periods = result.Settings.Periods;
        string[] longer = result.Fits.Any(gauge => gauge.TenDayRatio is not null) ? ["10 d / 24 h"] : [];
        var table = new PrintedTable([
            GaugeFitLabels.Station, "lat", "lon", GaugeFitLabels.Years, GaugeFitLabels.Distribution, GaugeFitLabels.Estimator,
            GaugeFitLabels.R, .. periods.Select(period => period.Label), .. longer]);
        foreach (var gauge in result.Fits)
        {
            var record = gauge.Gauge.Record;
            var estimator = gauge.Fit?.Estimator;
            table.Add([
                record.Key, Fixed(record.Position?.Latitude, 3), Fixed(record.Position?.Longitude, 3), gauge.Sample.Count,
                estimator?.Distribution.Label, estimator?.Technique.Label, Fixed(gauge.R?.Value, 3),
                .. periods.Select(period => Fixed(FitTables.Depth(gauge.Fit?.Law.Level(period)), 1)),
                .. longer.Select(_ => Fixed(gauge.TenDayRatio, 2))]);
        }

        return table;
    }

    /// <summary>Each gauge's candidates, from the least standard error up.</summary>
    public static PrintedTable Candidates(FitResult result)
    {
        var periods = result.Settings.Periods;
        var table = new PrintedTable([
            GaugeFitLabels.Station, GaugeFitLabels.Distribution, GaugeFitLabels.Estimator, GaugeFitLabels.StandardError,
            .. periods.Select(period => period.Label)]);
        foreach (var gauge in result.Fits)
        {
            foreach (var (estimator, law, error) in gauge.Candidates)
            {
                table.Add([
                    gauge.Gauge.Record.Key, estimator.Distribution.Label, estimator.Technique.Label, Fixed(error, 2),
                    .. periods.Select(period => Fixed(FitTables.Depth(law.Level(period)), 1))]);
            }
        }

        return table;
    }

    private static string? Fixed(double? value, int decimals) => value is { } number ? NumberText.Fixed(number, decimals) : null;
}
