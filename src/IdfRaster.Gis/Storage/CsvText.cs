using System.Buffers;
using System.Text;

namespace IdfRaster.Gis.Storage;

/// <summary>The one style of our CSV files.</summary>
internal static class CsvText
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>Excel takes CSV for UTF-8 only after a byte-order mark, so there is one when any text needs it.</summary>
    public static Encoding EncodingFor(IEnumerable<string> texts) => new UTF8Encoding(texts.Any(text => !Ascii.IsValid(text)));

    /// <summary>A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.</summary>
    public static string Escape(string text)
    {
        string inert = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text.TrimStart() : text;
        return inert.AsSpan().ContainsAny(NeedQuotes) ? $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : inert;
    }
}
