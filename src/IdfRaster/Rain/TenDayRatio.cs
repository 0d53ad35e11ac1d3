using IdfRaster.Arithmetic;

namespace IdfRaster.Rain;

/// <summary>
/// L, the ratio of the 10-day depth to the 24-hour depth. Between the two, P(d) = P24 (d / 24 h)^k, with k = log10 L.
/// </summary>
internal static class TenDayRatio
{
    /// <summary>Ten days bring no less rain than their wettest one, and no more than ten like it.</summary>
    public static Interval Possible { get; } = new(1, 10);

    public static Duration Longest { get; } = Duration.FromMinutes(14_400);

    /// <summary>Those whose maxima are taken from a gauge's readings.</summary>
    public static IReadOnlyList<Duration> UsualDurations { get; } =
        [Duration.FromMinutes(2880), Duration.FromMinutes(4320), Duration.FromMinutes(7200), Longest];

    public static bool Covers(Duration duration) => duration.IsBeyondADay && duration.Minutes <= Longest.Minutes;

    /// <summary>The power of L that takes the 24-hour depth to a duration: 0 for one day, and 1 for ten.</summary>
    public static double PowerAt(double minutes) => Math.Log10(minutes / Duration.Day.Minutes);

    /// <summary>The L that fits some ratios to the 24-hour depth best, by least squares on their logarithms.</summary>
    public static double Through(IReadOnlyCollection<(Duration Duration, double Ratio)> ratios)
    {
        double products = ratios.Sum(known => PowerAt(known.Duration.Minutes) * Math.Log(known.Ratio));
        double squares = ratios.Sum(known => Math.Pow(PowerAt(known.Duration.Minutes), 2));
        return Math.Clamp(Math.Exp(products / squares), Possible.Least, Possible.Most);
    }
}
