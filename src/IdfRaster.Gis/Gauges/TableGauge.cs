using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Gauges;

/// <summary>One gauge's part of a table. Only when all of it is in can its depths be told to be days, months or years.</summary>
internal sealed class TableGauge(GaugeRecord record)
{
    private const int DaysInLeapYear = 366;
    private const int DaysToJudgeBy = 60;

    private readonly DailyReadings days = new(record);
    private Message? positionProblem;
    private bool moved;

    public GaugeRecord Record => record;

    public Dictionary<Duration, List<Reading>> Series { get; } = [];

    /// <summary>Dated depths that come about once a year are annual maxima with their dates.</summary>
    public static bool AreAnnual(List<Reading> readings) => readings is [] or [{ When.Month: 0 }, ..]
        || readings.Count < 2 * readings.DistinctBy(reading => reading.When.Year).Count();

    public void Add(Duration duration, Reading reading)
    {
        if (!Series.TryGetValue(duration, out var readings))
        {
            Series[duration] = readings = [];
        }

        readings.Add(reading);
    }

    public void Reject(int year, double depth) => days.Reject(new DateOnly(year, 1, 1), depth);

    /// <summary>Takes the name, the height and the factor from the first row that has them.</summary>
    public void Describe(Row row, RainTableLayout layout, Message? problemWithPosition)
    {
        record.Name ??= layout.Keys.Name is { } name && !row.IsMissing(name) ? row.Text(name) : null;
        record.Elevation ??= layout.Elevation is { } height ? GaugeHeading.Metres(row.Text(height)) : null;
        record.StatedFactor ??= layout.FactorToApply is { } factors ? StationTable.FactorIn(row, factors) : null;
        positionProblem ??= problemWithPosition;
    }

    /// <summary>Keeps the first position, and notes a later one that is far from it.</summary>
    public void Place(Row row, Position? position)
    {
        record.Position ??= position;
        if (!moved && record.DistanceTo(position) > GaugeMerger.SameGaugeKilometres)
        {
            moved = true;
            record.Note(Reason.DoubtfulPosition, GaugeFileMessages.Moved(row.Place, position!.Value, record.Position!.Value));
        }
    }

    public GaugeRecord Finish(Table table, RainTableLayout layout, ReadingOptions options)
    {
        if (positionProblem is not null)
        {
            record.Note(Reason.DoubtfulPosition, positionProblem);
        }

        // Where the user names the one column to read, only the headings tell of the others.
        bool namesShortRain = options.Column is not null
            && table.Header.Names.Any(name => new Heading(name).Duration?.Minutes < Duration.Day.Minutes);
        record.IsRecorder = layout.SaysTrueDay || namesShortRain || Series.Any(IsShortRain);
        foreach (var (duration, readings) in Series.Where(series => options.Keeps(series.Key)))
        {
            var (column, cells) =
                layout.Rain.FirstOrDefault(rain => (rain.Column.Duration ?? Duration.Day) == duration, layout.Rain[0]);
            if (AreAnnual(readings) && (duration != Duration.Day || column is { Month: null, Day: null }))
            {
                bool isNamed = options.Column is not null || table.Header.IsChosen(Role.Rain);
                bool areTotals = cells.Heading.SaysTotal
                    || (layout.Titles.SayTotal && cells.Heading is { SaysMaximum: false, Duration: null });
                if (duration == Duration.Day && areTotals && !isNamed && !layout.Titles.SayMaximum)
                {
                    throw new InputException(RainTableMessages.HoldsYearTotals(table.Source, cells.Heading.Text));
                }

                if (duration == Duration.Day && !isNamed && layout.DurationColumn is null)
                {
                    layout.Titles.RequireGreatestDay(cells.Heading);
                }

                RequireOneAYear(table, readings);
                record.MaximaOf(duration).AddRange(
                    readings.Select(reading => new YearOfRain(YearOf(reading, options), reading.Depth, reading.Coverage)));
            }
            else if (duration != Duration.Day)
            {
                record.MaximaOf(duration).AddRange(GreatestOfEachYear(readings, options));
            }
            else if (readings[0].When.Day == 0)
            {
                AddMonthlyMaxima(table, readings, cells.Heading.SaysMaximum || layout.Titles.SayMaximum);
            }
            else
            {
                AddDays(table, readings, layout.Dates.IsStated);
            }
        }

        return days.Finish();
    }

    private static bool IsShortRain(KeyValuePair<Duration, List<Reading>> series) =>
        series.Key.Minutes < Duration.Day.Minutes && series.Value.Exists(reading => GaugeRecord.IsPossible(reading.Depth));

    private static int YearOf(Reading reading, ReadingOptions options) =>
        reading.When.Month > 0 && reading.When.Month < options.YearStart ? reading.When.Year - 1 : reading.When.Year;

    private static IEnumerable<YearOfRain> GreatestOfEachYear(List<Reading> readings, ReadingOptions options) =>
        from reading in readings
        where GaugeRecord.IsPossible(reading.Depth)
        group reading by YearOf(reading, options) into year
        let whole = year.First().When.Day > 0 ? 365.0 : 12
        select new YearOfRain(year.Key, year.Max(reading => reading.Depth), Math.Min(1, year.Count() / whole));

    private void RequireOneAYear(Table table, List<Reading> readings)
    {
        var years = readings.GroupBy(reading => reading.When.Year, reading => reading.Depth).ToList();
        var clashing = years.FindAll(year => year.Distinct().Count() > 1);
        if (clashing.Count > Math.Max(2, years.Count / 2))
        {
            throw new InputException(RainTableMessages.SeveralMaxima(table.Source, record.Key, clashing.Count, clashing[0].Key));
        }
    }

    private void AddDays(Table table, List<Reading> readings, bool isDatedByTitle)
    {
        readings.ForEach(day => days.Add(day.When.Date!.Value, day.Depth));
        var first = readings.Min(day => day.When.Date!.Value);
        var last = readings.Max(day => day.When.Date!.Value);
        int span = last.DayNumber - first.DayNumber + 1;
        if (span <= DaysInLeapYear)
        {
            record.IsPart = RecordParts.DropDates(record, first, last) || isDatedByTitle;
        }

        // Otherwise only the years' coverage would be blamed.
        if (readings.Count >= DaysToJudgeBy && readings.Count < 0.9 * span && !readings.Exists(day => day.Depth == 0))
        {
            table.WarnOnce("no-dry-days", RainTableMessages.NoDryDays(table.Source, record.Key));
        }
    }

    private void AddMonthlyMaxima(Table table, List<Reading> readings, bool saidToBeMaxima)
    {
        if (!saidToBeMaxima)
        {
            throw new InputException(RainTableMessages.MayHoldMonthTotals(table.Source));
        }

        foreach (var same in readings.GroupBy(reading => (reading.When.Year, reading.When.Month), reading => reading.Depth))
        {
            record.AddMonthlyMaximum(same.Key.Year, same.Key.Month, [.. same]);
        }
    }

    /// <summary>A depth in mm. The parts of <paramref name="When"/> that the table does not give are 0.</summary>
    internal readonly record struct Reading(WrittenDate When, double Depth, double Coverage);
}
