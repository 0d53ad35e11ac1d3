using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Text;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>Finds years and months among the words of a title, or of a file's name.</summary>
internal static partial class NamedDates
{
    public static IEnumerable<int> YearsIn(string text) => Date().Matches(text).Select(date => Number(date, "year")!.Value);

    /// <summary>A month's number beside a year, or else the last of the months' names.</summary>
    public static int? MonthIn(string text) =>
        Date().Matches(text).Select(date => Number(date, "month") ?? Number(date, "before")).FirstOrDefault()
        ?? Word().Matches(text).Select(MonthOf).LastOrDefault(month => month is not null);

    /// <summary>
    /// A name without the dates of the days that it covers: <c>2022-05-temixco</c> and <c>temixco_mayo_2022</c> are
    /// <c>temixco</c>. Other numbers and months stay, since they may be a key or a river.
    /// </summary>
    public static string Without(string name, DateOnly first, DateOnly last)
    {
        // Midnight, or a clock in UTC, takes a file a little beyond its own dates.
        bool isLong = last.DayNumber - first.DayNumber > 2;
        var (start, end) = isLong ? (first.AddDays(1), last.AddDays(-1)) : (first, last);
        bool hasMonth = false;
        string WithoutOwn(Match date)
        {
            int year = Number(date, "year")!.Value;
            if (year < first.AddDays(-1).Year || year > last.Year)
            {
                return date.Value;
            }

            // In EMA_01_2022 the 01 may be the gauge's number, unless the file is of that month alone.
            bool isMonthFirst = Number(date, "before") == start.Month && end < start.AddMonths(1) && end.Month == start.Month;
            hasMonth |= isMonthFirst || date.Groups["month"].Success;
            return isMonthFirst ? "" : date.Groups["lead"].Value;
        }

        string rest = Date().Replace(name, WithoutOwn);
        foreach (var day in hasMonth ? [] : new[] { end, start }.DistinctBy(day => day.Month))
        {
            if (Word().Matches(rest).LastOrDefault(word => MonthOf(word) == day.Month) is { } month)
            {
                bool takesYear = Number(month, "year") == day.Year % 100;
                rest = rest.Remove(month.Index, takesYear ? month.Length : month.Groups["month"].Length);
            }
        }

        return rest.Trim(' ', '_', '-', '.');
    }

    private static int? MonthOf(Match word) => Months.FromName(word.Groups["name"].Value);

    private static int? Number(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"(?<lead>[-_ .]?(?<![0-9])(?<before>0?[1-9]|1[0-2])(?=[-_ ./]))?[-_ ./]?(?<![0-9])(?<year>(19|20)[0-9]{2})"
        + "([-_ .]?(?<month>0[1-9]|1[0-2])([-_ .]?[0-3][0-9])?)?(?![0-9])")]
    private static partial Regex Date();

    /// <summary>A word that may be a month, with what may follow one: "julio de", or "jul21".</summary>
    [GeneratedRegex(@"(?<month>[-_ .]?(?<name>\p{Lu}?\p{Ll}{2,}|\p{Lu}{3,})(?!\p{Ll})([-_ ]del?(?!\p{L}))?)"
        + "([-_ .]?(?<year>[0-9]{2})(?![0-9]))?")]
    private static partial Regex Word();
}
