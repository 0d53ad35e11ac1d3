using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>The columns that say when a row's rain fell. It claims only those that it needs.</summary>
internal sealed class RowDates
{
    private const int FewestMonths = 3;

    private static readonly Role[] Roles = [Role.Date, Role.Year, Role.Month, Role.Day, Role.DayOfYear];

    private readonly Table table;
    private readonly int? date;
    private readonly int? year;
    private readonly int? month;
    private readonly int? day;
    private readonly int? dayOfYear;
    private readonly Func<WrittenDate, int>? monthOfDate;
    private readonly bool datesAreMonths;
    private readonly int? statedMonth;
    private int? lastYear;

    /// <param name="table">The table.</param>
    /// <param name="series">The columns that tell gauges and durations apart.</param>
    /// <param name="rain">The columns of rain, whose headings may give a part of the date.</param>
    public RowDates(Table table, int[] series, IReadOnlyList<RainColumn> rain)
    {
        this.table = table;
        var across = rain[0];
        if (across is { Year: null, Month: null, Day: null })
        {
            // Beside an annual maximum, the day on which it fell is a remark, and may be written in any way.
            if (HasARowAYear(series))
            {
                year = table.Claim(Role.Year);
                IsUndated = rain.DistinctBy(column => column.Duration).Count() > 1 && AreNumbered(year!.Value);
                return;
            }

            date = ClaimDate();

            // NOAA's yearly summaries give totals under such dates, so the heading must say that these are maxima.
            if (date is { } years && HoldsOnly(years, text => text.Length == 4 && Years.Parse(text) is not null)
                && rain.All(column => table.Header[column.Index].SaysMaximum))
            {
                year = table.Assign(years, Role.Year);
                date = null;
                return;
            }

            if (date is { } dates)
            {
                datesAreMonths = HoldsOnly(dates, IsMonth);
                monthOfDate = MonthlyOrder(dates);
                return;
            }
        }

        // Beside a column for each day, "Mes" may give the year too.
        if (across.Day is not null && !table.Header.Has(Role.Year) && ClaimDate() is { } wholeMonths)
        {
            date = wholeMonths;
            datesAreMonths = true;
            return;
        }

        year = across.Year is null ? table.Claim(Role.Year) : null;
        month = across.Month is null ? table.Claim(Role.Month) ?? ClaimMonthAsMm() : null;
        day = across.Day is null ? table.Claim(Role.Day) : null;
        bool hasParts = (month ?? day ?? across.Month ?? across.Day) is not null;
        IsStated = hasParts && year is null && across.Year is null;
        lastYear = IsStated ? new StatedDate(table).Year() : null;
        if ((year ?? lastYear) is not null && month is null && across.Month is null)
        {
            dayOfYear = day is { } days && table.Rows.Any(row => row.HasNumber(days) && row.Number(days) > 31)
                ? table.Assign(days, Role.DayOfYear)
                : table.Claim(Role.DayOfYear);
            statedMonth = day is not null && dayOfYear is null ? new StatedDate(table).Month() : null;
        }

        IsUndated = !hasParts && year is null && across.Year is null;
    }

    /// <summary>Whether the year is that of a title or of the file's name.</summary>
    public bool IsStated { get; }

    /// <summary>Whether the table names no years, so that a row's line stands for one.</summary>
    public bool IsUndated { get; }

    /// <summary>The columns that could be about time, and so are not rain.</summary>
    public static IEnumerable<int> Candidates(Header header) =>
        Roles.SelectMany(role => header.Candidates(role)).Concat(MonthAsMm(header));

    /// <summary>Whether a column headed "day" or "month" holds only that part of a date, and not whole ones.</summary>
    public static bool HoldsParts(Table table, int column) => table.Rows.Select(row => row.Text(column))
        .FirstOrDefault(text => text.Any(char.IsAsciiDigit) || Months.FromName(text) is not null) is { } first
        && (Keys.Unformatted(first).Length <= 3 || Months.FromName(first) is not null);

