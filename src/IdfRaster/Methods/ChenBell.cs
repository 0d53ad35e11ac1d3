using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>
/// Conde et al. (2014): Bell's 2-year formula up to 10 years and 120 minutes, and Chen's beyond, with Bell's P60(10).
/// </summary>
internal sealed class ChenBell(ChenCoefficients coefficients, Series series) : Chen(coefficients, series)
{
    public override string Name => "chen-bell";

    public override Message Credit => Message.Verbatim("Conde et al., 2014");

    public override Message Formula => new(
        $"{base.Formula}, with P60(10) from bell-2yr", $"{base.Formula}, con P60(10) de bell-2yr");

    public override IEnumerable<ReturnPeriod> PeriodsUsed(ReturnPeriod period) =>
        [RainLayout.TwoYears, RainLayout.TenYears, RainLayout.HundredYears];

    public override T TenYearHour<T>(LocalRain<T> rain) =>
        Bell.TwoYear.DurationTerm(rain, 60) * Bell.TwoYear.PeriodTerm(rain, RainLayout.TenYears);

    protected override Method BranchWithinADay(Duration duration, ReturnPeriod period) =>
        period.Years <= 10 && duration.Minutes <= 120 ? Bell.TwoYear : this;
}
