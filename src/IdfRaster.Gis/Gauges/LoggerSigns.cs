using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>Tells an automatic station's table from a daily one that gives the hour of each reading. It claims nothing.</summary>
internal static class LoggerSigns
{
    /// <summary>As many as an hourly record has on a 12-hour clock.</summary>
    private const int FewestTimes = 12;

    /// <summary>Whether some gauge has rain at many times of one day, and not just the day's total at each.</summary>
    public static bool AreIn(Table table, string? namedColumn)
    {
        var header = table.Header;
        var times = new RowTimes(table);

        // A month's file may hold only the few readings before a breakdown.
        int fewest = Math.Min(FewestTimes, table.Rows.Count);
        if (!times.Exist
            || header.Candidates(Role.Duration).Any(column => RainHeaders.NamesDurations(header, column))
            || !table.Rows.Select(times.Parse).OfType<int>().Distinct().Skip(fewest - 1).Any())
        {
            return false;
        }

        int[] dates = [.. RowDates.Candidates(header).Except(times.Columns)];
        int[] keys = [.. new[] { Role.Key, Role.Name }.SelectMany(role => header.Candidates(role))
            .Where(column => Words.Key(header.Names[column]) != "id"
                || table.Rows.DistinctBy(row => row.Text(column)).Take(1000).Count() < Math.Min(1000, table.Rows.Count))];
        var rain = LoggerColumns.Named(table, namedColumn);
        if (rain.Count == 0)
        {
            rain.AddRange(table.Free.Except(dates).Except(times.Columns).Except(keys));
        }

        string DayOf(Row row) => times.Date is { } date && WrittenDate.Parse(row.Text(date)) is var (year, month, day, _)
            ? $"{year} {month} {day}"
            : string.Join(' ', dates.Select(row.Text));

        string RainOf(Row row) => string.Join('\n', rain.Select(row.Text));

        var days = new Dictionary<(string Gauge, string Day), (string FirstRain, HashSet<int?> Times)>();
        bool isDense = false;
        bool varies = false;
        string? firstRain = null;
        bool daysDiffer = false;
        bool HasRain(Row row) => rain.Exists(column => row.HasNumber(column) || MissingValues.IsDry(row.Text(column)));
        foreach (var row in table.Rows.Where(HasRain))
        {
            var key = (string.Join('\n', keys.Select(row.Text)), DayOf(row));
            string written = RainOf(row);
            if (!days.TryGetValue(key, out var seen))
            {
                days[key] = seen = (written, []);
            }

            if (!isDense)
            {
                seen.Times.Add(times.Parse(row));
                isDense = seen.Times.Count >= fewest;
            }

            varies |= written != seen.FirstRain;
            firstRain ??= written;
            daysDiffer |= written != firstRain;
            if (isDense && varies)
            {
                return true;
            }
        }

        // One value throughout is a dry spell, or a counter in one.
        return isDense && !daysDiffer;
    }
}
