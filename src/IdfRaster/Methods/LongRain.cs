using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>
/// Rain of more than a day, by the <see cref="TenDayRatio"/>. It starts from a method's own 24-hour depth, so the curve has no
/// step there.
/// </summary>
internal sealed class LongRain(Method withinADay) : Method
{
    public override string Name => "ten-day-ratio";

    public override Message Credit => new($"IdfRaster's own power law", $"ley potencial propia de IdfRaster");

    public override Message Formula => new(
        $"P(d,T) = P(1440,T) (d/1440)^k, with k = log10 L, and L the ratio of 10-day to 24-hour rain",
        $"P(d,T) = P(1440,T) (d/1440)^k, con k = log10 L, y L la razón entre la lluvia de 10 días y la de 24 horas");

    public override Interval Minutes => new(Duration.Day.Minutes, TenDayRatio.Longest.Minutes);

    public override IEnumerable<ReturnPeriod> PeriodsUsed(ReturnPeriod period) =>
        withinADay.Branch(Duration.Day, period).PeriodsUsed(period);

    public override IEnumerable<(string Symbol, double Value)> Symbols(LocalRain<Scalar> rain) =>
        [("L", rain.TenDayRatio.Value), ("k", Math.Log10(rain.TenDayRatio.Value))];

    public override T DurationTerm<T>(LocalRain<T> rain, double minutes) => T.Pow(rain.TenDayRatio, TenDayRatio.PowerAt(minutes));

    /// <summary>P(1440,T).</summary>
    public override T PeriodTerm<T>(LocalRain<T> rain, ReturnPeriod period) =>
        withinADay.Branch(Duration.Day, period).Depth(rain, Duration.Day, period).Depth;
}
