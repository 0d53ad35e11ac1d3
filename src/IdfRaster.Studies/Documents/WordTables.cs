using DocumentFormat.OpenXml.Wordprocessing;

namespace IdfRaster.Studies.Documents;

/// <summary>Makes tables as wide as the page's text.</summary>
internal static class WordTables
{
    /// <summary>About so many letters of a table, with its cells' margins, fit across a page.</summary>
    private const int LettersAcross = 100;

    private const int LettersOfMargin = 2;

    /// <summary>A longer text is wrapped.</summary>
    private const int MostLetters = 26;

    /// <summary>A table with no more rows than this is kept on one page.</summary>
    private const int MostRowsKept = 16;

    // Bits of w:tblLook, which turn on a style's first row or first column.
    private const string HeadingRow = "0620";
    private const string HeadingColumn = "0680";
    private const string NoHeadings = "0600";

    /// <summary>
    /// The first row holds the headings, which every page repeats. Columns that do not fit across the page go on in another
    /// table, beside the first column again.
    /// </summary>
    public static IEnumerable<Table> OfResults(string[][] rows)
    {
        int[] letters = [.. rows[0].Select((_, column) => Letters(rows, column))];
        int[] filled = [.. Enumerable.Range(1, letters.Length - 1).Where(column => rows.Any(row => row[column].Length > 0))];
        for (int tables = 1; ; tables++)
        {
            int each = (filled.Length + tables - 1) / tables;
            int[][] parts = [.. filled.Chunk(each).Select(columns => (int[])[0, .. columns])];
            if (each == 1 || parts.All(columns => columns.Sum(column => letters[column]) <= LettersAcross))
            {
                return parts.Select(
                    columns => OfResults(Array.ConvertAll(rows, row => Pick(row, columns)), Pick(letters, columns)));
            }
        }
    }

    /// <summary>A label and its value on each row.</summary>
    public static Table OfFacts(IEnumerable<(string Label, string Value)> facts)
    {
        var table = Empty(WordStyles.FactTable, HeadingColumn, [1, 3]);
        foreach (var (label, value) in facts)
        {
            AddRow(table, WordText.Paragraph(WordStyle.TableText, label), WordText.Paragraph(WordStyle.TableText, value));
        }

        return table;
    }

    /// <summary>Lines to sign on, side by side, each with a text under it.</summary>
    public static Table OfSignatures(string[] texts)
    {
        var table = Empty(WordStyles.PlainTable, NoHeadings, [.. texts.Select(_ => 1)]);
        AddRow(table, texts.Select(text => WordText.Paragraph(WordStyle.Signature, text)));
        return table;
    }

    private static T[] Pick<T>(T[] row, int[] columns) => Array.ConvertAll(columns, column => row[column]);

    /// <summary>A heading may break between its words.</summary>
    private static int Letters(string[][] rows, int column) => LettersOfMargin + Math.Max(
        rows[0][column].Split(' ').Max(word => word.Length + 1),
        Math.Min(MostLetters, rows.Skip(1).Max(row => row[column].Length)));

    private static Table OfResults(string[][] rows, int[] letters)
    {
        // The room that is left over is shared equally, so that the columns come out nearly alike.
        int spare = Math.Max(0, LettersAcross - letters.Sum()) / letters.Length;
        var table = Empty(WordStyles.ResultTable, HeadingRow, Array.ConvertAll(letters, count => count + spare));
        bool[] holdsWords = [.. letters.Select((_, column) => rows.Skip(1).Any(row => row[column].Any(char.IsLetter)))];
        foreach (var (index, cells) in rows.Index())
        {
            // A long table still keeps its first rows together, and its last ones.
            bool isKept = index < rows.Length - 1 && (rows.Length <= MostRowsKept || index < 3 || index > rows.Length - 4);
            var paragraphs = cells.Select(
                (text, column) => WordText.Paragraph(holdsWords[column] ? WordStyle.TableText : WordStyle.TableNumber, text));
            var row = AddRow(table, isKept ? paragraphs.Select(WordText.KeptWithNext) : paragraphs);
            if (index == 0)
            {
                row.TableRowProperties!.AppendChild(new TableHeader());
            }
        }

        return table;
    }

    private static Table Empty(string style, string look, int[] shares) => new(
        new TableProperties(
            new TableStyle { Val = style },
            new TableWidth { Width = $"{WordStyles.TextWidth}", Type = TableWidthUnitValues.Dxa },
            new TableLayout { Type = TableLayoutValues.Fixed },
            new TableLook { Val = look }),
        new TableGrid(shares.Select(share => new GridColumn { Width = $"{WordStyles.TextWidth * share / shares.Sum()}" })));

    private static TableRow AddRow(Table table, params IEnumerable<Paragraph> cells)
    {
        var row = table.AppendChild(new TableRow { TableRowProperties = new TableRowProperties(new CantSplit()) });
        foreach (var (cell, column) in cells.Zip(table.GetFirstChild<TableGrid>()!.Elements<GridColumn>()))
        {
            var width = new TableCellWidth { Width = column.Width!.Value, Type = TableWidthUnitValues.Dxa };
            row.AppendChild(new TableCell(new TableCellProperties(width), cell));
        }

        return row;
    }
}
