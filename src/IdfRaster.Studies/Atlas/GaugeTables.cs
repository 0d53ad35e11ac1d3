using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Surfaces;
using IdfRaster.Text;

namespace IdfRaster.Studies.Atlas;

/// <summary>The tables that a study of gauge records keeps beside its maps. They are there while it is being made, too.</summary>
internal static class GaugeTables
{
    public static bool AreBeside(MapFolder maps) => ScreeningOf(maps) is not null;

    /// <summary>A sentence for the gauges that the user left out, and one for the years. Either may be missing.</summary>
    public static List<Message> LeftOutByUser(MapFolder maps, IEnumerable<ListedGauge> listed)
    {
        string reason = Reason.LeftOutByUser.Name.English;
        if (ScreeningOf(maps) is not { } path || !File.ReadLines(path).Any(line => line.Contains(reason)))
        {
            return [];
        }

        var labels = listed.ToLookup(gauge => gauge.Key, gauge => gauge.Label, Keys.Comparer);
        var rows = Read(path, reason);
        string[] gauges = [.. rows.Where(row => row.Year.Length == 0).Select(row => row.Key)];
        Message[] years =
        [
            .. rows.Where(row => row.Year.Length > 0).GroupBy(row => row.Key, row => row.Year)
                .Select(gauge => SourceMessages.YearsOfGauge(labels[gauge.Key].FirstOrDefault(gauge.Key), gauge)),
        ];
        Message?[] sentences =
        [
            gauges.Length > 0 ? SourceMessages.GaugesLeftOut(gauges) : null,
            years.Length > 0 ? SourceMessages.YearsLeftOut(years) : null,
        ];
        return [.. sentences.OfType<Message>()];
    }

    private static string? ScreeningOf(MapFolder maps)
    {
        var folder = new DirectoryInfo(maps.Path);
        string path = ScreeningTable.Beside(Path.Combine(folder.Parent?.FullName ?? "", StudyFiles.Stations), Language.English);
        return folder.Name == StudyFiles.Maps && File.Exists(path) ? path : null;
    }

    private static List<(string Key, string Year)> Read(string path, string reason) =>
        new TableOpener(new TableSettings(), JobContext.Quiet()).Read(path, TableShape.With(Role.Key, Role.Year), table =>
        {
            int key = table.Require(Role.Key);
            int year = table.Require(Role.Year);
            return table.Rows.Where(row => row.Cells.Contains(reason))
                .Select(row => (row.Text(key), row.Text(year)))
                .Distinct()
                .ToList();
        });
}
