using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>
/// This project's second variant of Chen (1983). Like <see cref="ChenAnchored"/>, it passes his curve through the 1-hour and
/// the 24-hour depth. But the hour grows with the return period at its own rate, and b grows as the hour gets wetter.
/// R is the 10-year ratio. For 5 to 1440 minutes and R from 0.10 to 0.80.
/// </summary>
internal sealed class ChenScaled(CoefficientTable? table) : Method
{
    // These four were fitted to the tables of Canada, Germany, Texas and NOAA.
    private const double HourGrowth = 0.20;
    private const double LeastDayWeight = 1.0 / 3;
    private const double UsualHour = 50;
    private const double WetnessPower = 0.55;

    /// <summary>The 10-year 1-hour depths, in mm, that those tables cover.</summary>
    private static readonly Interval KnownHours = new(15, 100);

    /// <summary>The hour's share of the day, at any return period.</summary>
    private static readonly Interval Shares = new(0.08, 0.85);

    public override string Name => "chen-scaled";

    public override Message Credit => new(
        $"IdfRaster's own variant of Chen, 1983", $"variante propia de IdfRaster de Chen, 1983");

    public override Message Formula => new(
        $"P(d,T) = P60(T) (d/60) ((60+b)/(d+b))^c, with c = ln(24 P60(T) / P24(T)) / ln((1440+b)/(60+b))",
        $"P(d,T) = P60(T) (d/60) ((60+b)/(d+b))^c, con c = ln(24 P60(T) / P24(T)) / ln((1440+b)/(60+b))");

    public override Interval Minutes => new(5, 1440);

    public override Interval RRange => new ChenAnchored(table).RRange;

    public override ChenCoefficients? Coefficients => table;

    public override PeriodLine Line => PeriodLine.RootOfDepth;

    public override bool HasShapeTerm => true;

    /// <summary>
    /// The power of the day's growth in the hour's. With a small b, rain under an hour falls steeply as the day's grows. This
    /// is the least power at which the 5-minute depth does not, however steep P24(T) is.
    /// </summary>
    public static T DayWeight<T>(T b)
        where T : struct, IReal<T> => T.Max(LeastDayWeight, T.Log((60 + b) / (5 + b)) / T.Log((1440 + b) / (5 + b)));

    /// <summary>The hour's own growth from 10 years to this return period.</summary>
    public static double OwnGrowth(ReturnPeriod period) =>
        1 + (HourGrowth * (period.GumbelVariate - RainLayout.TenYears.GumbelVariate));

    /// <summary>
    /// The shares of the day between which an hour is held. Depth rises with the duration d while c &lt;= 1 + b/d, which sets
    /// the upper one.
    /// </summary>
    public (T Least, T Most) ShareLimits<T>(LocalRain<T> rain, T b)
        where T : struct, IReal<T>
    {
        T steepest = 1 + T.Min(b / 5, b / 1440);
        T most = T.Min(Shares.Most, T.Pow((1440 + b) / (60 + b), steepest) / 24);
        var given = GivenShares(rain);
        return (T.Min(Shares.Least, given.Least), T.Max(most, given.Most));
    }

    public override IEnumerable<ReturnPeriod> PeriodsUsed(ReturnPeriod period) => [period, RainLayout.TenYears];

    /// <remarks>1-hour depths that were given are used as they are, whatever their ratio.</remarks>
    public override T RUsed<T>(LocalRain<T> rain) =>
        rain.Layout.Hourly.Count > 0 ? base.RUsed(rain) : ChenAnchored.FittedB.Domain.Hold(rain.R);

    /// <summary>h, in mm.</summary>
    public T TenYearHour<T>(LocalRain<T> rain)
        where T : struct, IReal<T> => RUsed(rain) * rain.P24(RainLayout.TenYears);

    /// <summary>b, in minutes. A calibrated one already suits its region's rain, so it is not scaled.</summary>
    public T B<T>(LocalRain<T> rain)
        where T : struct, IReal<T>
    {
        if (!rain.HasShared)
        {
            rain.Shared = WorkOutB(rain);
            rain.HasShared = true;
        }

        return rain.Shared;
    }

    /// <summary>ln((60+b)/(d+b)).</summary>
    public override T DurationTerm<T>(LocalRain<T> rain, double minutes)
    {
        T b = B(rain);
        return T.Log((60 + b) / (minutes + b));
    }

    /// <summary>P60(T).</summary>
    public override T PeriodTerm<T>(LocalRain<T> rain, ReturnPeriod period)
    {
        T b = B(rain);
        T day = rain.P24(period);
        T hour = rain.Layout.Hourly.Count > 1 ? rain.GivenP60(period) : GrownHour(rain, period, b);
        var (least, most) = ShareLimits(rain, b);
        return T.Min(T.Max(hour, least * day), most * day);
    }

    /// <summary>c.</summary>
    public override T ShapeTerm<T>(LocalRain<T> rain, ReturnPeriod period, T periodTerm)
    {
        T b = B(rain);
        return T.Log(24 * periodTerm / rain.P24(period)) / T.Log((1440 + b) / (60 + b));
    }

    public override T Join<T>(T durationTerm, T periodTerm, T shapeTerm, double minutes) =>
        periodTerm * (minutes / 60) * T.Exp(shapeTerm * durationTerm);

    private T WorkOutB<T>(LocalRain<T> rain)
        where T : struct, IReal<T>
    {
        T b;
        if (table is null)
        {
            T wetness = T.Pow(KnownHours.Hold(TenYearHour(rain)) / UsualHour, WetnessPower);
            b = ((ChenAnchored.FittedB.At(rain.R) + 4) * wetness) - 4;
        }
        else
        {
            b = table.At(rain.R).B;
        }

        // With a greater b, the curve would pass above the 24-hour depth and come back down to it.
        return T.Min(b, 72 * ((1 / Convectivity.Possible.Hold(GivenShares(rain).Most)) - 1));
    }

    /// <summary>The hour grown from the return period at which R holds: 10 years, or that of a lone given hour.</summary>
    private T GrownHour<T>(LocalRain<T> rain, ReturnPeriod period, T b)
        where T : struct, IReal<T>
    {
        var basis = rain.Layout.RatioPeriod;
        double own = OwnGrowth(period) / OwnGrowth(basis);
        T basisDay = rain.P24(basis);
        return RUsed(rain) * basisDay * own * T.Pow(rain.P24(period) / basisDay / own, DayWeight(b));
    }

    /// <summary>The least and the greatest share of the day among the hours that the curves must return.</summary>
    private (T Least, T Most) GivenShares<T>(LocalRain<T> rain)
        where T : struct, IReal<T>
    {
        T least = RUsed(rain);
        T most = least;
        var given = rain.Layout.Hourly.Periods;
        for (int index = 0; index < given.Count; index++)
        {
            T share = rain.GivenP60(given[index]) / rain.P24(given[index]);
            least = T.Min(least, share);
            most = T.Max(most, share);
        }

        return (least, most);
    }
}
