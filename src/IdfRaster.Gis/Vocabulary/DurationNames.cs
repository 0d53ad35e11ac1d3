using System.Text.RegularExpressions;
using IdfRaster.Text;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>Finds durations in headings and cells.</summary>
internal static partial class DurationNames
{
    /// <summary>The one duration that a text states with its unit: <c>d60min</c>, <c>Lluvia en 1.5 h</c>, <c>P24</c>.</summary>
    public static Duration? In(string text)
    {
        string folded = Primed().Replace(Names.Fold(text.Replace('_', ' ')), " min");
        var stated = Stated().Matches(folded).Select(match => Parse(match.Value.Replace('p', '.').Replace('-', ' ')));
        return stated.Distinct().ToList() switch
        {
            [] when HalfAnHour().IsMatch(folded) => Of(30, 1),
            [] when OneHour().IsMatch(folded) => Duration.Hour,
            [] when P24().IsMatch(folded) => Duration.Day,
            [var only] => only,
            _ => null,
        };
    }

    /// <summary>A cell's <c>30 min</c>, <c>6h</c> or <c>2-day:</c>, or null.</summary>
    public static Duration? Parse(string text)
    {
        try
        {
            return Duration.Parse(Hyphen().Replace(text.TrimEnd('.', ':'), " "));
        }
        catch (InputException)
        {
            return null;
        }
    }

    public static Duration? Of(double number, double minutesPerUnit) =>
        number > 0 ? Duration.FromMinutes(Math.Round(number * minutesPerUnit, 9)) : null;

    /// <summary>Whether durations with no unit are more likely hours: no table of design rain stops at so few minutes.</summary>
    public static bool LookLikeHours(IReadOnlyCollection<double> numbers) =>
        numbers.Count > 1 && (numbers.Max() is 24 or 36 or 48 or 72 or 96 || (numbers.Min() < 5 && numbers.Max() < 24));

    /// <summary>The folded text without the durations that it states.</summary>
    public static string Without(string folded) => P24().Replace(Stated().Replace(folded, " "), " ");

    [GeneratedRegex(@"(?<![0-9.,])[0-9]{1,5}([.,p][0-9]+)?"
        + @"([ -]?(mins?|minut[eo]s?|h|hrs?|horas?|hours?|dias?|days?)|d)(?![a-z0-9])"
        + @"|(?<=^([dpi] ?)?)[0-9]{1,4} ?m(?![a-z0-9])")]
    private static partial Regex Stated();

    [GeneratedRegex(@"\b(u[nm]a hora|one[ -]hour|max\w*\.? (horari[ao]s?|hourly)|(horaria|hourly) max\w*)\b")]
    private static partial Regex OneHour();

    [GeneratedRegex(@"\b(med?ia hora|half[ -](an )?hour)\b")]
    private static partial Regex HalfAnHour();

    [GeneratedRegex(@"(?<=[0-9])-(?=\p{L})")]
    private static partial Regex Hyphen();

    /// <summary>The mark of minutes in a heading such as 60'.</summary>
    [GeneratedRegex("(?<=^[0-9]{1,4}) ?['′’]$")]
    private static partial Regex Primed();

    [GeneratedRegex(@"(?<![a-z])(h?p|pp|h?p ?max) ?24(?![0-9.,])")]
    private static partial Regex P24();
}
