using IdfRaster.Flows;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Flows;

/// <summary>Joins a table of daily mean flows with one of annual peaks, for one gauge or many.</summary>
internal static class FlowTables
{
    /// <summary>The name of the one gauge in a table that has no column of gauges.</summary>
    public const string Unnamed = "";

    private static readonly TableShape DailyShape = new(DailyFlowLayout.IsHeader, FlowTableMessages.DailyHeadings);
    private static readonly TableShape PeakShape = new(IsPeakHeader, FlowTableMessages.PeakHeadings);

    public static List<FlowRecord> Read(string dailyPath, string peaksPath, TableOpener tables)
    {
        var warnings = tables.Warnings;
        var dailyFlows = ReadDaily(dailyPath, tables);
        var peakFlows = ReadPeaks(peaksPath, tables);
        dailyFlows.AssumeUnitOf(peakFlows.Source, peakFlows.Units, warnings);
        peakFlows.AssumeUnitOf(dailyFlows.Source, dailyFlows.Units, warnings);
        var daily = dailyFlows.Gauges;
        var peaks = peakFlows.Gauges;
        string[] stations = [.. daily.Keys.Union(peaks.Keys, Keys.Comparer)];
        if (daily.Count == 1 && peaks.Count == 1 && stations.Contains(Unnamed))
        {
            string name = stations.FirstOrDefault(key => key != Unnamed) ?? Path.GetFileNameWithoutExtension(dailyPath);
            return [new FlowRecord(name, daily.Values.Single(), peaks.Values.Single())];
        }

        string[] paired = [.. daily.Keys.Intersect(peaks.Keys, Keys.Comparer)];
        if (paired.Length == 0)
        {
            throw new InputException(FlowTableMessages.NoGaugeInCommon(dailyPath, peaksPath));
        }

        string[] alone = [.. stations.Except(paired, Keys.Comparer)];
        warnings.Add("gauge-unpaired", FlowTableMessages.GaugesInOneTable(alone.Length, alone), alone.Length);
        return [.. paired.Select(station => new FlowRecord(station, daily[station], peaks[station]))];
    }

    public static GaugeFlows<DateOnly> ReadDaily(string path, TableOpener tables) => tables.Read(path, DailyShape, table =>
    {
        int? key = ClaimGauges(table);
        return new GaugeFlows<DateOnly>(table, key, new DailyFlowLayout(table).Cells());
    });

    public static GaugeFlows<int> ReadPeaks(string path, TableOpener tables) => tables.Read(path, PeakShape, table =>
    {
        int? key = ClaimGauges(table);
        return new GaugeFlows<int>(table, key, PeakCells(table));
    });

    /// <summary>The column of flows. A bare "Valor" is one only where a column of variables says so.</summary>
    public static int RequireFlow(Table table, Role role)
    {
        bool IsNoMean(int column) => !Words.Of(table.Header.Names[column]).Any(word => word is "medio" or "media" or "mean");
        if ((table.Claim(role) ?? table.Claim(Role.Flow, IsNoMean)) is { } named)
        {
            return named;
        }

        int[] values = [.. table.Free.Where(column => table.Header[column] is { IsRain: true, MentionsRain: false })];
        return table.Header.Has(Role.Variable) && values is [int only] ? table.Assign(only, role) : table.Require(role);
    }

    private static bool IsPeakHeader(Header header) =>
        (header.Has(Role.Peak) || header.Has(Role.Flow) || header.Has(Role.Variable))
        && (header.Has(Role.Year) || header.Has(Role.Date));

    private static int? ClaimGauges(Table table)
    {
        Variables.KeepFlow(table);
        int? key = KeyColumns.Claim(table).Key;
        Variables.RequireOneSeries(table, key);
        return key;
    }

    private static IEnumerable<(Row, MeasuredCells, int)> PeakCells(Table table)
    {
        int? year = table.Claim(Role.Year);
        int when = year ?? table.Require(Role.Date);
        var peaks = new MeasuredCells(table, RequireFlow(table, Role.Peak), Role.Peak);
        return table.Rows.Where(row => !row.IsMissing(peaks.Column))
            .Select(row => (row, peaks, year is null ? row.Date(when).Year : row.Year(when)));
    }
}
