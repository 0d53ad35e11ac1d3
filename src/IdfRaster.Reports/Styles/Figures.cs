using IdfRaster.Text;

namespace IdfRaster.Reports.Styles;

/// <summary>Values, durations and return periods as a map's reader sees them.</summary>
internal static class Figures
{
    /// <summary>A value to one decimal, or to two below 10 and three below 1.</summary>
    public static string Text(double value) =>
        NumberText.Fixed(Math.Round(value, 3) + 0.0, Math.Abs(value) switch { < 1 => 3, < 10 => 2, _ => 1 }).Replace('-', '−');

    /// <summary>Such as <c>30 min</c> or <c>6 h</c>.</summary>
    public static string ShortDuration(double minutes) =>
        minutes % 60 == 0 ? $"{NumberText.Format(minutes / 60)} h" : $"{NumberText.Format(minutes)} min";

    /// <summary>Such as <c>30 minutes</c> or <c>1 hour</c>.</summary>
    public static string Duration(double minutes, Language language)
    {
        var (count, noun) = minutes % 60 == 0
            ? (minutes / 60, language.Say("hour", "hora"))
            : (minutes, language.Say("minute", "minuto"));
        return $"{NumberText.Format(count)} {noun}{(count == 1 ? "" : "s")}";
    }

    public static string Years(double years, Language language) => $"{NumberText.Format(years)} {language.Say("years", "años")}";

    /// <summary>Such as <c>T = 100 years</c>.</summary>
    public static string Period(double years, Language language) => $"{language.Say("T", "Tr")} = {Years(years, language)}";
}
