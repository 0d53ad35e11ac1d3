using IdfRaster.Rain;

namespace IdfRaster.Uncertainty;

/// <summary>What rain of more than a day adds to the error of the 24-hour depth, in natural logarithms.</summary>
internal static class LongRainErrors
{
    /// <summary>How much L varies among the Mexican gauges of <c>make validate</c>.</summary>
    public const double AssumedOfRatio = 0.25;

    /// <summary>The errors of the power law and of L together. They are 0 up to 24 hours.</summary>
    public static double At(Duration duration, ReturnPeriod period, double ofRatio) => duration.IsBeyondADay
        ? double.Hypot(OfLaw(duration, period), TenDayRatio.PowerAt(duration.Minutes) * ofRatio)
        : 0;

    /// <summary>
    /// One L serves every return period, though long rain may grow at another rate than a day's. So the law's error, with its
    /// bias, rises from 4 % at 2 years to 12 % at 100. It is whole from two days on.
    /// </summary>
    public static double OfLaw(Duration duration, ReturnPeriod period) =>
        Math.Min(1, Math.Log2(duration.Days)) * Math.Max(0.04, 0.033 + (0.019 * period.GumbelVariate));
}
