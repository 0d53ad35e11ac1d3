using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Text;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>
/// The numbers of a date. Where <paramref name="EitherOrder"/> is set, day and month may be the other way round.
/// </summary>
internal readonly partial record struct WrittenDate(int Year, int Month, int Day, bool EitherOrder = false)
{
    private const string Time = @"(,?[ t]\d{1,2}:\d\d.*)?$";
    private const string Gap = @"(\.? del? |\.?,? |\.?[-/]|\.)?";

    /// <summary>The date, or null when the calendar has no such day.</summary>
    public DateOnly? Date =>
        Year is >= 1 and <= 9999 && Month is >= 1 and <= 12 && Day >= 1 && Day <= DateTime.DaysInMonth(Year, Month)
        ? new DateOnly(Year, Month, Day)
        : null;

    public WrittenDate Swapped => new(Year, Day, Month);

    /// <summary>Reads a date and passes over a time of day after it. Null when the text is no date.</summary>
    public static WrittenDate? Parse(ReadOnlySpan<char> text)
    {
        // A logger's dates end in a time: 1990-08-23 13:10; HEC's 23Aug1990, 13:10; or 199008231310.
        if (text is [_, _, _, _, _, _, _, _, _, _, ' ' or 'T', >= '0' and <= '2', _, ':', _, _, ..] && !text[..10].Contains(' '))
        {
            text = text[..10].TrimEnd(',');
        }
        else if (text.Length is 10 or 12 or 14 && text is ['1', '9', ..] or ['2', '0', ..]
            && !text.ContainsAnyExceptInRange('0', '9') && From(text, 0, 4, 6) is { Date: not null } compact)
        {
            return compact;
        }

        // Daily tables have millions of dates, nearly always in one of these two forms.
        if (text.Length == 10 && text[4] == '-' && text[7] == '-' && From(text, 0, 5, 8) is { } iso)
        {
            return iso;
        }

        if (Slashed(text) is { } slashed)
        {
            return slashed;
        }

        string folded = Names.Fold(text.ToString());
        return From(YearFirst().Match(folded))
            ?? From(Named().Match(folded))
            ?? (From(YearLast().Match(folded)) is { } numbers ? numbers with { EitherOrder = true } : FromSerial(folded));
    }

    private static WrittenDate? From(ReadOnlySpan<char> text, int year, int month, int day) =>
        (Digits(text.Slice(year, 4)), Digits(text.Slice(month, 2)), Digits(text.Slice(day, 2))) is ({ } y, { } m, { } d)
            ? new WrittenDate(y, m, d)
            : null;

    /// <summary>Reads 23/08/1990 or 8/23/1990, alone or before a time.</summary>
    private static WrittenDate? Slashed(ReadOnlySpan<char> text)
    {
        if (text.IndexOf(' ') is > 0 and int blank && Clock().IsMatch(text[blank..]))
        {
            text = text[..blank];
        }

        int first = text.IndexOf('/');
        int second = text.LastIndexOf('/');
        return first is 1 or 2 && second - first is 2 or 3 && text.Length == second + 5
            && (Digits(text[..first]), Digits(text[(first + 1)..second]), Digits(text[^4..])) is ({ } day, { } month, { } year)
            ? new WrittenDate(year, month, day, EitherOrder: true)
            : null;
    }

    private static WrittenDate? From(Match match)
    {
        string month = match.Groups["month"].Value;
        if (!match.Success || (Digits(month) ?? Months.FromName(month)) is not { } number)
        {
            return null;
        }

        // Excel's rule for two digits: 30 to 99 are the 1900s.
        int year = Digits(match.Groups["year"].ValueSpan)!.Value;
        int century = match.Groups["year"].Length > 2 ? 0 : year < 30 ? 2000 : 1900;
        return new WrittenDate(century + year, number, Digits(match.Groups["day"].ValueSpan)!.Value);
    }

    /// <summary>Excel's count of days, in a cell that lost its date format. A number that could be a year is not one.</summary>
    private static WrittenDate? FromSerial(string text)
    {
        if (!NumberText.TryParse(text, out double days) || days is < 2200 or >= 80_000)
        {
            return null;
        }

        var date = DateTime.FromOADate(Math.Floor(days));
        return new WrittenDate(date.Year, date.Month, date.Day);
    }

    private static int? Digits(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    [GeneratedRegex("^" + Time)]
    private static partial Regex Clock();

    [GeneratedRegex(@"^(?<year>[0-9]{4})([-/. ](?<month>[0-9]{1,2}|[a-z]+)[-/. ](?<day>[0-9]{1,2})"
        + @"|(?<month>[0-9]{2})(?<day>[0-9]{2}))" + Time)]
    private static partial Regex YearFirst();

    // 05-02-01 could start with its year too, so dashes need all four digits.
    [GeneratedRegex(@"^(?<day>[0-9]{1,2})[-/. ](?<month>[0-9]{1,2})([-/. ](?<year>[0-9]{4})|[/.](?<year>[0-9]{2}))" + Time)]
    private static partial Regex YearLast();

    [GeneratedRegex($"^([a-z-]+\\.?,? )??((?<day>[0-9]{{1,2}})[º°]?{Gap}(?<month>[a-z]+){Gap}"
        + $"|(?<month>[a-z]+){Gap}(?<day>[0-9]{{1,2}})(?![0-9]){Gap})(?<year>[0-9]{{4}}|[0-9]{{2}}){Time}")]
    private static partial Regex Named();
}
