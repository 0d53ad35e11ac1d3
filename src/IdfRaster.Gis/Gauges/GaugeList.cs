using IdfRaster.Gis.Storage;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Gauges;

/// <summary>The list of the gauges behind a set of grids or maps. Users keep it, so its columns are for good.</summary>
internal static class GaugeList
{
    public const string FileName = "gauges.csv";

    /// <summary>Reads such a list, or the gauges of any station table. There is at least one.</summary>
    public static List<ListedGauge> Read(string path, JobContext context, TableProjection? projection = null)
    {
        var tables = new TableOpener(new TableSettings { Projection = projection }, context);
        var table = tables.Open(path, TableShape.With(Role.Latitude, Role.Longitude));
        var rows = new StationRows(table);

        // In a station table, a gauge with no depths supports none.
        int[] levels = [.. table.Header.Levels().Select(level => level.Column).Where(table.HoldsNumbers)];
        table.SetAside(row => levels.Length > 0 && !levels.Any(row.HasNumber), StationTableMessages.WithoutDepths);
        var gauges = rows.Read([], []).Select(gauge => gauge.Listed).DistinctBy(gauge => (gauge.Key, gauge.Position)).ToList();
        tables.Report(table);
        return gauges;
    }

    /// <summary>Reads a list that came with a region or a set of maps, and tells nobody how.</summary>
    public static List<ListedGauge> Read(string path, WarningLog warnings, TableProjection? projection = null) =>
        Read(path, JobContext.Quiet() with { Warnings = warnings }, projection);

    /// <summary>Stages the list in a set of results, and returns its name there.</summary>
    /// <param name="gauges">What to list.</param>
    /// <param name="folder">The set.</param>
    /// <param name="prefix">Begins the name where the usual one is taken, by the user's own file or by another set's.</param>
    public static string Stage(IEnumerable<ListedGauge> gauges, OutputFolder folder, string prefix)
    {
        var table = new ResultTable("station", "name", "lat", "lon", "years", "first_year", "last_year", "flags");
        foreach (var gauge in gauges)
        {
            table.Add(
                gauge.Key, gauge.Name, Math.Round(gauge.Position.Latitude, 6), Math.Round(gauge.Position.Longitude, 6),
                gauge.Years, gauge.FirstYear, gauge.LastYear, string.Join(' ', gauge.Flags));
        }

        string name = folder.IsTaken(FileName) ? $"{prefix}-{FileName}" : FileName;
        using var stream = StagedFile.Create(folder.Stage(name));
        table.WriteCsv(stream);
        return name;
    }
}
