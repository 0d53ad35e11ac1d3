using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tables;

/// <summary>
/// Reads a table's dates. Whether 03/04/1990 has its day or its month first is decided by the whole column, which needs
/// one date with a day after the 12th. If it has none, there is no guess.
/// </summary>
internal sealed class DateOrders(IEnumerable<Row> rows)
{
    private readonly Dictionary<int, bool?> dayFirst = [];

    public DateOnly Parse(Row row, int column)
    {
        var written = WrittenDate.Parse(row.Text(column)) ?? throw row.Error(column, TableCellMessages.NotADate);
        if (written.EitherOrder && written.Day != written.Month && (written.Date ?? written.Swapped.Date) is not null)
        {
            written = IsDayFirst(column) switch
            {
                true => written,
                false => written.Swapped,
                null => throw row.Error(column, TableCellMessages.AmbiguousDate),
            };
        }

        return written.Date ?? throw row.Error(column, TableCellMessages.NotInCalendar);
    }

    private bool? IsDayFirst(int column)
    {
        if (!dayFirst.TryGetValue(column, out bool? order))
        {
            dayFirst[column] = order = Decide(column);
        }

        return order;
    }

    private bool? Decide(int column)
    {
        Row? withDayFirst = null, withMonthFirst = null;
        bool anyOpen = false, anyFixedLate = false, anyFixedEarly = false;
        foreach (var row in rows)
        {
            switch (WrittenDate.Parse(row.Text(column)))
            {
                case { EitherOrder: true, Day: > 12, Date: not null }:
                    withDayFirst ??= row;
                    break;
                case { EitherOrder: true, Month: > 12, Swapped.Date: not null }:
                    withMonthFirst ??= row;
                    break;
                case { EitherOrder: true }:
                    anyOpen = true;
                    break;
                case { } date:
                    anyFixedLate |= date.Day > 12;
                    anyFixedEarly |= date.Day <= 12 && date.Day != date.Month;
                    break;
            }
        }

        if (withDayFirst is not null && withMonthFirst is not null)
        {
            throw withMonthFirst.Error(column, TableCellMessages.MixedDateOrders(withDayFirst.Text(column)));
        }

        // Excel set to the other order turns days 1 to 12 into dates, the wrong way round, and leaves the rest as text.
        if (anyFixedEarly && !anyFixedLate && !anyOpen && (withDayFirst ?? withMonthFirst) is { } left)
        {
            throw left.Error(column, TableCellMessages.DatesSwappedByExcel);
        }

        return withDayFirst is not null ? true : withMonthFirst is not null ? false : null;
    }
}
