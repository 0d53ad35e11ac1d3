namespace IdfRaster.Frequency.Screening;

/// <summary>Points out maxima that deserve a look. It removes none: hurricanes are real.</summary>
internal static class SuspectValues
{
    /// <summary>Whether a gauge's typical annual maximum of daily rain, in mm, is credible.</summary>
    public static bool IsLikelyMaximum(double typical) => typical is >= 8 and <= 300;

    /// <summary>The same for any duration, from 5 to 100 mm in 1 hour, along the power laws through those limits.</summary>
    public static bool IsLikely(double typical, Duration duration) =>
        !IsSlight(typical, duration) && typical <= Limit(100, 300, duration);

    /// <summary>Whether it is under the lower of those limits.</summary>
    public static bool IsSlight(double typical, Duration duration) => !(typical >= Limit(5, 8, duration));

    public static void Flag(ScreenedGauge gauge)
    {
        var logarithms = new Sample(gauge.Daily.Values.Select(depth => Math.Log(depth)));
        double reach = GrubbsBeck(logarithms.Count) * logarithms.Deviation;
        double low = Math.Exp(logarithms.Mean - reach);
        double high = Math.Exp(logarithms.Mean + reach);
        foreach (var (year, depth) in gauge.Daily)
        {
            if (depth > high)
            {
                gauge.Record.Note(Reason.HighOutlier, FindingMessages.Above(depth, Math.Round(high, 1)), year);
            }
            else if (depth < low)
            {
                gauge.Record.Note(Reason.LowOutlier, FindingMessages.Below(depth, Math.Round(low, 1)), year);
            }
        }

        double typical = Math.Round(Math.Exp(logarithms.Mean), 1);
        if (!IsLikelyMaximum(typical))
        {
            gauge.Record.Note(Reason.DoubtfulUnits, FindingMessages.UnlikelyMaxima(typical));
        }
        else if (gauge.Daily.Values.Max() is > GaugeRecord.WorldRecord and double greatest)
        {
            gauge.Record.Note(Reason.DoubtfulUnits, FindingMessages.AboveWorldRecord(greatest));
        }
    }

    /// <summary>
    /// How many deviations of the logarithms make an outlier: Grubbs and Beck's one-sided test at 10 %, by the usual fit to
    /// Bulletin 17B's table for 10 to 149 years.
    /// </summary>
    public static double GrubbsBeck(int years) => -0.9043 + (3.345 * Math.Sqrt(Math.Log10(years))) - (0.4046 * Math.Log10(years));

    private static double Limit(double inHour, double inDay, Duration duration) =>
        inHour * Math.Pow(inDay / inHour, Math.Log(duration.Minutes / Duration.Hour.Minutes) / Math.Log(24));
}
