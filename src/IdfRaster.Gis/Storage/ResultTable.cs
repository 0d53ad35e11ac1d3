namespace IdfRaster.Gis.Storage;

/// <summary>
/// A table for programs, the same in every language. A cell is text, a double, a whole number or null. Text never becomes a
/// formula.
/// </summary>
internal sealed class ResultTable(params IEnumerable<string> columns)
{
    private readonly List<object?[]> rows = [];

    public IReadOnlyList<string> Columns { get; } = [.. columns];

    public IReadOnlyList<object?[]> Rows => rows;

    /// <summary>Notices and warnings. A workbook has them on a second sheet; CSV has no place for them.</summary>
    public List<Message> Notes { get; } = [];

    /// <summary>What a workbook has for people, after the table. It opens at the first of them.</summary>
    public List<ReadableSheet> Sheets { get; } = [];

    /// <summary>Fails unless the file's name asks for CSV or xlsx.</summary>
    public static void CheckFormat(OutputFile file)
    {
        if (file.Extension is not (".csv" or ".xlsx"))
        {
            throw new InputException(OutputMessages.NotATableName(file.Path));
        }
    }

    /// <summary>Adds a row. Numbers are written as they are, so round them first.</summary>
    public void Add(params object?[] cells) => rows.Add(cells.Length == Columns.Count
        ? cells
        : throw new ArgumentException($"{cells.Length} cells for {Columns.Count} columns.", nameof(cells)));

    /// <summary>Writes xlsx when the file's name asks for it, and CSV otherwise. The voice is that of the notes.</summary>
    public void Save(OutputFile file, Voice voice) =>
        file.Write(file.Extension == ".xlsx" ? stream => WriteWorkbook(stream, voice) : WriteCsv);

    public void WriteCsv(Stream stream)
    {
        var encoding = CsvText.EncodingFor(rows.SelectMany(row => row.OfType<string>()).Concat(Columns));
        using var writer = new StreamWriter(stream, encoding, leaveOpen: true);
        WriteCsv(writer);
    }

    public void WriteCsv(TextWriter writer) => CsvText.Write(writer, Columns, rows);

    private void WriteWorkbook(Stream stream, Voice voice) =>
        new ResultWorkbook(Columns, rows) { Notes = Notes, Sheets = Sheets }.Write(stream, voice);
}
