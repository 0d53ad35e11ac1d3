using System.Globalization;

namespace IdfRaster.Frequency.Screening;

/// <summary>Gathers a gauge's daily depths, in any order, and sums them up by month.</summary>
internal sealed class DailyReadings(GaugeRecord record)
{
    private const int Slots = 31;

    private readonly SortedDictionary<int, double[]> years = [];
    private readonly List<(Reason Reason, int Year, double Depth)> refused = [];
    private (int Year, double[] Days) current;
    private (DateOnly Day, double First, double Second) clash;
    private int repeats;
    private int clashes;

    /// <summary>Adds a depth in mm. A day that comes twice keeps the greater depth.</summary>
    public void Add(DateOnly date, double depth)
    {
        var (year, month, day) = date;
        if (!GaugeRecord.IsPossible(depth) || depth > GaugeRecord.WorldRecord)
        {
            refused.Add((Reason.ImpossibleValue, year, depth));
            return;
        }

        ref double slot = ref DaysOf(year)[((month - 1) * Slots) + day - 1];
        if (!double.IsNaN(slot))
        {
            repeats++;
            if (slot != depth && clashes++ == 0)
            {
                clash = (date, slot, depth);
            }
        }

        slot = double.MaxNumber(slot, depth);
    }

    /// <summary>Notes a depth that its publisher marks as doubtful, or as several days' rain.</summary>
    public void Reject(DateOnly date, double depth) => refused.Add((Reason.RejectedValue, date.Year, depth));

    /// <summary>Puts the months into the record.</summary>
    /// <exception cref="InputException">These are not one gauge's daily depths, but several, or running totals.</exception>
    public GaugeRecord Finish()
    {
        RefuseRunningTotals();
        foreach (var (year, days) in years)
        {
            record.Months.AddRange(
                Enumerable.Range(1, 12).Select(month => Sum(year, month, days)).Where(month => month.Days > 0));
        }

        record.Months.TrimExcess();
        record.WetDays = [.. WetDays()];
        foreach (var group in refused.GroupBy(value => (value.Reason, value.Year), value => value.Depth))
        {
            record.Note(group.Key.Reason, FindingMessages.RefusedDays(group.Count(), group.Max()), group.Key.Year);
        }

        if (repeats > 0)
        {
            NoteRepeats();
        }

        return record;
    }

    private static MonthOfRain Sum(int year, int month, double[] days)
    {
        int count = 0;
        double greatest = 0;
        double total = 0;
        foreach (double depth in days.AsSpan((month - 1) * Slots, Slots))
        {
            if (depth >= 0)
            {
                count++;
                greatest = Math.Max(greatest, depth);
                total += depth;
            }
        }

        return new MonthOfRain(year, month, count, greatest, total);
    }

    private IEnumerable<WetDay> WetDays()
    {
        foreach (var (year, days) in years)
        {
            for (int slot = 0; slot < days.Length; slot++)
            {
                if (days[slot] > 0)
                {
                    yield return new WetDay(new DateOnly(year, (slot / Slots) + 1, (slot % Slots) + 1), (float)days[slot]);
                }
            }
        }
    }

    private double[] DaysOf(int year)
    {
        if (current.Year != year)
        {
            if (!years.TryGetValue(year, out double[]? days))
            {
                years[year] = days = new double[12 * Slots];
                Array.Fill(days, double.NaN);
            }

            current = (year, days);
        }

        return current.Days;
    }

    /// <summary>Rain falls off about as often as it rises, while a total only falls when it starts again.</summary>
    private void RefuseRunningTotals()
    {
        const int FewestRises = 50;
        const int RisesPerFall = 4;
        int rises = 0;
        int falls = 0;
        int held = 0;
        foreach (double[] days in years.Values)
        {
            for (int day = 1; day < days.Length; day++)
            {
                rises += days[day] > days[day - 1] ? 1 : 0;
                falls += days[day] < days[day - 1] ? 1 : 0;
                held += days[day] == days[day - 1] && days[day] > 0 ? 1 : 0;
            }
        }

        if (rises >= FewestRises && rises > RisesPerFall * falls && held > falls)
        {
            throw new InputException(FindingMessages.RunningTotals(record.Source));
        }
    }

    private void NoteRepeats()
    {
        if (clashes == 0)
        {
            record.Note(Reason.Repeated, FindingMessages.DaysRepeated(repeats));
            return;
        }

        var example = FindingMessages.TwoDepths(clash.Day.ToString("O", CultureInfo.InvariantCulture), clash.First, clash.Second);
        if (clashes > record.Months.Count)
        {
            throw new InputException(FindingMessages.ManyDepthsADay(record.Source, clashes, example));
        }

        record.Note(Reason.Repeated, FindingMessages.DaysClash(repeats, clashes, example));
    }
}
