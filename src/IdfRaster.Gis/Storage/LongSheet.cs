using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using IdfRaster.Text;

namespace IdfRaster.Gis.Storage;

/// <summary>
/// Writes a worksheet's later rows straight into its XML. The library would hold half a kilobyte for each of their cells.
/// </summary>
internal static partial class LongSheet
{
    /// <param name="xml">A sheet that the library wrote, with its first rows.</param>
    /// <param name="rows">Those that follow. They take the style of the last cell before them.</param>
    /// <param name="first">The number of the first of them.</param>
    /// <param name="last">That of the last.</param>
    /// <param name="writer">Takes the whole sheet.</param>
    public static void Write(string xml, IEnumerable<object?[]> rows, int first, int last, TextWriter writer)
    {
        int end = xml.LastIndexOf("</sheetData>", StringComparison.Ordinal);
        string style = LastStyle().Match(xml).Groups["style"].Value;
        writer.Write(LastRow().Replace(xml[..end], last.ToString(CultureInfo.InvariantCulture), count: 1));
        foreach (var (index, cells) in rows.Index())
        {
            string row = (first + index).ToString(CultureInfo.InvariantCulture);
            writer.Write($"<row r=\"{row}\">");
            for (int column = 0; column < cells.Length; column++)
            {
                if (Content(cells[column]) is { } content)
                {
                    writer.Write($"<c r=\"{XLHelper.GetColumnLetterFromNumber(column + 1)}{row}\"{style}{content}</c>");
                }
            }

            writer.Write("</row>");
        }

        writer.Write(xml.AsSpan(end));
    }

    private static string? Content(object? cell) => cell switch
    {
        null or double.NaN => null,
        string text => $" t=\"inlineStr\"><is><t xml:space=\"preserve\">{Escape(ResultWorkbook.Shorten(text))}</t></is>",
        _ => $"><v>{NumberText.Format(Convert.ToDouble(cell, CultureInfo.InvariantCulture))}</v>",
    };

    /// <summary>Excel writes _x0001_ for what XML cannot hold, and so must escape text that looks like that.</summary>
    private static string Escape(string text) => Unsafe().Replace(text, found => found.Value switch
    {
        "&" => "&amp;",
        "<" => "&lt;",
        ">" => "&gt;",
        _ => $"_x{(int)found.Value[0]:X4}_",
    });

    [GeneratedRegex(@"[&<>\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unsafe();

    [GeneratedRegex("<c r=\"[A-Z0-9]+\"(?<style> s=\"[0-9]+\")?", RegexOptions.RightToLeft)]
    private static partial Regex LastStyle();

    [GeneratedRegex("(?<=<dimension ref=\"A1:[A-Z]+)[0-9]+")]
    private static partial Regex LastRow();
}
