using System.Text.RegularExpressions;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>Finds the rows that sum up the others: Promedio, Máximo, Total.</summary>
internal static partial class SummaryRows
{
    public static void SetAside(Table table)
    {
        var header = table.Header;
        int[] Of(params Role[] roles) => [.. roles.SelectMany(role => header.Candidates(role))];
        int[] axes = Of(Role.Year, Role.Date, Role.Month, Role.Day, Role.Duration, Role.ReturnPeriod);
        int[] proofs = [.. axes, .. Of(Role.Latitude)];
        var known = new Dictionary<string, bool>();

        bool IsLabel(string text)
        {
            if (text.Length == 0 || !char.IsLetter(text[0]))
            {
                return false;
            }

            if (!known.TryGetValue(text, out bool isLabel))
            {
                known[text] = isLabel = Subjects.Summary.IsMatch(Words.Spaced(Words.OutsideBrackets(text)));
            }

            return isLabel;
        }

        // A gauge may be called Total. Its row then has a position or a date, which a summary lacks.
        bool IsSummary(Row row) => axes.Any(column => IsLabel(row.Text(column)))
            || (!proofs.Any(column => row.Text(column).Any(char.IsAsciiDigit))
                && IsLabel(row.Text(Math.Max(0, Array.FindIndex(row.Cells, cell => cell is not "")))));

        // But a mean that was dragged across a list of gauges has a position too.
        int[] names = Of(Role.Key, Role.Name, Role.Site);
        int[] labels = axes.Length == 0 ? [.. names.Prepend(0).Distinct()] : names;
        bool IsStatistic(Row row) => Array.Exists(labels, column => NamesStatistic(row.Text(column)));

        // In a series, such a row counts only at the foot: higher up it may head a block of rows, which would lose its name.
        var statistics = axes.Length == 0
            ? table.Rows.Where(IsStatistic)
            : table.Rows.FromTheFoot().TakeWhile(row => IsSummary(row) || IsStatistic(row));
        table.SetAside(table.Rows.Where(IsSummary).Concat(statistics), ReadingMessages.Summaries);
    }

    private static bool NamesStatistic(string text) =>
        !text.AsSpan().ContainsAnyInRange('0', '9') && Statistic().IsMatch(Words.Spaced(text));

    /// <summary>The summaries that no place is named for.</summary>
    [GeneratedRegex("^(promedios?|media|mediana|median|mean|average|suma|(max|min)im(o|a|um)s?"
        + "|desv(iacion|io)? (est|estandar|std|tipica|padrao)|std dev|standard deviation)$")]
    private static partial Regex Statistic();
}
