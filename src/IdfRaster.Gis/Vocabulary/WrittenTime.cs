using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Text;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>Reads times of day, to the nearest minute from midnight. 24:00 is 1440. Their zone is read apart.</summary>
internal static partial class WrittenTime
{
    private const int Day = 1440;

    /// <summary>Reads <c>13:10</c>, <c>1:10:00 p. m.</c> or a workbook's time. Null when the text is none.</summary>
    public static int? Parse(ReadOnlySpan<char> text)
    {
        // A record has millions of times, nearly always in one of these two forms.
        if (text is [_, _, ':', _, _] or [_, _, ':', _, _, ':', '0', '0'] && Digits(text[..2]) is { } hour
            && Digits(text[3..5]) is { } minute)
        {
            return Of(hour, minute);
        }

        // A workbook holds a time as one on its day zero, and 24:00 as the day after.
        return text switch
        {
            "1899-12-30" or "1899-12-31" or "1904-01-01" => 0,
            "1900-01-01" or "1904-01-02" or "1.00:00:00" => Day,
            [_, _, _, _, '-', ..] => After(text),
            _ => From(Clock().Match(Names.Fold(text.ToString()))),
        };
    }

    /// <summary>The time in a date that <see cref="WrittenDate"/> reads: 0 if there is none, and null if it is wrong.</summary>
    public static int? After(ReadOnlySpan<char> date)
    {
        if (date.IndexOf(':') is > 0 and int colon)
        {
            return Parse(date[(date[..colon].LastIndexOfAnyExceptInRange('0', '9') + 1)..]);
        }

        if (date.Length is 10 or 12 or 14 && !date.ContainsAnyExceptInRange('0', '9'))
        {
            return Of(Digits(date[8..10])!.Value, date.Length > 10 ? Digits(date[10..12])!.Value : 0);
        }

        // Excel's count of days has the time as its fraction.
        return date.ContainsAny('.', ',') && NumberText.TryParse(date.ToString(), out double days) ? OfDay(days % 1) : 0;
    }

    /// <summary>
    /// The minutes by which a zone, alone or after a time, is ahead of a clock with no summer time: of UTC for <c>-05:00</c>, and
    /// of standard time for <c>CDT</c>. Null when the text gives no zone.
    /// </summary>
    public static int? Ahead(string text)
    {
        if (Zone().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        int minutes = (60 * (Digits(parts["hour"].ValueSpan) ?? 0)) + (Digits(parts["minute"].ValueSpan) ?? 0);
        return parts["summer"].Success ? 60 : parts["sign"].Value == "-" ? -minutes : minutes;
    }

    /// <summary>Null unless a clock can show it.</summary>
    public static int? Of(int hour, int minute) =>
        hour >= 0 && minute is >= 0 and < 60 && (60L * hour) + minute <= Day ? (60 * hour) + minute : null;

    public static int OfDay(double fraction) => (int)Math.Round(fraction * Day);

    private static int? From(Match clock)
    {
        if (!clock.Success)
        {
            return null;
        }

        int hour = Digits(clock.Groups["hour"].ValueSpan)!.Value;
        string half = clock.Groups["half"].Value;
        if (half.Length > 0 && hour <= 12)
        {
            hour = (hour % 12) + (half == "p" ? 12 : 0);
        }

        int? whole = Of(hour, Digits(clock.Groups["minute"].ValueSpan) ?? 0);
        return Digits(clock.Groups["second"].ValueSpan) >= 30 ? whole + 1 : whole;
    }

    private static int? Digits(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    [GeneratedRegex(@"^((?<hour>[0-9]{1,2})[:h](?<minute>[0-9]{2})(:(?<second>[0-5][0-9])([.,][0-9]+)?)?"
        + @"|(?<hour>[0-9]{2})(?<minute>[0-9]{2})(?=\s?[a-z])|(?<hour>[0-9]{1,2})(?=\s?[aph]))"
        + @"\s?((?<half>[ap])\.?(\s?m\.?)?|h|hrs?\.?|horas)?\s?(z|utc|gmt|[a-z]{1,2}[sd]t)?\s?([-+][0-9:]{1,5})?$")]
    private static partial Regex Clock();

    [GeneratedRegex(
        @"(?<=^|:[0-9]{2}([.,][0-9]+)?( ?[ap]m)? ?)([a-z]{1,2}(st|(?<summer>dt))"
        + @"|(utc|gmt)? ?(?<sign>[-+])(?<hour>0?[0-9]|1[0-4])(:?(?<minute>00|30|45))?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Zone();
}
