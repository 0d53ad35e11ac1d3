using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>Joins the rows that make up a table's headings: groups above them, and units or narrower headings below.</summary>
internal sealed class HeadingRows
{
    private const int MostRows = 4;

    private readonly Sheet sheet;
    private readonly IReadOnlyList<(int Line, string[] Cells)> head;
    private readonly ColumnChoices choices;

    /// <summary>The headings around one of a sheet's first rows.</summary>
    public HeadingRows(
        Sheet sheet, IReadOnlyList<(int Line, string[] Cells)> head, int main, TableShape shape, ColumnChoices choices)
    {
        this.sheet = sheet;
        this.head = head;
        this.choices = choices;
        Main = main;
        First = main;
        Last = main;
        while (Last + 1 < head.Count && Last - First + 1 < MostRows && Continues(Last + 1, shape))
        {
            Last++;
        }

        while (First > 0 && Last - First + 1 < MostRows && IsGroups(First - 1))
        {
            First--;
        }
    }

    /// <summary>Indexes among the sheet's rows. Those above the main one also count as titles.</summary>
    public int First { get; }

    public int Main { get; }

    public int Last { get; }

    /// <summary>Whether a cell is a number, an angle or a date.</summary>
    public static bool IsValue(string text) => text.Any(char.IsAsciiDigit)
        && (!text.Any(char.IsLetter) || (Degrees.Latitude(text) ?? Degrees.Longitude(text)) is not null
            || WrittenDate.Parse(text) is not null);

    /// <summary>The headings, with blank ones added up to a width.</summary>
    public Header ToHeader(int leastWidth = 0) => Join(First, Last, leastWidth);

    private static int Start(string[] cells) => Array.FindIndex(cells, cell => cell.Length > 0);

    private static bool IsWord(string text) => !MissingValues.IsMark(text) && !MissingValues.IsDry(text) && !IsValue(text)
        && !text.StartsWith('#');

    private static bool IsUnits(string[] cells)
    {
        string[] filled = [.. cells.Where(cell => !MissingValues.IsMark(cell))];
        bool IsNote(string cell) => new Heading(cell).Is(Role.Unit) || Words.Key(cell) is "aaaa" or "yyyy" or "ddmmaaaa"
            or "ddmmyyyy" or "aaaammdd" or "yyyymmdd" or "";
        bool IsUnit(string cell) => Heading.IsUnit(cell) && !IsValue(cell);
        return filled.Any(IsUnit) && filled.All(cell => IsUnit(cell) || IsNote(cell));
    }

    private string Cell(int row, int column) => head[row].Cells.ElementAtOrDefault(column) ?? "";

    private Header Join(int first, int last, int leastWidth)
    {
        int[] rows = [.. Enumerable.Range(first, last - first + 1)];
        int width = Math.Max(leastWidth, rows.Max(row => head[row].Cells.Length));
        string[] Stack(int column) => [.. rows.Select(row => Cell(row, Origin(row, column, first, last)))];
        return new Header([.. Enumerable.Range(0, width).Select(Stack)], choices);
    }

    /// <summary>
    /// The column whose text covers this cell. Without merged cells, a blank above a heading stands for a merge.
    /// </summary>
    private int Origin(int row, int column, int first, int last)
    {
        if (Cell(row, column).Length > 0 || row == last)
        {
            return column;
        }

        var merges =
            sheet.Merged.Where(block => block.FirstLine == head[row].Line && block.LastColumn > block.FirstColumn).ToList();
        if (merges.Count > 0)
        {
            return merges.Where(block => block.FirstColumn < column && column <= block.LastColumn)
                .Select(block => block.FirstColumn).FirstOrDefault(column);
        }

        for (int left = column; left >= 0 && Cell(row + 1, left).Length > 0; left--)
        {
            if (Cell(row, left).Length > 0)
            {
                return left;
            }

            // A group ends where the one above it does.
            if (row > first && Cell(row - 1, left).Length > 0)
            {
                break;
            }
        }

        return column;
    }

    private bool Continues(int row, TableShape shape)
    {
        string[] main = head[Main].Cells;
        string[] cells = head[row].Cells;
        if (sheet.Separator == ' ')
        {
            return cells.Length == main.Length && IsUnits(cells);
        }

        if (IsUnits(cells))
        {
            return true;
        }

        int[] filled = [.. Enumerable.Range(0, cells.Length).Where(column => cells[column].Length > 0)];
        if (main.Count(cell => cell.Length > 0) < 2 || main.Any(cell => cell.EndsWith(':')) || row + 1 == head.Count)
        {
            return false;
        }

        bool allWords = filled.All(column => IsWord(cells[column]));
        bool underBlank = filled.Any(column => column > Start(main) && Cell(row - 1, column).Length == 0);
        if (Cell(row, Start(main)).Length > 0)
        {
            return underBlank && allWords && !shape.IsHeader(Join(row, row, 0));
        }

        if (allWords)
        {
            return underBlank || filled.All(column => IsValue(Cell(row + 1, column)));
        }

        return underBlank && filled.GroupBy(column => Origin(row - 1, column, First, row)).All(group => AreLabels(row, group));
    }

    /// <summary>
    /// Numbers can be headings only where several whole or rising ones share a heading that is not of an angle.
    /// </summary>
    private bool AreLabels(int row, IGrouping<int, int> group)
    {
        string[] cells = [.. group.Select(column => Cell(row, column))];
        var upper = new Heading(Cell(row - 1, group.Key));
        if (cells.All(IsWord))
        {
            return true;
        }

        double[] numbers = [.. cells.Select(cell => PeriodNames.Parse(cell)?.Years ?? new Heading(cell).Number ?? double.NaN)];
        bool rising = numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);
        return cells.Length > 1 && !upper.IsBlank && !upper.Is(Role.Latitude) && !upper.Is(Role.Longitude)
            && (rising || cells.All(cell => cell.All(char.IsAsciiLetterOrDigit) || IsWord(cell)));
    }

    /// <summary>A title starts at the table's edge and stands alone. Groups start further in, or are several.</summary>
    private bool IsGroups(int row)
    {
        string[] cells = head[row].Cells;
        string[] filled = [.. cells.Where(cell => cell.Length > 0)];
        int width = Math.Max(head[Main].Cells.Length, head[Last].Cells.Length);
        if (sheet.Separator == ' ' || head[row].Line + 1 != head[row + 1].Line || cells.Length > width
            || filled.Any(cell => cell.Contains(':', StringComparison.Ordinal) || !IsWord(cell)))
        {
            return false;
        }

        bool hasGap = filled.Length < cells.Length || sheet.Merged.Any(block => block.FirstLine == head[row].Line);
        return Start(cells) > Start(head[Main].Cells) || (filled.Length > 1 && hasGap);
    }
}
