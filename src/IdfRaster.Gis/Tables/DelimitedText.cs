using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace IdfRaster.Gis.Tables;

/// <summary>Cuts text into cells.</summary>
internal static class DelimitedText
{
    /// <summary>The comma comes late, so that a lone column of decimal commas stays whole.</summary>
    private static readonly char[] Separators = ['\t', ';', '|', ',', ' '];

    /// <summary>The text as each separator would cut it, or only as the one that Excel's <c>sep=;</c> line declares.</summary>
    public static IEnumerable<Sheet> Sheets(IEnumerable<string> text, string path)
    {
        char[] separators = text.FirstOrDefault() is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', char declared, '\r' or '\n', ..]
            ? [declared]
            : Separators;
        return separators.Select(separator => new Sheet(path, separator, Rows(text, separator, path)));
    }

    private static IEnumerable<(int, object[])> Rows(IEnumerable<string> text, char separator, string path)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),

            // Quotes inside a cell are ordinary: 19°25'30".
            BadDataFound = null,
            TrimOptions = separator is ' ' or '\t' ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = separator == ' ' ? [] : [' '],
            IgnoreBlankLines = false,
        };
        using var parser = new CsvParser(new PieceReader(text), settings);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            if (parser.RawRow > line && parser.RawRecord.Count('"') % 2 == 1)
            {
                throw new InputException(TableMessages.OpenQuote(path, line));
            }

            object[] cells = Array.ConvertAll<string, object>(parser.Record!, Clean);
            object[] row = Sheet.Trim(separator == ' ' ? Array.FindAll(cells, cell => cell is not "") : cells);
            if (row.Length > 0)
            {
                yield return (line, row);
            }
        }
    }

    /// <summary>Removes the marks that keep a spreadsheet from changing a cell: our own apostrophe, and <c>="007"</c>.</summary>
    private static string Clean(string cell) => cell.Trim().Trim('\u200B', '\uFEFF') switch
    {
        ['\'', '=' or '+' or '-' or '@', ..] guarded => guarded[1..],
        ['=', '"', .. var kept, '"'] => kept,
        var plain => plain,
    };
}
