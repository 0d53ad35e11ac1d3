using IdfRaster.Text;

namespace IdfRaster.Studies.Styles;

/// <summary>Values and durations as a map's reader sees them.</summary>
internal static class Figures
{
    /// <summary>A value to one decimal, or to two below 10 and three below 1.</summary>
    public static string Text(double value)
    {
        int decimals = Math.Abs(value) switch
        {
            < 1 => 3,
            < 10 => 2,
            _ => 1,
        };
        return NumberText.Fixed(Math.Round(value, 3) + 0.0, decimals).Replace('-', '−');
    }

    /// <summary>Such as <c>30 min</c>, <c>6 h</c> or <c>3 d</c>.</summary>
    public static string ShortDuration(double minutes) => minutes switch
    {
        _ when WholeDays(minutes) is { } days => $"{NumberText.Format(days)} d",
        _ when minutes % 60 == 0 => $"{NumberText.Format(minutes / 60)} h",
        _ => $"{NumberText.Format(minutes)} min",
    };

    /// <summary>Such as <c>30 minutes</c>, <c>24 hours</c> or <c>3 days</c>.</summary>
    public static Message Duration(double minutes) => minutes switch
    {
        _ when WholeDays(minutes) is { } days => CommonMessages.Days(days),
        _ when minutes % 60 == 0 => StyleMessages.Hours(minutes / 60),
        _ => StyleMessages.Minutes(minutes),
    };

    /// <summary>Null for a day or less, which is told in hours.</summary>
    private static double? WholeDays(double minutes) => minutes > 1440 && minutes % 1440 == 0 ? minutes / 1440 : null;
}
