using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>A method with the kind of inputs it is given, and the rules on what may be asked of it.</summary>
internal sealed record RainModel(Method Method, RainLayout Layout, bool Extrapolate)
{
    private const string DurationOutside = "duration-outside";
    private const string PeriodOutside = "period-outside";
    private const string ScaledByBell = "single-return-period";
    private const string Extended = "p24-extrapolated";
    private const string ExtendedTooLow = "gumbel-line-runs-low";
    private const string HourlyDepthsOnlySetR = "p1-sets-r";

    private static readonly double[] DefaultMinutes = [5, 10, 15, 30, 60, 120, 360, 720, 1440];
    private static readonly double[] DefaultYears = [2, 5, 10, 25, 50, 100];
    private static readonly Interval UsualYears = new(2, 100);
    private static readonly Interval ExtrapolatedYears = new(1.01, 10_000);

    public static IReadOnlyList<Duration> UsualDurations { get; } = [.. DefaultMinutes.Select(Duration.FromMinutes)];

    public static IReadOnlyList<ReturnPeriod> DefaultPeriods { get; } = [.. DefaultYears.Select(ReturnPeriod.FromYears)];

    /// <summary>The method's durations, and those of up to ten days where it can go on from 24 hours.</summary>
    public Interval Minutes => ReachesADay && Layout.HasTenDayRatio
        ? new(Method.Minutes.Least, TenDayRatio.Longest.Minutes)
        : Method.Minutes;

    /// <summary>The usual durations, cut to the method's range.</summary>
    public IReadOnlyList<Duration> DefaultDurations =>
        [.. DefaultMinutes.Where(Method.Minutes.Contains).Select(Duration.FromMinutes)];

    /// <summary>From 2 to 100 years, or as far as 24-hour depths were given, within the method's range.</summary>
    public Interval RatedYears => Extrapolate
        ? UsualYears.Union(GivenYears).Union(ExtrapolatedYears)
        : UsualYears.Union(GivenYears).Intersect(Method.Years);

    /// <summary>The given return periods, and 10 years, just after which methods that join two formulas jump.</summary>
    public IEnumerable<double> Bends =>
        [.. Layout.Daily.Periods.Select(period => period.Years), RainLayout.TenYears.Years, RainLayout.TenYears.Years + 1e-9];

    private Interval GivenYears => new(Layout.Daily.Periods[0].Years, Layout.Daily.Periods[^1].Years);

    private bool ReachesADay => Method.Minutes.Contains(Duration.Day.Minutes);

    /// <summary>Whether some of the 1-hour depths that were given do not come back in the results.</summary>
    private bool IgnoresHourlyDepths
    {
        get
        {
            bool usesEveryHour = Method is ChenScaled || (Method is Chen && Layout.HasHourlyGrowth && Layout.Hourly.Count == 2);
            return Layout.Hourly.Count > 1 && !usesEveryHour;
        }
    }

    /// <summary>Whether a run has warned that it took 24-hour depths beyond the return periods that were given.</summary>
    public static bool HasExtendedDepths(WarningLog warnings) => warnings.Has(Extended) || warnings.Has(ScaledByBell);

    public bool Covers(Duration duration, ReturnPeriod period) =>
        Minutes.Contains(duration.Minutes) && Method.Years.Contains(period.Years);

    /// <summary>R says nothing of rain beyond a day, so no formula is extrapolated there.</summary>
    public bool MayExtrapolateTo(Duration duration) =>
        Extrapolate && (!duration.IsBeyondADay || Minutes.Contains(duration.Minutes));

    /// <summary>The table to work out, with the defaults for what was left out.</summary>
    /// <exception cref="InputException">It leaves the method's range, and extrapolation was not asked for.</exception>
    public IdfAxes Axes(IEnumerable<Duration>? durations, IEnumerable<ReturnPeriod>? periods, WarningLog warnings)
    {
        var axes = new IdfAxes(durations ?? DefaultDurations, periods ?? DefaultPeriods);
        CheckDurations(axes.Durations, warnings);
        CheckPeriods(axes.Periods, warnings);
        WarnOfDerivedDepths(axes.Periods, warnings);
        WarnOfHourlyDepths(warnings);
        return axes;
    }

