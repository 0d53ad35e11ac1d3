using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// The columns that give a row's time of day: its own, hours and minutes apart, or the date's. UTC comes
/// before a local clock, which summer time may move in the middle of a storm.
/// </summary>
internal sealed class RowTimes
{
    private const int RowsLookedAt = 200;

    private readonly Table table;
    private readonly int? time;
    private readonly int? minute;

    /// <summary>The column that gives each row's time zone, which may be that of the time itself.</summary>
    private readonly int? zone;

    /// <summary>Of a column of times as plain numbers. It tells fractions of a day, hours and HHMM apart.</summary>
    private readonly Lazy<double> greatest;

    /// <summary>Finds the columns, and claims none.</summary>
    public RowTimes(Table table)
    {
        this.table = table;
        var header = table.Header;
        var sample = table.Rows.Take(RowsLookedAt).ToList();
        bool HoldsDates(int column) => sample.Exists(row => WrittenDate.Parse(row.Text(column)) is { Year: > 1904 });
        bool HoldsTimes(int column) =>
            sample.Select(row => WrittenTime.After(row.Text(column))).Where(minutes => minutes > 0).Distinct().Skip(1).Any();
        bool HoldsZones(int column) => sample.Exists(row => WrittenTime.Ahead(row.Text(column)) is not null);

        // A day in UTC goes only with a time in UTC, and a local one with a local time.
        bool hasUtcTime = header.Columns.Any(column => IsUtc(column) && header[column].Is(Role.Time) && !HoldsDates(column));
        Date = First(Role.Date, column => IsUtc(column) && HoldsDates(column) && (hasUtcTime || HoldsTimes(column)))
            ?? (header.IsChosen(Role.Date) ? null : BareUtc(column => HoldsDates(column) && HoldsTimes(column)))
            ?? First(Role.Date, column => !IsUtc(column) && HoldsDates(column))
            ?? First(Role.Date, HoldsDates)
            ?? (header.Has(Role.Year) ? null : First(Role.Day, column => !RowDates.HoldsParts(table, column)));
        bool isUtc = Date is { } day && IsUtc(day);
        if (Date is not { } dates || header.IsChosen(Role.Time) || !HoldsTimes(dates))
        {
            time = First(Role.Time, column => column != Date && IsUtc(column) == isUtc)
                ?? First(Role.Time, column => column != Date);
        }

        // Elsewhere than beside the hour, "min" is a temperature.
        minute = time is { } hours && sample.Exists(row => row.HasNumber(hours))
            ? First(Role.Minute, column => column == hours + 1)
            : null;
        if ((time ?? Date) is { } clock && !IsUtc(clock))
        {
            zone = HoldsZones(clock) ? clock : First(Role.TimeZone, HoldsZones);
        }

        greatest = new(() => table.Rows.Where(row => row.HasNumber(time!.Value)).Max(row => row.Number(time!.Value)));
    }

    /// <summary>Null where the date is in several columns.</summary>
    public int? Date { get; }

    public IEnumerable<int> Columns => new[] { time, minute, zone }.OfType<int>();

    /// <summary>Whether the table gives any time of day.</summary>
    public bool Exist => time is not null || (Date is { } dates && table.Rows.Take(RowsLookedAt).Any(row =>
        row.Text(dates).Contains(':', StringComparison.Ordinal) || WrittenTime.After(row.Text(dates)) > 0));

    public void Claim()
    {
        (int?, Role)[] columns = [(zone, Role.TimeZone), (Date, Role.Date), (time, Role.Time), (minute, Role.Minute)];
        foreach (var (column, role) in columns)
        {
            if (column is { } found)
            {
                table.Assign(found, role);
            }
        }
    }

    /// <summary>Minutes from the row's midnight. Taking off its time zone may carry them into another day.</summary>
    public int Read(Row row)
    {
        int minutes = Parse(row) ?? throw row.Error((time ?? Date)!.Value, LoggerMessages.NotATime);
        return zone is { } zones ? minutes - (WrittenTime.Ahead(row.Text(zones)) ?? 0) : minutes;
    }

    /// <summary>Null where the row has no time that can be read.</summary>
    public int? Parse(Row row)
    {
        if (time is not { } column)
        {
            return WrittenTime.After(row.Text(Date!.Value));
        }

        string text = row.Text(column);
        if (text.Contains(':', StringComparison.Ordinal) || !row.HasNumber(column)
            || !NumberText.TryParse(text, out double number))
        {
            return WrittenTime.Parse(text);
        }

        if (minute is { } minutes)
        {
            bool isWhole = row.HasNumber(minutes) && double.IsInteger(row.Number(minutes)) && double.IsInteger(number);
            return isWhole ? WrittenTime.Of((int)number, (int)row.Number(minutes)) : null;
        }

        return greatest.Value switch
        {
            <= 1 when number >= 0 => WrittenTime.OfDay(number),
            _ when !double.IsInteger(number) => null,
            <= 24 => WrittenTime.Of((int)number, 0),
            _ => WrittenTime.Of((int)number / 100, (int)number % 100),
        };
    }

    private int? First(Role role, Func<int, bool> eligible) =>
        table.Header.Candidates(role, eligible) is [int first, ..] ? first : null;

    /// <summary>A heading that is only "UTC" may as well be over hours, or over an offset.</summary>
    private int? BareUtc(Func<int, bool> holdsStamps) =>
        table.Header.Named("utc").Intersect(table.Free).Where(holdsStamps).ToList() is [int only] ? only : null;

    private bool IsUtc(int column) => Words.Key(table.Header.Names[column]) is var heading
        && (heading.Contains("utc", StringComparison.Ordinal) || heading.Contains("gmt", StringComparison.Ordinal));
}
