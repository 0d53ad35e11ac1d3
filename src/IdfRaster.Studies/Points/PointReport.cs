using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Points;

/// <summary>Depths and intensities at sites, as a table for people, or as CSV, xlsx or JSON.</summary>
internal sealed class PointReport(PointResult result, Voice voice)
{
    /// <summary>A batch's text stays near a megabyte: it has about so many rows, of no more than so many sites.</summary>
    private const int RowsAtOnce = 8192;

    private const int MostSitesAtOnce = 256;

    /// <summary>If set, each site's working goes into every format that has a place for text.</summary>
    public Working? Working { get; init; }

    /// <summary>The language of the working in JSON, which programs read, so that the machine has no say in it.</summary>
    public Language JsonLanguage { get; init; } = Language.English;

    /// <summary>How many sites are written at once. No text depends on it.</summary>
    public int BatchSize { get; init; } = Math.Min(MostSitesAtOnce, RowsAtOnce / result.Axes.Pairs.Count);

    /// <summary>A site's result heeds the job's cancellation itself.</summary>
    private Batches Batches => new(BatchSize, CancellationToken.None);

    /// <summary>
    /// The format that a file gets: the one chosen, or else the one that its name asks for. Csv stands for xlsx too.
    /// </summary>
    public static PointFormat FormatOf(OutputFile file, PointFormat? chosen) => (file.Extension, chosen) switch
    {
        (".xlsx", _) => PointFormat.Csv,
        (_, { } format) => format,
        (".csv", _) => PointFormat.Csv,
        (".json", _) => PointFormat.Json,
        (".txt", _) => PointFormat.Table,
        _ => throw new InputException(PointMessages.UnknownEnding(file.Path)),
    };

    public void Write(PointFormat format, TextWriter writer)
    {
        if (format == PointFormat.Table)
        {
            WriteTables(writer);
            return;
        }

        using var stream = new TextWriterStream(writer);
        if (format == PointFormat.Csv)
        {
            new PointCsv(result, Batches).Write(stream);
        }
        else
        {
            WriteJson(stream);
        }
    }

    public void Save(OutputFile file, PointFormat format)
    {
        switch (format)
        {
            case PointFormat.Csv when file.Extension == ".xlsx":
                file.Write(WriteWorkbook);
                break;
            case PointFormat.Csv:
                file.Write(new PointCsv(result, Batches).WriteFile);
                break;
            case PointFormat.Json:
                file.Write(WriteJson);
                break;
            default:
                file.Write(WriteTextFile);
                break;
        }
    }

    /// <summary>What CSV has no place for: the equations and the working, each after an empty line.</summary>
    public IEnumerable<Message> LinesBesideCsv() =>
        result.Sites[0].Equation is null ? WorkingLines() : result.Sites.SelectMany(EquationLines).Concat(WorkingLines());

    private static IEnumerable<Message> EquationLines(SiteResult site) =>
        site.Equation?.Lines(EquationMessages.TitleAt(site.Site.Label)).Prepend(WorkingLayout.Blank) ?? [];

    /// <summary>Every site's working, each after an empty line.</summary>
    private IEnumerable<Message> WorkingLines() =>
        Working is null ? [] : result.Sites.SelectMany(site => Working.Lines(site).Prepend(WorkingLayout.Blank));

    private IEnumerable<Message> GaugeLines() => result.Gauges.Count == 0
        ? []
        : result.Sites.SelectMany(site => NearestGauges.Lines(site.NearestGauges, SupportMessages.NearestTo(site.Site.Label)));

    private void WriteWorkbook(Stream stream)
    {
        var table = new PointValues(result);
        var sheets = new PointSheets(result);
        var workbook = new ResultWorkbook(table.Headings, table.Rows())
        {
            Notes = result.Provenance.Lines
                .Concat(result.Asked.Select(site => site.Origin).OfType<Message>())
                .Concat(result.Warnings.Select(warning => warning.Text))
                .Concat(GaugeLines())
                .Concat(WorkingLines())
                .Concat(sheets.Notes),
            Sheets = [.. sheets.All()],
            OpensAtTable = true,
        };
        workbook.Write(stream, voice);
    }

    private void WriteTables(TextWriter writer) => new PointTables(result, voice, writer).Write(Working, Batches);

    /// <summary>The tables, and the cautions that a terminal would show beside them.</summary>
    private void WriteTextFile(Stream stream)
    {
        using var writer = new StreamWriter(stream);
        WriteTables(writer);
        var cautions = result.Warnings.Select(warning => warning.Text).Prepend(result.Provenance.Notice)
            .Prepend(result.Sites[0].Site.Origin);
        foreach (var caution in cautions.OfType<Message>())
        {
            writer.WriteLine();
            writer.WriteLine(caution.In(voice));
        }
    }

    private void WriteJson(Stream stream) => new PointJson(result, voice.In(JsonLanguage), Working, Batches).Write(stream);
}
