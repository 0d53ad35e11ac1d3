using IdfRaster.Frequency;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Gis.Gauges;

/// <summary>A row for each way to fit each gauge, from its least standard error up.</summary>
internal static class CandidateTable
{
    public const string Suffix = "-candidates";

    /// <summary>Those before the return periods.</summary>
    public static IReadOnlyList<string> Headings { get; } = ["station", "rank", "chosen", .. FitTables.FitHeadings, "flags"];

    public static string Beside(string stationTable) =>
        Path.ChangeExtension(stationTable, null) + Suffix + Path.GetExtension(stationTable);

    public static ResultTable Of(IEnumerable<GaugeFit> gauges, FitSettings settings)
    {
        var table = new ResultTable([.. Headings, .. settings.Periods.Select(period => period.Label)]);
        foreach (var gauge in gauges)
        {
            foreach (var (index, fit) in gauge.Candidates.Index())
            {
                string chosen = fit.Estimator == gauge.Fit?.Estimator ? "yes" : "no";
                string? flag = FitRule.IsWild(fit, gauge.Sample) ? Reason.WildTail.Code : null;
                table.Add([
                    gauge.Gauge.Record.Key, index + 1, chosen, .. FitTables.FitCells(fit), flag,
                    .. settings.Periods.Select(period => FitTables.Depth(fit.Law.Level(period)))]);
            }
        }

        return table;
    }
}
