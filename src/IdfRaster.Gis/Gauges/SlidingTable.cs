using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Storage;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// Automatic gauges' sliding maxima, with a row for each year and duration. It can be read back in place of their records, so
/// its columns are for good.
/// </summary>
internal static class SlidingTable
{
    private const string Used = "used";

    public static IReadOnlyList<string> Headings { get; } =
    [
        "station", "name", "lat", "lon", "elevation_m", "year", "duration_min", "recorded_mm", "step_min", "interval_factor",
        "depth_mm", "end", "coverage_percent", "status",
    ];

    public static GaugeFormat Format { get; } = new()
    {
        Name = LoggerMessages.MaximaFormatName,
        Extensions = [],
        KnowsHeader = IsHeader,
        Read = file => Read(file.Table),
    };

    public static bool IsHeader(Header header) => header.Names.Contains("recorded_mm") && header.Names.Contains("step_min");

    public static ResultTable Of(IEnumerable<GaugeRecord> records)
    {
        static double? Round(double? value, int decimals) => value is { } number ? Math.Round(number, decimals) : null;

        var table = new ResultTable(Headings);
        foreach (var record in records)
        {
            var maxima = record.Sliding.Concat(LongOnes(record));
            foreach (var maximum in maxima.OrderBy(maximum => (maximum.Year, maximum.Duration.Minutes)))
            {
                table.Add(
                    record.Key, record.Name, Round(record.Position?.Latitude, 6), Round(record.Position?.Longitude, 6),
                    record.Elevation, maximum.Year, maximum.Duration.Minutes, maximum.Recorded, maximum.StepMinutes,
                    Round(maximum.Factor, 5), Round(maximum.Depth, 2), maximum.End, Math.Floor(1000 * maximum.Coverage) / 10,
                    maximum.LeftOut?.Code ?? (maximum.IsLowerBound ? Reason.LowerBound.Code : Used));
            }
        }

        return table;
    }

    /// <summary>Takes the rows that were used, without screening them again, and works their factor out anew.</summary>
    public static List<GaugeRecord> Read(Table table)
    {
        int Require(string heading, Role role, Message? meaning = null, string? unit = null)
        {
            if (table.Header.Named(heading) is not [int column, ..])
            {
                throw new InputException(TableMessages.NoColumn(table.Source, heading, table.Header.Names));
            }

            table.Use(column, role, meaning, unit);
            return column;
        }

        int keys = table.Require(Role.Key);
        int? names = table.Claim(Role.Name);
        var positions = PositionColumns.Claim(table);
        int? heights = table.Claim(Role.Elevation);
        int years = table.Require(Role.Year);
        int durations = Require("duration_min", Role.Duration);
        int depths = Require("recorded_mm", Role.Rain, null, "mm");
        int steps = Require("step_min", Role.Minute, LoggerMessages.Step);
        int coverages = Require("coverage_percent", Role.DaysObserved, LoggerMessages.Coverage);
        int statuses = Require("status", Role.Quality);
        bool IsLowerBound(Row row) => row.Text(statuses) == Reason.LowerBound.Code;
        bool IsUsed(Row row) => (row.Text(statuses) == Used || IsLowerBound(row)) && !row.IsMissing(depths);
        table.SetAside(row => !IsUsed(row), LoggerMessages.UnusedRows);

        SlidingMaximum MaximumIn(Row row)
        {
            var duration = row.Duration(durations);
            double step = row.Number(steps);
            if (step is < 1 or > 60 || !double.IsInteger(step) || step > duration.Minutes)
            {
                throw row.Error(steps, LoggerMessages.NotAStep);
            }

            return row.Number(depths) is > 0 and double depth && depth <= RainStep.WorldRecord(duration.Minutes)
                ? new SlidingMaximum(row.Year(years), duration, depth, (int)step, row.Number(coverages) / 100)
                : throw row.Error(depths, LoggerMessages.NotAMaximum);
        }

        return [.. table.Rows.GroupBy(row => row.Text(keys)).Select(rows =>
        {
            var first = rows.First();
            var record = new GaugeRecord(rows.Key, table.Source)
            {
                Name = names is { } name && !first.IsMissing(name) ? first.Text(name) : null,
                Position = positions?.Read(first, out _),
                Elevation = heights is { } height ? first.OptionalNumber(height) : null,
            };
            var byLength = rows.Select(row => MaximumIn(row) with { IsLowerBound = IsLowerBound(row) })
                .ToLookup(maximum => maximum.Duration.IsBeyondADay);
            record.Sliding.AddRange(byLength[false]);
            record.LongSliding.AddRange(byLength[true]);
            return record;
        })];
    }

    /// <summary>The maxima of several days, which are used or left out with their year's day.</summary>
    private static IEnumerable<SlidingMaximum> LongOnes(GaugeRecord record) =>
        from maximum in record.LongSliding
        join day in record.Sliding.Where(maximum => maximum.Duration == Duration.Day) on maximum.Year equals day.Year
        select maximum with { LeftOut = day.LeftOut };
}
