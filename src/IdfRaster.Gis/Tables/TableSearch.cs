using System.Text.RegularExpressions;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tables;

/// <summary>Finds a table in a file: its sheet or separator, and its rows of headings.</summary>
internal sealed partial class TableSearch(TableShape shape, ColumnChoices choices)
{
    private const int MostTitleRows = 60;
    private const int RowsLookedAt = MostTitleRows + 20;

    /// <param name="path">The file, and any sheet that is chosen.</param>
    /// <param name="stream">The open file, which the rows of text are still to be read from.</param>
    /// <param name="workbooks">The sheets of those read so far, by path, if they are kept.</param>
    public TableLayout Find(string path, Stream stream, Dictionary<string, List<Sheet>>? workbooks)
    {
        var (file, chosenSheet) = LocalPath.SplitChoice(path);
        if (!Workbook.IsOne(TextFile.ReadStart(stream, TextFile.StartBytes)))
        {
            return InText(file, TextFile.DecodeInPieces(stream, file));
        }

        var sheets = workbooks?.GetValueOrDefault(path) ?? Workbook.Sheets(TextFile.ReadBytes(stream), file, chosenSheet);
        workbooks?.TryAdd(path, sheets);
        return InWorkbook(file, [.. sheets.Select(HeadOf)]);
    }

    private static Head HeadOf(Sheet sheet)
    {
        var rows = new List<(int, string[])>();
        try
        {
            foreach (var (line, cells) in sheet.Rows.Take(RowsLookedAt))
            {
                rows.Add((line, [.. cells.Select(cell => cell.ToString()!)]));
            }
        }
        catch (InputException error) when (error.Text.Code == nameof(TableMessages.OpenQuote))
        {
            // Under the wrong separator quotes seem unbalanced. Under the right one, reading the rows fails again.
        }

        return new Head(sheet, rows);
    }

    /// <summary>Whether a separator cuts a row into words, and the rows under it alike.</summary>
    private static bool Fits(Head head) => head.Rows.Zip(head.Rows.Skip(1)).Any(pair =>
        AreHeadings(pair.First.Cells) && pair.Second.Cells.Length > 1
        && pair.Second.Cells.Length <= pair.First.Cells.Length && pair.Second.Cells.Length == head.Rows[^1].Cells.Length
        && pair.Second.Cells.Any(HeadingRows.IsValue));

    /// <summary>Several words, or a corner and whole numbers. Blanks between decimal commas make neither.</summary>
    private static bool AreHeadings(string[] cells) => cells.Count(cell => cell.Any(char.IsLetter)) > 1
        || (cells.Length > 2 && cells[0].Any(char.IsLetter) && cells.Skip(1).All(cell => cell.All(char.IsAsciiDigit)));

    private static bool IsEven(TableLayout layout) => layout.Sheet.Rows.Skip(layout.FirstDataRow).Take(RowsLookedAt)
        .All(row => row.Cells.Length == layout.Header.Names.Count || row.Cells.Length == 1);

    /// <summary>Text cut where several blanks stand together, which keeps headings and names of several words whole.</summary>
    private static IEnumerable<(int, object[])> AlignedRows(IEnumerable<string> text)
    {
        using var reader = new PieceReader(text);
        for (int line = 1; reader.ReadLine() is { } written; line++)
        {
            if (written.Trim() is { Length: > 0 } trimmed)
            {
                yield return (line, [.. Gap().Split(trimmed)]);
            }
        }
    }

    /// <summary>Whether tabs were doubled to line the columns up, so that values stand under no heading.</summary>
    private static bool IsPadded(TableLayout layout)
    {
        var names = layout.Header.Names;
        var rows = layout.Sheet.Rows.Skip(layout.FirstDataRow).Take(RowsLookedAt).Select(row => row.Cells).ToList();
        bool IsAstray(object cell, int column) => cell is not "" && string.IsNullOrEmpty(names.ElementAtOrDefault(column));
        return layout.Sheet.Separator == '\t' && names[0].Length > 0 && rows.Exists(cells => cells.Where(IsAstray).Any())
            && rows.TrueForAll(cells => cells.Count(cell => cell is not "") == names.Count(name => name.Length > 0));
    }

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex Gap();

    private TableLayout InWorkbook(string file, List<Head> heads)
    {
        var found = heads.Select(Headed).OfType<TableLayout>().ToList();
        return (found.Count > 0 ? found : [.. heads.Select(Headless).OfType<TableLayout>()]) switch
        {
            [] => throw OnlyValues(file, heads) ?? NoHeadings(file, heads),
            [var only] => only,
            var several => throw new InputException(
                TableMessages.SeveralSheets(file, several.Select(layout => $"\"{layout.Sheet.Source}\""))),
        };
    }

