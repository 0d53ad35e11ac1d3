using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>A row of a <see cref="Table"/>. Whatever it cannot read is an error that names the line, column and value.</summary>
internal sealed class Row(Table table, RowBlock.Opened block, int index)
{
    public int Line => block.LineOf(index);

    /// <summary>Its place among all the table's rows, from 0. It is the same each time that the row is made.</summary>
    public int Ordinal => block.First + index;

    /// <summary>Up to the last that holds anything.</summary>
    public object[] Cells => [.. Enumerable.Range(0, Width).Select(Cell)];

    /// <summary>How many cells it has, up to the last that holds anything.</summary>
    public int Width
    {
        get
        {
            int width = block.Width;
            while (width > 0 && Cell(width - 1) is "")
            {
                width--;
            }

            return width;
        }
    }

    /// <summary>The file and line, to begin a message with.</summary>
    public Message Place => table.PlaceOf(Line);

    /// <summary>Empty text past the last cell.</summary>
    public object Cell(int column) => block.Cell(index, column);

    /// <summary>The cell as it was written, leading zeros included.</summary>
    public string Text(int column) => Cell(column).ToString()!;

    /// <summary>Whether the cell is empty, or says that there is no value.</summary>
    public bool IsMissing(int column) => MissingValues.IsMark(Text(column)) && !IsUnsavedFormula(column);

    public bool HasNumber(int column) => !IsMissing(column)
        && (DecimalMarks.IsAmbiguous(Text(column)) || table.Decimals.Parse(Text(column).TrimEnd('*', ' '), column) is not null);

    public double Number(int column) =>
        OptionalNumber(column) ?? throw Error(column, TableCellMessages.NoValue);

    /// <summary>The number, or null where the value is missing. Text is refused with <paramref name="problem"/>.</summary>
    public double? OptionalNumber(int column, Message? problem = null)
    {
        if (IsMissing(column))
        {
            return null;
        }

        if (Cell(column) is StoredNumber stored)
        {
            return stored.Value;
        }

        string text = Text(column);
        if (text.EndsWith('*'))
        {
            // A star may mean estimated, incomplete or doubtful.
            table.WarnOnce("starred-values", ReadingMessages.Starred(Place, text));
            text = text.TrimEnd('*', ' ');
        }

        return table.Decimals.Parse(text, column) ?? throw Error(
            column, DecimalMarks.IsAmbiguous(text) ? TableCellMessages.AmbiguousMark : problem ?? TableCellMessages.NotANumber);
    }

    /// <summary>The day, from numbers in any usual order, a month's name or an Excel date. A time is ignored.</summary>
    public DateOnly Date(int column) => table.Dates.Parse(this, column);

    /// <summary>The month from 1 to 12, from its number or its name.</summary>
    public int Month(int column) =>
        Months.Parse(Text(column)) ?? throw Error(column, TableCellMessages.NotAMonth);

    public int Year(int column) => Years.Parse(Text(column)) ?? throw Error(column, TableMessages.NotAYear);

    /// <summary>The day of the month.</summary>
    public int Day(int column) => Number(column) is >= 1 and <= 31 and double day && double.IsInteger(day)
        ? (int)day
        : throw Error(column, TableMessages.NotADay);

    /// <summary>The date of a day that is counted from 1 January.</summary>
    public DateOnly DayOfYear(int column, int year) =>
        Number(column) is >= 1 and double day && double.IsInteger(day) && day <= new DateOnly(year, 12, 31).DayOfYear
            ? new DateOnly(year, 1, 1).AddDays((int)day - 1)
            : throw Error(column, TableCellMessages.NotInCalendar);

    /// <summary>A bare number is in the heading's unit, or else in minutes.</summary>
    public Duration Duration(int column)
    {
        // The years of a corner cell such as "Tr (años)" belong to the top row.
        var heading = table.Header[column];
        double unit = heading.MinutesPerUnit is { } stated && (stated <= 1440 || !heading.Is(Role.ReturnPeriod)) ? stated : 1;
        var duration = HasNumber(column) ? DurationNames.Of(Number(column), unit) : DurationNames.Parse(Text(column));
        return duration ?? throw Error(column, TableMessages.NotADuration);
    }

    public ReturnPeriod Period(int column)
    {
        // "1,000" can only be a thousand years, whatever the table's decimal mark.
        bool plain = HasNumber(column) && !Text(column).EndsWith(",000", StringComparison.Ordinal) && Text(column) != "1.000";
        return (plain ? PeriodNames.Of(Number(column)) : PeriodNames.Parse(Text(column)))
            ?? throw Error(column, TableMessages.NotAPeriod);
    }

    /// <summary>An error about a cell. The problem continues "'value' ...", and ends with the remedy.</summary>
    public InputException Error(int column, Message problem) => new(Fault(column, problem));

    /// <summary>What <see cref="Error"/> says, for a fault that does not stop the reading.</summary>
    public Message Fault(int column, Message problem) => TableCellMessages.InCell(
        Place,
        table.Header.Names.ElementAtOrDefault(column),
        Text(column),
        IsUnsavedFormula(column) ? ReadingMessages.UnsavedFormula : problem);

    private bool IsUnsavedFormula(int column) => Cell(column) is BrokenCell { IsUnsavedFormula: true };
}
