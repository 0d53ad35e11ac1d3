using IdfRaster.Rain;

namespace IdfRaster.Frequency.Screening;

/// <summary>
/// A gauge's annual maxima of 2 to 10 days, in mm. They are not screened by themselves: a year counts while its 24-hour maximum
/// does, since only their ratio to that is used.
/// </summary>
internal sealed class LongMaxima
{
    private readonly Dictionary<(Duration Duration, int Year), double> depths = [];

    public IEnumerable<Duration> Durations => depths.Keys.Select(key => key.Duration).Distinct();

    /// <summary>Weiss's factor, for a gauge whose days take a factor because they are read at a fixed hour.</summary>
    public static double FactorFor(Duration duration, double dailyFactor) =>
        dailyFactor > 1 ? SlidingMaximum.FactorFor(duration.Days) : 1;

    /// <summary>From a record's readings and tables, without any factor.</summary>
    /// <param name="record">The gauge's.</param>
    /// <param name="daily">Its usable daily maxima, without any factor.</param>
    /// <param name="firstMonth">The month in which years begin.</param>
    public static LongMaxima Of(GaugeRecord record, SortedList<int, double> daily, int firstMonth)
    {
        var maxima = new LongMaxima();
        maxima.AddReadings(record.WetDays, daily, firstMonth);
        foreach (var duration in record.Durations.Where(TenDayRatio.Covers))
        {
            foreach (var (year, depth, _) in record.MaximaOf(duration).Where(year => GaugeRecord.IsPossible(year.Depth)))
            {
                // Several days cannot bring less than one of them, so such a value is a slip.
                if (daily.TryGetValue(year, out double day) && RecordedMaxima.Margin * depth >= day)
                {
                    maxima.Offer(duration, year, depth);
                }
            }
        }

        return maxima;
    }

    public double? In(Duration duration, int year) => depths.TryGetValue((duration, year), out double depth) ? depth : null;

    /// <summary>Puts a logger's maxima in the years that it gave the 24-hour one. The others take their factor here.</summary>
    public void AddSliding(GaugeRecord record, double dailyFactor)
    {
        var logged = record.Sliding.Where(day => day.IsUsedFor(Duration.Day)).Select(day => day.Year).ToHashSet();
        foreach (var (key, depth) in depths.ToList())
        {
            depths[key] = Math.Round(depth * FactorFor(key.Duration, dailyFactor), 6);
        }

        foreach (var maximum in record.LongSliding.Where(maximum => logged.Contains(maximum.Year)))
        {
            depths[(maximum.Duration, maximum.Year)] = Math.Round(maximum.Depth, 6);
        }
    }

    /// <summary>A day with no reading adds nothing to a sum. A sum across New Year goes to the year of its wettest day.</summary>
    private void AddReadings(WetDay[] days, SortedList<int, double> daily, int firstMonth)
    {
        int YearOf(WetDay day) => WetSeason.YearOf(day.Date.Year, day.Date.Month, firstMonth);

        // A year whose maximum is not among the readings has it from a table.
        var greatest = days.GroupBy(YearOf).ToDictionary(year => year.Key, year => year.Max(day => day.Depth));
        bool IsRead(int year) => daily.TryGetValue(year, out double depth) && (float)depth == greatest[year];

        foreach (var duration in TenDayRatio.UsualDurations)
        {
            var sums = greatest.ToDictionary(year => year.Key, year => (double)year.Value);
            for (int first = 0; first < days.Length; first++)
            {
                var (sum, wettest) = SumFrom(days, first, (int)duration.Days);
                int year = YearOf(wettest);
                sums[year] = Math.Max(sums[year], sum);
            }

            foreach (var (year, sum) in sums.Where(year => IsRead(year.Key)))
            {
                Offer(duration, year, Math.Round(sum, 3));
            }
        }
    }

    private static (double Sum, WetDay Wettest) SumFrom(WetDay[] days, int first, int length)
    {
        int end = days[first].Date.DayNumber + length;
        double sum = 0;
        var wettest = days[first];
        for (int day = first; day < days.Length && days[day].Date.DayNumber < end; day++)
        {
            sum += days[day].Depth;
            wettest = days[day].Depth > wettest.Depth ? days[day] : wettest;
        }

        return (sum, wettest);
    }

    private void Offer(Duration duration, int year, double depth) =>
        depths[(duration, year)] = Math.Max(depth, In(duration, year) ?? 0);
}
