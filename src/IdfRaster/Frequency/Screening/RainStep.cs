using System.Globalization;

namespace IdfRaster.Frequency.Screening;

/// <summary>The rain of one step of an automatic gauge.</summary>
/// <param name="End">Its stamp, as <see cref="Stamps"/> counts it.</param>
/// <param name="Minutes">Its length.</param>
/// <param name="Depth">In mm.</param>
internal readonly record struct RainStep(int End, int Minutes, double Depth)
{
    /// <summary>The minutes at its start that had no readings. A counter's next reading tells their rain, but not when.</summary>
    public int Bridged { get; init; }

    /// <summary>The minutes that the gauge then took between readings.</summary>
    public int Interval => Minutes - Bridged;

    public int Start => End - Minutes;

    /// <summary>The day of its last minute, so that a step stamped 00:00 belongs to the day before.</summary>
    public DateOnly Day => Stamps.DayOf(End - 1);

    /// <summary>
    /// About the most rain ever measured in so many minutes, in mm. This power law passes just above the world records of
    /// 31.2 mm in a minute, 305 mm in an hour and 1,825 mm in a day.
    /// </summary>
    public static double WorldRecord(double minutes) => 31.2 * Math.Pow(minutes, 0.56);
}

/// <summary>Times on a gauge's own clock, as whole minutes from the start of the calendar.</summary>
internal static class Stamps
{
    public const int MinutesInDay = 1440;

    /// <summary>The count holds every day of these years.</summary>
    public static bool CanCount(DateOnly day) => day.Year is >= 1000 and <= 3000;

    public static int Of(DateOnly day, int minutes = 0) => (day.DayNumber * MinutesInDay) + minutes;

    public static DateOnly DayOf(int stamp) => DateOnly.FromDayNumber(stamp / MinutesInDay);

    public static string Text(int stamp) =>
        DateTime.MinValue.AddMinutes(stamp).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
}
