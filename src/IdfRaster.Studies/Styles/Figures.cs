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

    /// <summary>Such as <c>30 min</c> or <c>6 h</c>.</summary>
    public static string ShortDuration(double minutes) =>
        minutes % 60 == 0 ? $"{NumberText.Format(minutes / 60)} h" : $"{NumberText.Format(minutes)} min";

    /// <summary>Such as <c>30 minutes</c> or <c>1 hour</c>.</summary>
    public static Message Duration(double minutes) =>
        minutes % 60 == 0 ? StyleMessages.Hours(minutes / 60) : StyleMessages.Minutes(minutes);
}
