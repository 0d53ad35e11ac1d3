namespace IdfRaster.Frequency.Screening;

/// <summary>
/// Turns months into annual maxima. A year's coverage weighs each day by the rain that the gauge usually gets in that
/// month, so a lost August can sink a year that a lost dry season does not.
/// </summary>
internal static class WetSeason
{
    /// <summary>
    /// The years, each named for the one in which it starts. A year that copies an earlier one is noted and left out.
    /// </summary>
    public static IEnumerable<YearOfRain> Years(GaugeRecord record, int firstMonth)
    {
        if (record.Months.Count == 0)
        {
            yield break;
        }

        double[] shares = SharesOfRain(record.Months.Select(month => (month.Month, month.Total, (double)month.Days)));
        var earlier = new List<IGrouping<int, MonthOfRain>>();
        foreach (var year in record.Months.GroupBy(month => YearOf(month.Year, month.Month, firstMonth)))
        {
            if (earlier.Find(other => IsCopy(year, other)) is { } original)
            {
                record.Note(Reason.CopiedYear, FindingMessages.CopyOfYear(original.Key), year.Key);
                continue;
            }

            earlier.Add(year);
            double coverage = year.Sum(
                month => shares[month.Month - 1] * month.Days / DateTime.DaysInMonth(month.Year, month.Month));
            yield return new YearOfRain(year.Key, year.Max(month => month.Greatest), Math.Round(coverage, 9));
        }
    }

    /// <summary>The year that a month belongs to, named for the one in which it starts.</summary>
    public static int YearOf(int year, int month, int firstMonth) => month >= firstMonth ? year : year - 1;

    /// <summary>Each month's share of a normal year's rain. A month that was never observed counts as an average one.</summary>
    public static double[] SharesOfRain(IEnumerable<(int Month, double Total, double Days)> months)
    {
        var observed = months.GroupBy(month => month.Month).ToDictionary(
            same => same.Key,
            same => same.Sum(month => month.Total) / same.Sum(month => month.Days) * DateTime.DaysInMonth(2001, same.Key));
        double average = observed.Values.DefaultIfEmpty().Average();
        double[] normals = [.. Enumerable.Range(1, 12).Select(month => observed.GetValueOrDefault(month, average))];
        return Array.ConvertAll(normals, normal => average > 0 ? normal / (12 * average) : 1.0 / 12);
    }

    private static bool IsCopy(IEnumerable<MonthOfRain> year, IEnumerable<MonthOfRain> other)
    {
        static IEnumerable<(int, double, double)> Wet(IEnumerable<MonthOfRain> months) =>
            months.Where(month => month.Total > 0).Select(month => (month.Month, month.Greatest, month.Total));

        // In a desert, two years can share their one or two showers by chance.
        return Wet(year).SequenceEqual(Wet(other)) && Wet(year).Count() >= 4;
    }
}
