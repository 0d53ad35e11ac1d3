using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Flows;

/// <summary>Finds each day's cell in a table that has a row for each day, or a row for each month.</summary>
internal sealed class DailyFlowLayout(Table table)
{
    private const int DaysInShortestMonth = 28;

    public static bool IsHeader(Header header) =>
        header.Has(Role.Date) || (header.Has(Role.Year) && (header.Has(Role.Month) || header.Has(Role.DayOfYear)));

    /// <summary>The cells that hold a value.</summary>
    public IEnumerable<(Row Row, MeasuredCells Flows, DateOnly When)> Cells()
    {
        int[] days = [.. table.Free.Where(column => table.Header[column].Day is not null)];
        return days.Length >= DaysInShortestMonth ? ByMonth(days) : ByDay();
    }

    private static DateOnly Within(DateOnly month, int day, Row row, int column) => day <= DaysIn(month)
        ? new DateOnly(month.Year, month.Month, day)
        : throw row.Error(column, FlowTableMessages.NoSuchDay(day));

    private static int DaysIn(DateOnly month) => DateTime.DaysInMonth(month.Year, month.Month);

    private Func<Row, DateOnly> ClaimMonths()
    {
        if (table.Header.Has(Role.Year) && table.Header.Has(Role.Month))
        {
            int year = table.Require(Role.Year);
            int month = table.Require(Role.Month);
            return row => new DateOnly(row.Year(year), row.Month(month), 1);
        }

        int date = table.Require(Role.Date);
        return row => WrittenMonth.Parse(row.Text(date)) ?? row.Date(date);
    }

    private Func<Row, DateOnly> ClaimDays()
    {
        if (table.Claim(Role.Date) is { } date)
        {
            return row => row.Date(date);
        }

        if (!table.Header.Has(Role.Day) && table.Claim(Role.DayOfYear) is { } dayOfYear)
        {
            int year = table.Require(Role.Year);
            return row => row.DayOfYear(dayOfYear, row.Year(year));
        }

        var monthOf = ClaimMonths();
        int day = table.Require(Role.Day);
        return row => Within(monthOf(row), row.Day(day), row, day);
    }

    private IEnumerable<(Row, MeasuredCells, DateOnly)> ByDay()
    {
        var dateOf = ClaimDays();
        var flows = new MeasuredCells(table, FlowTables.RequireFlow(table, Role.Flow), Role.Flow);
        return table.Rows.Where(row => !row.IsMissing(flows.Column)).Select(row => (row, flows, dateOf(row)));
    }

    private IEnumerable<(Row, MeasuredCells, DateOnly)> ByMonth(int[] columns)
    {
        RefuseRain(table.Header[columns[0]]);
        var monthOf = ClaimMonths();
        var days = Array.ConvertAll(
            columns, column => (table.Header[column].Day!.Value, new MeasuredCells(table, column, Role.Flow)));
        foreach (var row in table.Rows)
        {
            foreach (var (day, flows) in days)
            {
                // Exports fill the days that a month lacks with zeros or a code.
                if (row.OptionalNumber(flows.Column) is { } flow
                    && ((flow > 0 && !(flow >= 999 && MissingValues.IsNines(flow))) || day <= DaysIn(monthOf(row))))
                {
                    yield return (row, flows, Within(monthOf(row), day, row, flows.Column));
                }
            }
        }
    }

    /// <summary>Rain comes in the same layout, and the days' numbers do not say which this is.</summary>
    private void RefuseRain(Heading firstDay)
    {
        Heading[] labels = [firstDay, .. table.Titles.Lines];
        if (!table.Header.Has(Role.Variable) && !labels.Any(label => label.IsOtherVariable)
            && labels.FirstOrDefault(label => label.MentionsRain) is { } rain)
        {
            throw new InputException(FlowTableMessages.RainNotFlow(table.Source, Table.Shorten(rain.Text)));
        }
    }
}