    private TableLayout InText(string file, IEnumerable<string> text)
    {
        var heads = DelimitedText.Sheets(text, file).Select(HeadOf).ToList();
        var separated = heads.FindAll(head => head.Sheet.Separator != ' ');
        TableLayout? Aligned() => Headed(HeadOf(new Sheet(file, ' ', AlignedRows(text))));

        if (Widest(separated) is { } best)
        {
            return IsPadded(best) && Aligned() is { } padded && IsEven(padded) ? padded : best;
        }

        // Spaces cut titles and headings into words too, so they count only where no real separator fits.
        if (!separated.Exists(Fits) && heads.Find(head => head.Sheet.Separator == ' ') is { } spaced)
        {
            TableLayout[] layouts = [.. new[] { Aligned(), Headed(spaced) }.OfType<TableLayout>()];
            if ((layouts.Where(IsEven).MaxBy(layout => layout.Header.Names.Count) ?? layouts.LastOrDefault()) is { } layout)
            {
                return layout;
            }
        }

        return heads.Select(Headless).OfType<TableLayout>().FirstOrDefault()
            ?? throw OnlyValues(file, heads) ?? NoHeadings(file, separated);
    }

    /// <summary>A separator that cuts no row gives one column, so it is searched only if no other gives more.</summary>
    private TableLayout? Widest(List<Head> heads)
    {
        TableLayout? Among(IEnumerable<Head> some) =>
            some.Select(Headed).OfType<TableLayout>().MaxBy(layout => layout.Header.Names.Count);

        var cut = Among(heads.Where(head => head.Rows.Exists(row => row.Cells.Length > 1)));
        return cut?.Header.Names.Count > 1 ? cut : Among(heads);
    }

    private TableLayout? Headed(Head head)
    {
        for (int main = 0; main < Math.Min(MostTitleRows, head.Rows.Count); main++)
        {
            if (head.Sheet.Separator != ' ' && PivotHeadings.At(head.Rows, main, choices) is var (pivot, last)
                && shape.IsHeader(pivot))
            {
                return new TableLayout(head.Sheet, pivot, main, last + 1, head.Lines(main, last));
            }

            var rows = new HeadingRows(head.Sheet, head.Rows, main, shape, choices);
            var header = rows.ToHeader();
            header.Implied = FirstColumn.Implied(header, head.Rows.Skip(rows.Last + 1).Select(row => row.Cells));
            if (shape.IsHeader(header))
            {
                var whole = rows.ToHeader(Width(head, header));
                whole.Implied = header.Implied;
                return new TableLayout(head.Sheet, whole, main, rows.Last + 1, head.Lines(rows.First, rows.Last));
            }
        }

        return null;
    }

    /// <summary>
    /// A worksheet's values may lie past its last heading. In text they are an error, which catches decimal commas, unless
    /// the last heading is an angle and spans as many columns as the other angle does.
    /// </summary>
    private static int Width(Head head, Header header)
    {
        if (head.Sheet.Separator is null)
        {
            return head.Sheet.Rows.Max(row => row.Cells.Length);
        }

        int[] angles = [.. header.Candidates(Role.Latitude).Concat(header.Candidates(Role.Longitude)).Order()];
        return angles is [int first, int last] && last == header.Names.Count - 1
            ? last + 1 + header.Names.Skip(first + 1).TakeWhile(name => name.Length == 0).Count()
            : 0;
    }

    private TableLayout? Headless(Head head) =>
        head.Rows.Count > 0 && shape.Headless([.. head.Rows.Select(row => row.Cells)]) is { } names
        ? new TableLayout(head.Sheet, new Header([.. names.Select(name => new[] { name })], choices), 0, 0, [])
        : null;

    /// <summary>The refusal of a table whose first row is values, like the next. No choice of columns can cure that.</summary>
    private InputException? OnlyValues(string file, List<Head> heads)
    {
        foreach (var head in heads)
        {
            var rows = head.Rows.Select(row => row.Cells).SkipWhile(cells => cells[0] is ['#' or ';', ..]).Take(2).ToList();
            if (rows is [{ Length: > 1 } first, var second] && 2 * first.Count(HeadingRows.IsValue) > first.Length
                && first.Select(HeadingRows.IsValue).SequenceEqual(second.Select(HeadingRows.IsValue)))
            {
                return new InputException(TableMessages.OnlyValues(file, shape.Expected, first.Select(Table.Shorten)));
            }
        }

        return null;
    }

    private InputException NoHeadings(string file, List<Head> heads) => new(
        heads.SelectMany(head => head.Rows).Select(row => row.Cells).MaxBy(cells => cells.Length) is { } widest
            ? Message.Join(TableMessages.NoHeadings(file, shape.Expected, widest.Select(Table.Shorten)), ReadingMessages.NameThem)
            : TableMessages.Empty(file, shape.Expected));

    private sealed record Head(Sheet Sheet, List<(int Line, string[] Cells)> Rows)
    {
        public int[] Lines(int first, int last) => [.. Rows[first..(last + 1)].Select(row => row.Line)];
    }
}
