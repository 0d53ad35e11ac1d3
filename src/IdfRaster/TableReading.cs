namespace IdfRaster;

/// <summary>How a table was read: what every column and row was taken for.</summary>
/// <param name="Source">The file, with its sheet where it has several.</param>
/// <param name="Separator">Null for a worksheet.</param>
/// <param name="HeadingLines">Empty for a standard layout without headings.</param>
/// <param name="Columns">All that hold anything.</param>
/// <param name="RowsUsed">How many rows were read as data.</param>
/// <param name="SetAside">The other rows under the headings.</param>
internal sealed record TableReading(
    string Source,
    char? Separator,
    IReadOnlyList<int> HeadingLines,
    IReadOnlyList<ColumnReading> Columns,
    int RowsUsed,
    IReadOnlyList<RowsSetAside> SetAside)
{
    private const int MostHeadings = 4;

    /// <summary>The same for tables that have the same headings and were read alike.</summary>
    public string Layout =>
        string.Join('\n', Columns.Select(column => $"{column.Heading}\t{column.Use?.Role}\t{column.Use?.Unit}"));

    public Message Summary => Summarize([this]);

    /// <summary>A line for the file, one for each column, and one for each kind of row.</summary>
    public IReadOnlyList<Message> Account =>
    [
        TableAccountMessages.Found(
            Source, Form,
            HeadingLines.Count > 0 ? TableAccountMessages.HeadingsAt(HeadingLines) : TableAccountMessages.NoHeadings),
        .. Columns.Select(column => TableAccountMessages.ColumnIs(
            column.Number, column.Heading,
            column.Use is { } use ? WithUnit(use.Meaning, use.Unit) : TableAccountMessages.UnusedRole)),
        TableAccountMessages.RowsUsed(RowsUsed),
        .. SetAside.Select(rows => TableAccountMessages.SetAsideAt(rows.Reason, rows.Lines)),
    ];

    private Message Form => Separator switch
    {
        null => TableAccountMessages.Worksheet,
        '\t' => TableAccountMessages.Tabs,
        ' ' => TableAccountMessages.Blanks,
        char mark => TableAccountMessages.SeparatedBy(mark.ToString()),
    };

    /// <summary>One line for tables of the same <see cref="Layout"/>.</summary>
    public static Message Summarize(IReadOnlyList<TableReading> alike)
    {
        var first = alike[0];
        var roles = first.Columns.Where(column => column.Use is not null)
            .GroupBy(column => (column.Use!.Role, column.Use.Unit))
            .Select(same => Describe([.. same]));
        string[] unused = [.. first.Columns.Where(column => column.Use is null).Select(column => column.Quoted)];
        var setAside = alike.SelectMany(reading => reading.SetAside).ToList();
        int rowsAside = setAside.Sum(rows => rows.Lines.Count);
        var source = alike.Count == 1
            ? Message.Verbatim(first.Source)
            : TableAccountMessages.AndOthers(first.Source, alike.Count - 1);
        return Message.Join(
            TableAccountMessages.Read(source, alike.Sum(reading => (long)reading.RowsUsed), Message.Join("; ", roles)),
            unused.Length > 0 ? TableAccountMessages.Unused(unused) : null,
            rowsAside > 0 ? TableAccountMessages.SetAside(rowsAside, setAside.Select(rows => rows.Reason).Distinct()) : null);
    }

    private static Message WithUnit(Message meaning, string? unit) =>
        unit is null ? meaning : TableAccountMessages.InUnit(meaning, unit);

    private static Message Describe(List<ColumnReading> columns)
    {
        var (first, last) = (columns[0], columns[^1]);
        var meaning = first.Use!.Meaning.Equals(last.Use!.Meaning)
            ? first.Use.Meaning
            : Message.Join(" … ", [first.Use.Meaning, last.Use.Meaning]);
        string headings = columns.Count > MostHeadings
            ? $"{first.Quoted} … {last.Quoted} ({columns.Count})"
            : string.Join(", ", columns.Select(column => column.Quoted));
        return TableAccountMessages.Is(headings, WithUnit(meaning, first.Use.Unit));
    }
}

/// <summary>A column by its number from 1. It has no use when it was not read.</summary>
internal sealed record ColumnReading(int Number, string Heading, ColumnUse? Use)
{
    public string Quoted => Heading.Length > 0 ? $"'{Heading.ReplaceLineEndings(" ")}'" : $"#{Number}";
}

/// <summary>What a column was read as. The role is named as the user would name it.</summary>
internal sealed record ColumnUse(string Role, Message Meaning, string? Unit);

internal sealed record RowsSetAside(Message Reason, IReadOnlyList<int> Lines);
