using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Gauges;

/// <summary>Every format that <c>fit</c> reads. A file's format is told by what it holds, not by its name.</summary>
internal static class GaugeFormats
{
    /// <summary>The first that knows a file reads it, so the table that takes almost any headings comes last.</summary>
    public static IReadOnlyList<GaugeFormat> All { get; } =
    [
        SmnMonthlyReport.Format,
        SmnFile.Format,
        GhcnFile.Format,
        HidrowebTable.Format,
        SlidingTable.Format,
        LoggerTable.Format,
        RainTable.Format,
    ];

    public static IReadOnlyList<string> Extensions { get; } = [.. All.SelectMany(format => format.Extensions).Distinct()];

    /// <summary>Reads one file, before any screening. Its warnings go to <paramref name="warnings"/>.</summary>
    /// <exception cref="InputException">It does not hold gauge records that can be read.</exception>
    public static GaugeFileContents Read(
        string path, ReadingOptions options, TableOpener tables, WarningLog warnings, CancellationToken cancellation)
    {
        using var stream = TextFile.Open(LocalPath.SplitChoice(path).File);
        var file = new GaugeFile(path, stream, options, () => OpenTable(path, tables, warnings), cancellation);
        var format = All.FirstOrDefault(format => format.KnowsHead(file))
            ?? All.FirstOrDefault(format => format.KnowsHeader(file.Table.Header) && format.KnowsRows(file.Table, options))
            ?? MaximaList.Format;
        var records = GaugeFiles.From(path, format.Read(file));
        return new GaugeFileContents(format.Name, records, file.IsTable ? tables.Report(file.Table) : null);
    }

    /// <summary>
    /// A table that some format knows; failing that, a lone column of maxima, whose heading could as well be a title.
    /// </summary>
    private static Table OpenTable(string path, TableOpener tables, WarningLog warnings)
    {
        bool isKnown = false;
        bool holdsLevels = false;
        bool IsHeader(Header header)
        {
            bool found = All.Any(format => format.KnowsHeader(header));
            isKnown |= found;
            holdsLevels |= !found && RainHeaders.HoldsLevels(header);
            return found;
        }

        try
        {
            var shape = new TableShape(IsHeader, RainTableMessages.ExpectedColumns) { Headless = RClimDex.Headings };
            return tables.Open(path, shape, warnings);
        }
        catch (InputException error) when (!isKnown)
        {
            if (holdsLevels)
            {
                throw new InputException(RainTableMessages.HoldsLevels(path), error);
            }

            if (MaximaList.Open(path, tables, warnings) is { } list)
            {
                return list;
            }

            throw;
        }
    }
}

/// <summary>What a file of gauge records holds.</summary>
/// <param name="Format">Its format's name.</param>
/// <param name="Records">At least one.</param>
/// <param name="Reading">Null for a format that is not a table.</param>
internal sealed record GaugeFileContents(Message Format, List<GaugeRecord> Records, TableReading? Reading);
