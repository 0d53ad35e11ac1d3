using IdfRaster.Arithmetic;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Methods;

/// <summary>A method with the kind of inputs it is given, and the rules on what may be asked of it.</summary>
internal sealed record RainModel(Method Method, RainLayout Layout, bool Extrapolate)
{
    private static readonly double[] DefaultMinutes = [5, 10, 15, 30, 60, 120, 360, 720, 1440];
    private static readonly double[] DefaultYears = [2, 5, 10, 25, 50, 100];

    public static IReadOnlyList<ReturnPeriod> DefaultPeriods { get; } = [.. DefaultYears.Select(ReturnPeriod.FromYears)];

    /// <summary>The usual durations, cut to the method's range.</summary>
    public IReadOnlyList<Duration> DefaultDurations =>
        [.. DefaultMinutes.Where(Method.Minutes.Contains).Select(Duration.FromMinutes)];

    /// <summary>The table to work out, with the defaults for what was left out.</summary>
    /// <exception cref="InputException">It leaves the method's range, and extrapolation was not asked for.</exception>
    public IdfAxes Axes(IEnumerable<Duration>? durations, IEnumerable<ReturnPeriod>? periods, WarningLog warnings)
    {
        var axes = new IdfAxes(durations ?? DefaultDurations, periods ?? DefaultPeriods);
        CheckRange("duration", "minutes", axes.Durations.Select(duration => duration.Minutes), Method.Minutes, warnings);
        CheckRange("return period", "years", axes.Periods.Select(period => period.Years), Method.Years, warnings);
        WarnOfDerivedDepths([.. axes.Periods.SelectMany(Method.PeriodsUsed).Distinct()], warnings);
        return axes;
    }

    private void CheckRange(string noun, string unit, IEnumerable<double> asked, Interval range, WarningLog warnings)
    {
        string[] outside = [.. asked.Where(value => !range.Contains(value)).Select(value => NumberText.Format(value))];
        if (outside.Length == 0)
        {
            return;
        }

        string fact = $"A {noun} of {Names.List(outside)} {unit} is outside the range of {Method.Name}, {range} {unit}.";
        if (!Extrapolate)
        {
            throw new InputException($"{fact} Choose another {noun} or --method, or add --extrapolate.");
        }

        warnings.Add("extrapolated", $"{fact} The formula was extrapolated.", outside.Length);
    }

    private void WarnOfDerivedDepths(ReturnPeriod[] used, WarningLog warnings)
    {
        var given = Layout.Daily.Periods;
        var known = new Interval(given[0].Years, given[^1].Years);
        string[] beyond =
            [.. used.Where(period => !known.Contains(period.Years)).Select(period => NumberText.Format(period.Years))];
        if (given.Count == 1)
        {
            warnings.Add("single-return-period",
                $"24-hour depths were given only for {given[0]}, so those for {Names.List(beyond)} years were scaled by "
                + "Bell's ratio, which is a rough guide. Give a second --p24 if you have one.", beyond.Length);
        }
        else
        {
            warnings.Add("p24-extrapolated",
                $"24-hour depths were given for {known} years, so those for {Names.List(beyond)} years were extended along "
                + "a Gumbel line.", beyond.Length);
        }

        if (Layout.Hourly.Count > 1 && !(Layout.HasHourlyGrowth && Layout.Hourly.Count == 2 && Method is Chen))
        {
            warnings.Add("p1-sets-r",
                "R is the 10-year 1-hour depth over the 10-year 24-hour depth. At other return periods the 1-hour "
                + $"results follow from {Method.Name}, and will differ from the --p1 depths given for them.");
        }
    }
}
