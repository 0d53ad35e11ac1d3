namespace IdfRaster.Frequency.Screening;

/// <summary>A year's greatest sum of an automatic gauge's steps over one duration.</summary>
/// <param name="Year">Named for the one in which it starts.</param>
/// <param name="Duration">A whole number of steps.</param>
/// <param name="Recorded">The sum in mm, without any factor.</param>
/// <param name="StepMinutes">The longer of the steps at its two ends, where the true maximum is cut.</param>
/// <param name="Coverage">The share of the year, weighted by its usual rain, in which a whole sum could be taken.</param>
internal sealed record SlidingMaximum(int Year, Duration Duration, double Recorded, int StepMinutes, double Coverage)
{
    /// <summary>When the sum ends, as it is shown.</summary>
    public string? End { get; init; }

    /// <summary>Whether its window lacks readings, so that more rain may have fallen.</summary>
    public bool IsLowerBound { get; init; }

    /// <summary>Null for a maximum that is used.</summary>
    public Reason? LeftOut { get; init; }

    public double Factor => FactorFor(Duration.Minutes / StepMinutes);

    /// <summary>The true maximum to expect, in mm.</summary>
    public double Depth => Recorded * Factor;

    public bool IsUsedFor(Duration duration) => Duration == duration && LeftOut is null;

    /// <summary>
    /// Weiss's (1964) mean ratio of the true maximum to the greatest sum of so many fixed steps: 1.143 for one, 1.021 for six.
    /// </summary>
    public static double FactorFor(double steps) => steps / (steps - 0.125);
}
