using IdfRaster.Frequency;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Gis.Gauges;

/// <summary>Each gauge's L-moments, the region that it borrowed from, and how well it belongs there.</summary>
internal static class RegionalTable
{
    public const string Suffix = "-regions";

    public static IReadOnlyList<string> Headings { get; } =
    [
        "station", "years", "mean_mm", "l_cv", "l_skewness", "l_kurtosis", "discordancy", "critical_discordancy",
        "heterogeneity", "region_gauges", "region_years", "region_l_cv", "region_l_skewness", "region_l_kurtosis",
        "own_weight", "fitted_l_cv", "fitted_l_skewness", "radius_km", "neighbours",
    ];

    public static string Beside(string stationTable) =>
        Path.ChangeExtension(stationTable, null) + Suffix + Path.GetExtension(stationTable);

    /// <summary>Null when no gauge was pooled.</summary>
    public static ResultTable? Of(IEnumerable<GaugeFit> gauges)
    {
        var table = new ResultTable(Headings);
        foreach (var gauge in gauges)
        {
            if (gauge.Region is not { Own: var own, Average: var average, Estimate: var estimate } region)
            {
                continue;
            }

            table.Add(
                gauge.Gauge.Record.Key, own.Years, FitTables.Depth(own.Mean),
                Ratio(own.Cv), Ratio(own.Skewness), Ratio(own.Kurtosis),
                FitTables.Round(region.Discordancy, 3), region.CriticalDiscordancy, FitTables.Round(region.Heterogeneity, 2),
                region.Gauges, average.Years, Ratio(average.Cv), Ratio(average.Skewness), Ratio(average.Kurtosis),
                Ratio(estimate?.OwnWeight), Ratio(estimate?.Cv), Ratio(estimate?.Skewness),
                FitTables.Round(region.Radius, 1), string.Join("; ", region.Neighbours));
        }

        return table.Rows.Count > 0 ? table : null;
    }

    private static double? Ratio(double? value) => FitTables.Round(value, 4);
}
