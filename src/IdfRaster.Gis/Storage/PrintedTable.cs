using IdfRaster.Text;

namespace IdfRaster.Gis.Storage;

/// <summary>
/// A table for people, in their language: text to the left of its column, and numbers to the right. A heading or a cell is a
/// message, text, a number or null.
/// </summary>
internal sealed class PrintedTable(params IEnumerable<object?> headings)
{
    private readonly List<object?[]> rows = [[.. headings]];

    public int Columns => rows[0].Length;

    public void Add(params object?[] cells) => rows.Add(cells.Length == Columns
        ? cells
        : throw new ArgumentException($"{cells.Length} cells for {Columns} columns.", nameof(cells)));

    /// <summary>Every cell as text, with the headings first.</summary>
    public string[][] Cells(Voice voice) => [.. rows.Select(row => Array.ConvertAll(row, cell => Text(cell, voice)))];

    public IEnumerable<string> Lines(Voice voice)
    {
        string[][] cells = Cells(voice);
        for (int column = 0; column < Columns; column++)
        {
            Align(cells, column);
        }

        return cells.Select(line => string.Join("  ", line).TrimEnd());
    }

    public void Write(TextWriter writer, Voice voice)
    {
        foreach (string line in Lines(voice))
        {
            writer.WriteLine(line);
        }
    }

    private static void Align(string[][] cells, int column)
    {
        int width = cells.Max(line => line[column].Length);
        if (Array.TrueForAll(cells, line => line[column].Length == width))
        {
            return;
        }

        bool holdsWords = cells.Skip(1).Any(line => line[column].Length > 0 && !NumberText.TryParse(line[column], out _));
        foreach (string[] line in cells)
        {
            line[column] = holdsWords ? line[column].PadRight(width) : line[column].PadLeft(width);
        }
    }

    private static string Text(object? cell, Voice voice) =>
        cell is Message message ? message.In(voice) : NumberText.OfCell(cell);
}
