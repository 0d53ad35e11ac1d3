using ClosedXML.Excel;

namespace IdfRaster.Gis.Storage;

/// <summary>Writes a table for programs as xlsx. Text is stored as text, so Excel never runs it.</summary>
/// <param name="columns">Their names.</param>
/// <param name="rows">As those of a <see cref="ResultTable"/>. They are gone through several times, and never held.</param>
internal sealed class ResultWorkbook(IReadOnlyList<string> columns, IEnumerable<object?[]> rows)
{
    /// <summary>Under the headings.</summary>
    public const int MostRows = 1_048_575;

    private const int MostColumns = 16_384;
    private const int MostLetters = 32_767;

    /// <summary>They go on a second sheet, and are not held either.</summary>
    public IEnumerable<Message> Notes { get; init; } = [];

    /// <summary>What it has for people, after the table. It opens at the first of them.</summary>
    public IReadOnlyList<ReadableSheet> Sheets { get; init; } = [];

    public static XLCellValue ValueOf(object? cell) => cell switch
    {
        null or double.NaN => Blank.Value,

        // The library takes a first apostrophe for Excel's own mark, and drops it.
        string text => (text.StartsWith('\'') ? "'" : "") + Shorten(text),
        _ => Convert.ToDouble(cell, System.Globalization.CultureInfo.InvariantCulture),
    };

    /// <summary>As much as a cell holds.</summary>
    public static string Shorten(string text) => text[..Math.Min(text.Length, MostLetters - 1)];

    public void Write(Stream stream, Voice voice)
    {
        var (count, widths) = Measure();
        if (count > MostRows || columns.Count > MostColumns)
        {
            throw new InputException(OutputMessages.TooLargeForExcel(count, columns.Count));
        }

        int notes = Notes.Count();
        if (notes > MostRows)
        {
            throw new InputException(OutputMessages.TooLargeForExcel(notes, 1));
        }

        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("results");
        List<IEnumerable<object?[]>> plainRows = [rows];
        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        for (int column = 0; column < columns.Count; column++)
        {
            sheet.Cell(1, column + 1).Value = ValueOf(columns[column]);
            sheet.Column(column + 1).Width = Math.Min(widths[column], 50) + 3;
        }

        if (notes > 0)
        {
            var noteSheet = book.AddWorksheet("notes");
            plainRows.Add(Notes.Select(note => new object?[] { note.In(voice) }));
            noteSheet.Column(1).Width = 120;
            noteSheet.Column(1).Style.Alignment.WrapText = true;
        }

        foreach (var readable in Sheets)
        {
            new ReadableSheetWriter(readable, book.AddWorksheet(readable.Name.In(voice)), voice).Write();
        }

        if (Sheets is [var first, ..])
        {
            book.Worksheet(first.Name.In(voice)).SetTabActive().SetTabSelected();
        }

        WorkbookFile.Save(book, plainRows, stream);
    }

    /// <summary>How many rows there are, and the most letters in each column.</summary>
    private (int Count, int[] Widths) Measure()
    {
        int count = 0;
        int[] widths = [.. columns.Select(name => name.Length)];
        foreach (object?[] row in rows)
        {
            count++;
            for (int column = 0; column < widths.Length; column++)
            {
                widths[column] = Math.Max(widths[column], (row[column] as string)?.Length ?? 8);
            }
        }

        return (count, widths);
    }
}
