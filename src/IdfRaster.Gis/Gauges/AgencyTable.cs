using IdfRaster.Frequency;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Storage;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// Whose gauges a station table holds, so that grids and maps can credit them. It lies beside that table, whose own columns
/// are fixed.
/// </summary>
internal static class AgencyTable
{
    public const string Suffix = "-agencies";

    public static IReadOnlyList<string> Headings { get; } = ["station", "agency"];

    public static string Beside(string stationTable) =>
        Path.ChangeExtension(stationTable, null) + Suffix + Path.GetExtension(stationTable);

    /// <summary>A row for each gauge whose file tells its agency.</summary>
    public static ResultTable Of(IEnumerable<GaugeFit> gauges)
    {
        var table = new ResultTable(Headings);
        foreach (var record in gauges.Select(gauge => gauge.Gauge.Record).Where(record => record.Agency is not null))
        {
            table.Add(record.Key, record.Agency);
        }

        return table;
    }

    /// <summary>Each gauge's agency by its key. It is empty where no such table lies beside the station table.</summary>
    public static Dictionary<string, string> Read(string stationTable, WarningLog warnings)
    {
        string path = Beside(LocalPath.SplitChoice(stationTable).File);
        if (!File.Exists(path))
        {
            return [];
        }

        // The user did not name this file, so their settings for tables are not about it.
        var table = new TableOpener(new TableSettings(), JobContext.Quiet() with { Warnings = warnings })
            .Open(path, TableShape.With(Role.Key, Role.Agency));
        int keys = table.Require(Role.Key);
        int names = table.Require(Role.Agency);
        return table.Rows.DistinctBy(row => row.Text(keys), Keys.Comparer)
            .ToDictionary(row => row.Text(keys), row => row.Text(names), Keys.Comparer);
    }
}
