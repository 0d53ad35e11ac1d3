using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using IdfRaster.Text;

namespace IdfRaster.Gis.Storage;

/// <summary>The one style of our CSV files.</summary>
internal static class CsvText
{
    /// <summary>A spreadsheet may take a semicolon or a tab for the separator.</summary>
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>Excel takes CSV for UTF-8 only after a byte-order mark, so there is one when any text needs it.</summary>
    public static Encoding EncodingFor(IEnumerable<string> texts) => new UTF8Encoding(texts.Any(text => !Ascii.IsValid(text)));

    /// <summary>Writes rows as they come. Their cells are those of a <see cref="ResultTable"/>.</summary>
    public static void Write(TextWriter writer, IEnumerable<string> columns, IEnumerable<object?[]> rows)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" };
        using var csv = new CsvWriter(writer, settings, leaveOpen: true);
        foreach (object?[] row in rows.Prepend([.. columns]))
        {
            foreach (object? cell in row)
            {
                string text = cell is string words ? Inert(words) : NumberText.OfCell(cell);
                csv.WriteField(text, shouldQuote: text.AsSpan().ContainsAny(NeedQuotes));
            }

            csv.NextRecord();
        }
    }

    /// <summary>
    /// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. CsvHelper's own guard would take
    /// negative numbers for formulas too.
    /// </summary>
    private static string Inert(string text) =>
        text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text.TrimStart() : text;
}
