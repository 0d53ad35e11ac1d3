using System.Globalization;
using System.Text.RegularExpressions;

namespace IdfRaster.Gis.Tables;

/// <summary>
/// Reads a table's numbers. Most can be read one way only. For the rest, such as <c>1,234</c>, the other numbers of the
/// column decide, then those of the table, then the separator. If nothing does, there is no guess.
/// </summary>
internal sealed partial class DecimalMarks(IEnumerable<Row> rows, int columns, char? separator)
{
    private readonly Dictionary<int, string> marksSeen = [];

    /// <summary>Whether the text could be a whole number with a thousands mark, or a number with three decimals.</summary>
    public static bool IsAmbiguous(string text) => Ambiguous().IsMatch(text);

    /// <summary>The number, or null when the text is none or its mark cannot be told.</summary>
    public double? Parse(string text, int column) => IsAmbiguous(text)
        ? MarkFor(column, text[^4]) is { } mark ? Parse(text, mark) : null
        : Parse(text, OwnMark(text));

    /// <summary>The decimal mark of an unambiguous number. A mark that comes twice groups thousands.</summary>
    private static char OwnMark(string text)
    {
        int last = text.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return '.';
        }

        bool once = text.IndexOf(text[last], StringComparison.Ordinal) == last;
        return once == (text[last] == '.') ? '.' : ',';
    }

    private static double? Parse(string text, char mark)
    {
        string plain = text.Replace('\u2212', '-');
        if (Grouped().Match(plain) is { Success: true } grouped && grouped.Groups["group"].Value[0] != mark)
        {
            plain = plain.Replace(grouped.Groups["group"].Value, "", StringComparison.Ordinal);
        }

        return (mark == '.' || !plain.Contains('.', StringComparison.Ordinal))
            && double.TryParse(plain.Replace(mark, '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value) ? value : null;
    }

    [GeneratedRegex(@"^[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}(?<group>[.,' \u00A0\u202F\u2019])\d{3}(\k<group>\d{3})*((?!\k<group>)[.,]\d*)?$")]
    private static partial Regex Grouped();

    private char? MarkFor(int column, char written)
    {
        string seen = MarksIn(column);
        if (seen.Length == 0)
        {
            seen = string.Concat(Enumerable.Range(0, columns).SelectMany(MarksIn).Distinct());
        }

        return (seen, written, separator) switch
        {
            ([char mark], _, _) => mark,
            ("", ',', ';') => ',',
            ("", '.', not ';') => '.',
            _ => null,
        };
    }

    private string MarksIn(int column)
    {
        if (!marksSeen.TryGetValue(column, out string? marks))
        {
            marksSeen[column] = marks = string.Concat(rows
                .Select(row => row.Cell(column) as string ?? "")
                .Where(
                    text => text.AsSpan().ContainsAny('.', ',') && !IsAmbiguous(text) && Parse(text, OwnMark(text)) is not null)
                .Select(OwnMark)
                .Distinct());
        }

        return marks;
    }
}