    /// <summary>The row's date. A part that it does not give is 0. Rows must be read in their order.</summary>
    public WrittenDate Read(Row row)
    {
        if (IsUndated)
        {
            return new WrittenDate(row.Line, 0, 0);
        }

        if (date is { } dates)
        {
            if (datesAreMonths && WrittenMonth.Parse(row.Text(dates)) is { } first)
            {
                return new WrittenDate(first.Year, first.Month, 0);
            }

            return monthOfDate is not null && WrittenDate.Parse(row.Text(dates)) is { } written
                ? new WrittenDate(written.Year, monthOfDate(written), 0)
                : Whole(row.Date(dates));
        }

        // A year that heads a block of months or days is often written once.
        if (year is { } years && (row.Text(years).Length > 0 || lastYear is null || (month ?? day ?? dayOfYear) is null))
        {
            lastYear = row.Year(years);
        }

        if (dayOfYear is { } count)
        {
            return Whole(row.DayOfYear(count, lastYear!.Value));
        }

        int ownMonth = month is { } months ? row.Month(months) : statedMonth ?? 0;
        return new WrittenDate(lastYear ?? 0, ownMonth, day is { } days ? row.Day(days) : 0);
    }

    private static WrittenDate Whole(DateOnly date) => new(date.Year, date.Month, date.Day);

    private static bool IsMonth(string text) => WrittenMonth.Parse(text) is not null;

    /// <summary>Between YYYY and DD, MM is no unit.</summary>
    private static IEnumerable<int> MonthAsMm(Header header) =>
        header.Has(Role.Month) ? [] : header.Candidates(Role.Day).SelectMany(day => new[] { day - 1, day + 1 })
            .Where(column => header.Names.ElementAtOrDefault(column) == "MM").Take(1);

    private int? ClaimMonthAsMm() => MonthAsMm(table.Header).ToList() is [int column] ? table.Assign(column, Role.Month) : null;

    private bool HoldsOnly(int column, Func<string, bool> isOfKind) =>
        table.Rows.All(row => row.IsMissing(column) || isOfKind(row.Text(column)));

    private bool HasARowAYear(int[] series)
    {
        if (table.Header.Candidates(Role.Year) is not [int years, ..] || Roles.Except([Role.Year]).Any(table.Header.IsChosen))
        {
            return false;
        }

        int distinct = table.Rows.DistinctBy(row => (row.Text(years), string.Join('\n', series.Select(row.Text)))).Count();
        return table.Rows.Count < 2 * distinct;
    }

    /// <summary>A recording gauge's years may be counted 1, 2, 3.</summary>
    private bool AreNumbered(int column) =>
        table.Rows.All(row => Years.Parse(row.Text(column)) is null && row.Text(column).Any(char.IsAsciiDigit));

    /// <summary>Without years, a "day" or a "month" may be a date. With them, a "time" may be only the hour.</summary>
    private int? ClaimDate()
    {
        if (table.Header.Has(Role.Year))
        {
            return table.Claim(Role.Date, column => table.Rows.Any(row => WrittenDate.Parse(row.Text(column)) is not null));
        }

        int? Holding(Role role) =>
            table.Header.Candidates(role).All(column => !HoldsParts(table, column)) ? table.Claim(role) : null;
        int? dates = table.Claim(Role.Date) ?? Holding(Role.Day) ?? Holding(Role.Month);
        return dates is { } found ? table.Assign(found, Role.Date) : null;
    }

    /// <summary>Where every date is the first of a month, or every one the last, finds that month; otherwise null.</summary>
    private Func<WrittenDate, int>? MonthlyOrder(int column)
    {
        var dates = table.Rows.Select(row => WrittenDate.Parse(row.Text(column))).OfType<WrittenDate>();
        Func<WrittenDate, WrittenDate>[] orders =
            [written => written, written => written.EitherOrder ? written.Swapped : written];
        foreach (var order in orders)
        {
            var ordered = dates.Select(order);
            bool areMonths = ordered.All(written => written.Date?.Day == 1)
                || ordered.All(written => written.Date is { } last && last.Day == DateTime.DaysInMonth(last.Year, last.Month));
            if (areMonths && ordered.DistinctBy(written => written.Month).Count() >= FewestMonths)
            {
                return written => order(written).Month;
            }
        }

        return null;
    }
}
