using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>Hands a table to each reader, to see which of them know its headings and what they make of it.</summary>
internal sealed class TableInspection(string path, TableSettings settings, JobContext context)
{
    private static readonly TableKind[] Particular =
    [
        TableKind.Coefficients, TableKind.Ratios, TableKind.DesignDepths, TableKind.GaugeRecords, TableKind.AnnualMaxima,
        TableKind.DailyFlows, TableKind.PeakFlows, TableKind.FlowFactors,
    ];

    /// <summary>These need only positions or keys, so they would take a faulty table of a more particular kind.</summary>
    private static readonly TableKind[][] General =
        [[TableKind.StationTable, TableKind.Catalogue, TableKind.Sites], [TableKind.Basins]];

    private readonly Dictionary<string, List<Sheet>> workbooks = [];

    /// <summary>What the reader of gauge records said, which names the commonest headings.</summary>
    public Message? Refusal { get; private set; }

    /// <summary>Null when no reader knows its headings.</summary>
    public TableContent? Read()
    {
        // An agency's own format, such as SMN's reports, is known by its first lines and is nothing else.
        var records = Try(TableKind.GaugeRecords, out bool isTable);
        if (!isTable)
        {
            return records is null ? null : new TableContent([records]);
        }

        // Gauge records hold annual maxima, which needs no saying.
        var kinds = Particular.Where(kind => kind != TableKind.AnnualMaxima || records is not { Refusal: null });
        List<TableUse> particular =
            [.. kinds.Select(kind => kind == TableKind.GaugeRecords ? records : Try(kind, out _)).OfType<TableUse>()];
        if (particular.FindAll(use => use.Refusal is null) is [_, ..] taken)
        {
            return new TableContent(taken);
        }

        // What reads whole as a station table is one, though some of its headings be those of records.
        var general = General.Select(Try).FirstOrDefault(found => found.Count > 0);
        bool hasLevels = general?.Exists(use => use is { ReadAs: TableKind.StationTable, Refusal: null }) == true;
        var uses = hasLevels || particular.Count == 0 ? general : particular;
        return uses is null ? null : new TableContent([.. uses.DistinctBy(use => (use.Refusal, use.Reading))]);
    }

    private static TableUse Placed(TableKind kind, IEnumerable<InspectedPlace> places) => new(kind) { Places = [.. places] };

    private List<TableUse> Try(TableKind[] kinds) => [.. kinds.Select(kind => Try(kind, out _)).OfType<TableUse>()];

    private TableUse? Try(TableKind kind, out bool isTable)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var warnings = new WarningLog(context.Warnings.Voice);
        TableReading? reading = null;
        var own = new JobContext(warnings, null, context.Cancellation) { TableRead = read => reading ??= read };
        var tables = new TableOpener(settings, own) { Workbooks = workbooks };
        try
        {
            var use = ReadAs(kind, tables);
            tables.CheckChoices();
            return use is null ? null : use with { Reading = reading, Warnings = warnings.All };
        }
        catch (InputException refusal)
        {
            if (kind == TableKind.GaugeRecords)
            {
                Refusal = refusal.Text;
            }

            return tables.FoundHeadings ? new TableUse(kind) { Refusal = refusal.Text } : null;
        }
        finally
        {
            isTable = tables.HasSearched;
        }
    }

    /// <summary>Null for a table whose headings fit, but whose values show that it is of another kind.</summary>
    private TableUse? ReadAs(TableKind kind, TableOpener tables)
    {
        switch (kind)
        {
            case TableKind.Ratios when !RatioFile.IsOne(tables.Open(path, RatioFile.Shape)):
                return null;
            case TableKind.GaugeRecords:
                var file = GaugeFormats.Read(path, new ReadingOptions(), tables, tables.Warnings, context.Cancellation);
                var gauges = file.Records.Select(record => new InspectedPlace(record.Key, record.Name, record.Position));
                return Placed(kind, gauges) with { Format = file.Format };
            case TableKind.StationTable:
                var listed = StationTable.Read(path, tables).Gauges;
                return Placed(kind, listed.Select(gauge => new InspectedPlace(gauge.Key, null, gauge.Position)));
            case TableKind.Sites:
                var sites = Site.ReadAll(path, tables);
                return Placed(kind, sites.Select(site => new InspectedPlace(site.Name!, null, site.Position)));
            default:
                ReadWhole(kind, tables);
                return new TableUse(kind);
        }
    }

    private object ReadWhole(TableKind kind, TableOpener tables) => kind switch
    {
        TableKind.Coefficients => CoefficientFile.Read(path, tables),
        TableKind.Ratios => RatioFile.Read(path, tables),
        TableKind.DesignDepths => DepthTable.Read(path, tables),
        TableKind.AnnualMaxima => tables.Read(
            path,
            new TableShape(GaugeMaxima.IsHeader, DepthTableMessages.CalibrationHeadings),
            table => GaugeMaxima.Read(path, table, context.Cancellation)),
        TableKind.DailyFlows => FlowTables.ReadDaily(path, tables),
        TableKind.PeakFlows => FlowTables.ReadPeaks(path, tables),
        TableKind.FlowFactors => BasinTables.ReadFactors(path, tables),
        TableKind.Basins => BasinTables.ReadTraits(path, tables),
        TableKind.Catalogue => GaugeCatalogue.Read(path, tables, null),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
