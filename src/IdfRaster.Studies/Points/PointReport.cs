using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Points;

/// <summary>Depths and intensities at sites, as a table for people, or as CSV, xlsx or JSON.</summary>
internal sealed class PointReport(PointResult result, Voice voice)
{
    /// <summary>If set, each site's working goes into every format that has a place for text.</summary>
    public Working? Working { get; init; }

    /// <summary>The language of the working in JSON, which programs read, so that the machine has no say in it.</summary>
    public Language JsonLanguage { get; init; } = Language.English;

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
        switch (format)
        {
            case PointFormat.Csv:
                var table = new PointValues(result);
                CsvText.Write(writer, table.Headings, table.Rows(pairsAsText: true));
                break;
            case PointFormat.Json:
                new PointJson(result, voice.In(JsonLanguage), Working).Write(writer);
                break;
            default:
                new PointTables(result, voice, writer).Write(Working);
                break;
        }
    }

    public void Save(OutputFile file, PointFormat format) =>
        file.Write(format == PointFormat.Csv && file.Extension == ".xlsx" ? WriteWorkbook : stream => WriteText(stream, format));

    /// <summary>What CSV has no place for: areal reduction, equations and working, each after an empty line.</summary>
    public IEnumerable<Message> LinesBesideCsv()
    {
        var areal = result.ReductionAccount is null ? [] : result.ArealLines.Prepend(WorkingLayout.Blank);
        var equations = result.First.Equations is null ? [] : result.Sites.SelectMany(EquationLines);
        return areal.Concat(equations).Concat(WorkingLines());
    }

    private IEnumerable<Message> EquationLines(SiteResult site) =>
        EquationText.Lines(site, result.Axes, EquationMessages.TitleAt(site.Site.Label)).Prepend(WorkingLayout.Blank);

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
                .Concat(result.Asked.Select(site => site.Origin).Append(result.ReductionAccount).OfType<Message>())
                .Concat(result.Warnings.Select(warning => warning.Text))
                .Concat(GaugeLines())
                .Concat(WorkingLines())
                .Concat(sheets.Notes),
            Sheets = [.. sheets.All()],
        };
        workbook.Write(stream, voice);
    }

    private void WriteText(Stream stream, PointFormat format)
    {
        var encoding = format == PointFormat.Csv ? CsvText.EncodingFor(result.Asked.Select(site => site.Name ?? "")) : null;
        using var writer = new StreamWriter(stream, encoding, leaveOpen: true);
        Write(format, writer);
        if (format == PointFormat.Table)
        {
            WriteCautions(writer);
        }
    }

    /// <summary>Those that a terminal would show beside the tables.</summary>
    private void WriteCautions(TextWriter writer)
    {
        var cautions = result.Warnings.Select(warning => warning.Text).Prepend(result.Provenance.Notice)
            .Prepend(result.Basin is null ? result.First.Site.Origin : null);
        foreach (var caution in cautions.OfType<Message>())
        {
            writer.WriteLine();
            writer.WriteLine(caution.In(voice));
        }
    }
}
