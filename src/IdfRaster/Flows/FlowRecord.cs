using IdfRaster.Text;

namespace IdfRaster.Flows;

/// <summary>A river gauge's daily mean flows and its instantaneous peak of each calendar year, all in one unit.</summary>
internal sealed record FlowRecord(
    string Station, IReadOnlyDictionary<DateOnly, double> Daily, IReadOnlyDictionary<int, double> Peaks)
{
    /// <summary>A year with fewer days than this may well have lost its flood.</summary>
    private const int DaysInWholeYear = 330;

    /// <summary>
    /// Arganis et al., eq. 1 and 2: f(n) is the mean over the years of the largest n-day mean flow over the year's peak.
    /// A window lies within one year and spans no gap. The list has f(1) first, and null where no year has a window.
    /// </summary>
    public double?[] MeanFactors(int days, WarningLog warnings)
    {
        var years = Daily.GroupBy(day => day.Key.Year).OrderBy(year => year.Key).ToList();
        void Warn(string code, IEnumerable<int> which, string what) => warnings.Add(
            code, $"Gauge {Station}, {Names.List(which.Select(year => $"{year}"), 20)}: {what}.", which.Count());

        var paired = years.FindAll(year => Peaks.GetValueOrDefault(year.Key) > 0 && year.Any(day => day.Value > 0));
        var used = paired.FindAll(year => Peaks[year.Key] >= year.Max(day => day.Value));
        Warn("year-unpaired", Peaks.Keys.Union(years.Select(year => year.Key)).Except(paired.Select(year => year.Key)).Order(),
            "left out, since the peak or the daily flows are missing or zero");
        Warn("peak-below-daily", paired.Except(used)
            .Select(year => year.Key), "left out, since the peak is below the largest daily flow");
        Warn("year-incomplete", used.Where(year => year.Count() < DaysInWholeYear).Select(year => year.Key),
            $"used with fewer than {DaysInWholeYear} days. If a gap hides the flood, the factors come out too low");

        var factors = used.ToDictionary(
            year => year.Key, year => Array.ConvertAll(LargestMeans(year, days), mean => mean / Peaks[year.Key]));
        Warn("window-missing", factors.Where(year => year.Value[^1] is null).Select(year => year.Key),
            $"no {days} days in a row have flows, so only the shorter durations count");
        return [.. Enumerable.Range(0, days).Select(index => factors.Values.Average(year => year[index]))];
    }

    private static double?[] LargestMeans(IEnumerable<KeyValuePair<DateOnly, double>> year, int days)
    {
        var flows = year.ToDictionary(day => day.Key.DayNumber, day => day.Value);
        var largest = new double?[days];
        foreach (int first in flows.Keys)
        {
            double sum = 0;
            for (int n = 1; n <= days && flows.TryGetValue(first + n - 1, out double flow); n++)
            {
                sum += flow;
                largest[n - 1] = Math.Max(largest[n - 1] ?? 0, sum / n);
            }
        }

        return largest;
    }
}
