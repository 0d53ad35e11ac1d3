namespace IdfRaster.Frequency.Screening;

/// <summary>A gauge's usable annual maxima by year, in mm. They lack <see cref="FactorToApply"/>.</summary>
internal sealed record ScreenedGauge(GaugeRecord Record, SortedList<int, double> Daily, SortedList<int, double> Hourly)
{
    /// <summary>
    /// Null unless <see cref="Daily"/> has sliding maxima. Then each year holds its own factor, and this is the greatest.
    /// </summary>
    public double? FactorHeld { get; private init; }

    /// <summary>That of its daily readings or maxima.</summary>
    public GaugeFactor Factor { get; private init; }

    /// <summary>Like <see cref="Daily"/>, they lack the factor that is still to apply.</summary>
    public LongMaxima Long { get; private init; } = new();

    /// <summary>What makes 24-hour depths of <see cref="Daily"/>.</summary>
    public double FactorToApply => FactorHeld is null ? Factor.Value : 1;

    /// <summary>The factor that its fitted depths hold.</summary>
    public double FactorInFit => FactorHeld ?? Factor.Value;

    /// <summary>Screens a record, and adds to its findings.</summary>
    public static ScreenedGauge Of(GaugeRecord record, FitSettings settings)
    {
        var factor = GaugeFactor.Of(record, settings.DailyFactor);
        var daily = AnnualMaxima.Usable(record, Duration.Day, settings);
        var hourly = AnnualMaxima.Usable(record, Duration.Hour, settings);
        AnnualMaxima.RemoveOtherUnits(record, Duration.Day, daily);
        AnnualMaxima.RemoveOtherUnits(record, Duration.Hour, hourly);
        foreach (int year in hourly.Keys.Where(daily.ContainsKey).ToList())
        {
            double wholeDay = daily[year] * factor.Value;
            if (hourly[year] > wholeDay)
            {
                record.Note(Reason.HourAboveDay, FindingMessages.HourAgainstDay(hourly[year], wholeDay), year);
                daily.Remove(year);
                hourly.Remove(year);
            }
        }

        LoggedMaxima.Take(record, settings);
        LoggedMaxima.PutInto(hourly, record, Duration.Hour);
        var longer = LongMaxima.Of(record, daily, settings.YearStart);
        double? held = AddSlidingDays(record, daily, factor.Value);
        if (held is not null)
        {
            longer.AddSliding(record, factor.Value);
        }

        return new ScreenedGauge(record, daily, hourly) { Factor = factor, FactorHeld = held, Long = longer };
    }

    /// <summary>Sliding maxima must not take the daily factor, so the daily readings beside them take it here.</summary>
    private static double? AddSlidingDays(GaugeRecord record, SortedList<int, double> daily, double dailyFactor)
    {
        var sliding = record.Sliding.FindAll(maximum => maximum.IsUsedFor(Duration.Day));
        if (sliding.Count == 0)
        {
            return null;
        }

        double greatest = Math.Round(sliding.Max(maximum => maximum.Factor), 5);
        foreach (int year in daily.Keys.Except(sliding.Select(maximum => maximum.Year)).ToList())
        {
            daily[year] = Math.Round(daily[year] * dailyFactor, 6);
            greatest = Math.Max(greatest, dailyFactor);
        }

        LoggedMaxima.PutInto(daily, record, Duration.Day);
        return greatest;
    }
}
