namespace IdfRaster.Rain;

/// <summary>
/// What each of a place's input values means. They come in this order: the 24-hour depths by rising return period,
/// then R, the two ends of its range, the elevation, the 1-hour depths, or nothing; and last any ten-day ratio.
/// </summary>
internal sealed record RainLayout(GivenPeriods Daily, ConvectivitySource Source, GivenPeriods Hourly)
{
    public static ReturnPeriod TwoYears { get; } = ReturnPeriod.FromYears(2);

    public static ReturnPeriod TenYears { get; } = ReturnPeriod.FromYears(10);

    public static ReturnPeriod HundredYears { get; } = ReturnPeriod.FromYears(100);

    /// <summary>The climate factor that the depths hold.</summary>
    public double ClimateFactor { get; init; } = 1;

    /// <summary>Whether it has the <see cref="TenDayRatio"/>, which rain of more than a day needs.</summary>
    public bool HasTenDayRatio { get; init; }

    public int InputCount => InputsWithinADay + (HasTenDayRatio ? 1 : 0);

    /// <summary>How many of the inputs rain of up to 24 hours needs.</summary>
    public int InputsWithinADay => Daily.Count + Source switch
    {
        ConvectivitySource.Rain => 0,
        ConvectivitySource.RainInRange => 2,
        ConvectivitySource.OneHourDepths => Hourly.Count,
        _ => 1,
    };

    public bool EstimatesRFromRain => Source is ConvectivitySource.Rain or ConvectivitySource.RainInRange;

    /// <summary>The period at which the 1-hour depth is divided by the 24-hour one.</summary>
    public ReturnPeriod RatioPeriod { get; } = Hourly.Count == 1 ? Hourly.Periods[0] : TenYears;

    /// <summary>Whether Chen's x comes from 1-hour depths, as he wrote it.</summary>
    public bool HasHourlyGrowth { get; } = Hourly.Has(TenYears) && Hourly.Has(HundredYears);

    /// <summary>The inputs that must not be below the input before them.</summary>
    public IEnumerable<int> RisingInputs =>
        Enumerable.Range(1, Daily.Count + Hourly.Count - 1).Where(index => index != Daily.Count);

    public static RainLayout WithGivenR(IEnumerable<ReturnPeriod> daily) =>
        new(new GivenPeriods(daily), ConvectivitySource.Given, new GivenPeriods([]));
}
