namespace IdfRaster.Uncertainty;

/// <summary>Where the doubt in R comes from.</summary>
internal enum DoubtInR
{
    Stated,

    /// <summary>Nothing is known of it, so it has the bundled region's.</summary>
    Assumed,

    /// <summary>R may lie anywhere in its zone's range.</summary>
    Range,

    /// <summary>The error of the formula that gives R from the rain.</summary>
    Rain,

    /// <summary>The error of the formula that gives R from the elevation.</summary>
    Elevation,
}

/// <summary>A standard error among a place's error values.</summary>
/// <param name="Value">Its index among them.</param>
/// <param name="IsShare">Whether it is a share of the input, and not in the input's own unit.</param>
/// <param name="Period">The return period of the depth that it is for. Null for all of them, and for R.</param>
internal sealed record ErrorSlot(int Value, bool IsShare, ReturnPeriod? Period);

/// <summary>What each of a place's error values means. Lists go by rising return period, and may be empty.</summary>
internal sealed record ErrorLayout
{
    /// <summary>The error of the 24-hour depths as they are mapped or given, such as kriging's.</summary>
    public IReadOnlyList<ErrorSlot> Daily { get; init; } = [];

    /// <summary>The error of a usual gauge's fit to its few years.</summary>
    public IReadOnlyList<ErrorSlot> Sampling { get; init; } = [];

    /// <summary>The part of <see cref="Daily"/> that is the gauges' own scatter, and so may be sampling error.</summary>
    public IReadOnlyList<ErrorSlot> Nugget { get; init; } = [];

    /// <summary>Whether nothing is known of the error of the depths, so that it is the bundled region's.</summary>
    public bool IsDailyAssumed { get; init; }

    public DoubtInR DoubtInR { get; init; }

    /// <summary>For <see cref="DoubtInR.Stated"/> and <see cref="DoubtInR.Assumed"/>.</summary>
    public ErrorSlot? R { get; init; }

    /// <summary>For <see cref="DoubtInR.Range"/>: the index of the lower end, which the upper one follows.</summary>
    public int RangeOfR { get; init; }

    /// <summary>The standard error of the ten-day ratio, as a share of it.</summary>
    public double TenDayRatio { get; init; } = LongRainErrors.AssumedOfRatio;

    /// <summary>
    /// Between the errors of R and of the 24-hour depths. It is negative when both come from the same gauges, since a day that
    /// is too high makes R too low.
    /// </summary>
    public double Correlation { get; init; }
}
