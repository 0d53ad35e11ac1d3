using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace IdfRaster.Gis.Storage;

/// <summary>Writes a table for programs as xlsx. Text is stored as text, so Excel never runs it.</summary>
/// <param name="columns">Their names.</param>
/// <param name="rows">As those of a <see cref="ResultTable"/>. They are gone through several times, and never held.</param>
internal sealed partial class ResultWorkbook(IReadOnlyList<string> columns, IEnumerable<object?[]> rows)
{
    /// <summary>Under the headings.</summary>
    public const int MostRows = 1_048_575;

    /// <summary>The rows of a sheet past these are left to <see cref="LongSheet"/>.</summary>
    public const int RowsHeld = 5000;

    private const int MostColumns = 16_384;
    private const int MostLetters = 32_767;

    /// <summary>They go on a second sheet, and are not held either.</summary>
    public IEnumerable<Message> Notes { get; init; } = [];

    /// <summary>What it has for people, after the table. It opens at the first of them.</summary>
    public IReadOnlyList<ReadableSheet> Sheets { get; init; } = [];

    /// <summary>Whether a workbook opens at the table even so, for the programs that read whichever sheet is open.</summary>
    public bool OpensAtTable { get; init; }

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

        var results = new PlainSheet(rows.Prepend([.. columns]), count + 1);
        var notes = new PlainSheet(Notes.Select(note => new object?[] { note.In(voice) }), Notes.Count());
        if (notes.Count > MostRows)
        {
            throw new InputException(OutputMessages.TooLargeForExcel(notes.Count, 1));
        }

        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("results");
        Fill(sheet, results.Rows.Take(RowsHeld));
        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        for (int column = 0; column < columns.Count; column++)
        {
            sheet.Column(column + 1).Width = Math.Min(widths[column], 50) + 3;
        }

        if (notes.Count > 0)
        {
            var noteSheet = book.AddWorksheet("notes");
            Fill(noteSheet, notes.Rows.Take(RowsHeld));
            noteSheet.Column(1).Width = 120;
            noteSheet.Column(1).Style.Alignment.WrapText = true;
        }

        foreach (var readable in Sheets)
        {
            new ReadableSheetWriter(readable, book.AddWorksheet(readable.Name.In(voice)), voice).Write();
        }

        if (!OpensAtTable && Sheets is [var first, ..])
        {
            book.Worksheet(first.Name.In(voice)).SetTabActive().SetTabSelected();
        }

        using var saved = new MemoryStream();
        book.SaveAs(saved);
        CopyWithoutPrefixes(
            saved, stream, new() { ["xl/worksheets/sheet1.xml"] = results, ["xl/worksheets/sheet2.xml"] = notes });
    }

    /// <summary>
    /// The library writes &lt;x:row&gt; where Excel writes &lt;row&gt;. GDAL 3.6, and so a QGIS built on it, then finds the
    /// workbook empty. In a cell's text &lt; is always escaped, so only tags change.
    /// </summary>
    private static void CopyWithoutPrefixes(Stream saved, Stream stream, Dictionary<string, PlainSheet> plainSheets)
    {
        using var source = new ZipArchive(saved);
        using var target = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in source.Entries)
        {
            using var reader = new StreamReader(part.Open());
            using var writer = new StreamWriter(target.CreateEntry(part.FullName).Open());
            string xml = Declaration().Replace(reader.ReadToEnd(), "", count: 1);
            if (part.FullName == "xl/workbook.xml")
            {
                xml = PrintTitles().Replace(xml, "!$$${first}:$$${last}");
            }

            xml = xml.Replace("<x:", "<", StringComparison.Ordinal).Replace("</x:", "</", StringComparison.Ordinal);
            if (plainSheets.GetValueOrDefault(part.FullName) is { Count: > RowsHeld } sheet)
            {
                LongSheet.Write(xml, sheet.Rows.Skip(RowsHeld), RowsHeld + 1, sheet.Count, writer);
            }
            else
            {
                writer.Write(xml);
            }
        }
    }

    [GeneratedRegex("(?<=<x:[^<>]* xmlns):x(?==)")]
    private static partial Regex Declaration();

    /// <summary>The library writes the rows that every page repeats as 1:4, and LibreOffice heeds only $1:$4.</summary>
    [GeneratedRegex("!(?<first>[A-Z0-9]+):(?<last>[A-Z0-9]+)")]
    private static partial Regex PrintTitles();

    private static void Fill(IXLWorksheet sheet, IEnumerable<object?[]> rows)
    {
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, cell) in cells.Index())
            {
                sheet.Cell(row + 1, column + 1).Value = ValueOf(cell);
            }
        }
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

    private sealed record PlainSheet(IEnumerable<object?[]> Rows, int Count);
}
