using IdfRaster.Gis.Storage;

namespace IdfRaster.Validation;

/// <summary>Tables for a page of the manual.</summary>
internal static class Markdown
{
    /// <summary>A table under its caption: names in the first column, and figures to the right of the others.</summary>
    public static string Table(string caption, PrintedTable table)
    {
        string[][] cells = table.Cells(Voice.Library);
        string rule = "|---|" + string.Concat(Enumerable.Repeat("--:|", table.Columns - 1));
        return $"\n{caption}\n\n{Row(cells[0])}{rule}\n{string.Concat(cells.Skip(1).Select(Row))}\n";
    }

    private static string Row(string[] cells) => $"| {string.Join(" | ", cells)} |\n";
}