    /// <summary>
    /// The checks of <see cref="Axes"/> for one pair, for callers that ask again and again. Each kind of warning is worded only
    /// if the log has none yet, so neither the log nor the cost of a call grows.
    /// </summary>
    /// <exception cref="InputException">It leaves the method's range, and extrapolation was not asked for.</exception>
    public void Check(Duration duration, ReturnPeriod period, WarningLog warnings)
    {
        if (!Minutes.Contains(duration.Minutes) && (!MayExtrapolateTo(duration) || !warnings.Has(DurationOutside)))
        {
            CheckDurations([duration], warnings);
        }

        if (!Method.Years.Contains(period.Years) && (!Extrapolate || !warnings.Has(PeriodOutside)))
        {
            CheckPeriods([period], warnings);
        }

        if (DerivesDepthsInANewWay(period, warnings))
        {
            WarnOfDerivedDepths([period], warnings);
        }

        if (!warnings.Has(HourlyDepthsOnlySetR))
        {
            WarnOfHourlyDepths(warnings);
        }
    }

    /// <summary>The return periods whose 24-hour depths go into the result for this one, through R or the method.</summary>
    private IEnumerable<ReturnPeriod> PeriodsUsed(ReturnPeriod period) =>
        Layout.EstimatesRFromRain ? Method.PeriodsUsed(period).Append(RainLayout.TenYears) : Method.PeriodsUsed(period);

    private void CheckDurations(IReadOnlyList<Duration> durations, WarningLog warnings)
    {
        Duration[] outside = [.. durations.Where(duration => !Minutes.Contains(duration.Minutes))];
        if (outside is [.., { IsBeyondADay: true } longest])
        {
            throw new InputException(WhyTooLong(longest));
        }

        if (outside.Length > 0)
        {
            var fact = MethodMessages.DurationOutsideRange(outside.Select(one => one.Minutes), Method.Name, Method.Minutes);
            RefuseOrWarn(DurationOutside, fact, MethodMessages.ChooseAnotherDuration, outside.Length, warnings);
        }
    }

    private Message WhyTooLong(Duration duration)
    {
        if (!TenDayRatio.Covers(duration))
        {
            return MethodMessages.BeyondTenDays(duration);
        }

        return Layout.HasTenDayRatio
            ? MethodMessages.StopsShortOfADay(duration, Method.Name, Method.Minutes.Most)
            : MethodMessages.NoTenDayRatio(duration);
    }

    private void CheckPeriods(IReadOnlyList<ReturnPeriod> periods, WarningLog warnings)
    {
        double[] outside = [.. periods.Select(period => period.Years).Where(years => !Method.Years.Contains(years))];
        if (outside.Length > 0)
        {
            var fact = MethodMessages.PeriodOutsideRange(outside, Method.Name, Method.Years);
            RefuseOrWarn(PeriodOutside, fact, MethodMessages.ChooseAnotherPeriod, outside.Length, warnings);
        }
    }

    private void RefuseOrWarn(string kind, Message fact, Message remedy, int count, WarningLog warnings)
    {
        if (!Extrapolate)
        {
            throw new InputException(Message.Join(fact, remedy));
        }

        warnings.Add("extrapolated", Message.Join(fact, MethodMessages.WasExtrapolated), count, kind);
    }

    private bool DerivesDepthsInANewWay(ReturnPeriod period, WarningLog warnings)
    {
        foreach (var used in PeriodsUsed(period))
        {
            if (!GivenYears.Contains(used.Years) && !warnings.Has(DerivationOf(used.Years)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The kind of warning that a 24-hour depth outside the given return periods calls for.</summary>
    private string DerivationOf(double years)
    {
        if (Layout.Daily.Count == 1)
        {
            return ScaledByBell;
        }

        return Method.Line == PeriodLine.Depth && years < GivenYears.Least ? ExtendedTooLow : Extended;
    }

    private void WarnOfDerivedDepths(IReadOnlyList<ReturnPeriod> periods, WarningLog warnings)
    {
        var used = periods.SelectMany(PeriodsUsed).Distinct();
        double[] beyond = [.. used.Select(period => period.Years).Where(years => !GivenYears.Contains(years))];
        if (beyond.Length == 0)
        {
            return;
        }

        string kind = DerivationOf(beyond.Min());
        var text = kind switch
        {
            ScaledByBell => MethodMessages.ScaledByBell(Layout.Daily.Periods[0], beyond),
            ExtendedTooLow =>
                Message.Join(MethodMessages.ExtendedAlongGumbelLine(GivenYears, beyond), MethodMessages.GumbelLineRunsLow),
            _ when Method.Line == PeriodLine.RootOfDepth => MethodMessages.ExtendedAlongRootLine(GivenYears, beyond),
            _ => MethodMessages.ExtendedAlongGumbelLine(GivenYears, beyond),
        };
        warnings.Add(kind == ScaledByBell ? ScaledByBell : Extended, text, beyond.Length, kind);
    }

    private void WarnOfHourlyDepths(WarningLog warnings)
    {
        if (IgnoresHourlyDepths)
        {
            warnings.Add(HourlyDepthsOnlySetR, MethodMessages.HourlyDepthsOnlySetR(Method.Name));
        }
    }
}
