using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tables;

/// <summary>
/// Headings in which each row begins with its own label, and a last row names the first column, as pandas and pivot tables write
/// them: "Tr (años), 2, 10, 100" over "Duración (min)".
/// </summary>
internal static class PivotHeadings
{
    private const int MostRows = 6;

    /// <summary>Without their label, these would be bare numbers.</summary>
    private static readonly Role[] Axes = [Role.ReturnPeriod, Role.Duration, Role.Month];

    private static readonly Role[] Across = [.. Axes, Role.Year, Role.Key, Role.Name, Role.State, Role.Variable, Role.Unit];
    private static readonly Role[] Down = [Role.Duration, Role.ReturnPeriod, Role.Date, Role.Year, Role.Key];

    /// <summary>The headings that begin at a row and the index of their last; or null.</summary>
    public static (Header Header, int Last)? At(IReadOnlyList<(int Line, string[] Cells)> head, int first, ColumnChoices choices)
    {
        int last = first + 1;
        while (last < Math.Min(head.Count, first + MostRows)
            && IsLabelled(head[last].Cells) && !NamesFirstColumn(head[last].Cells))
        {
            last++;
        }

        if (last + 1 >= head.Count || !IsLabelled(head[first].Cells) || !NamesFirstColumn(head[last].Cells)
            || !AreCrossed(head[first].Cells, head[last].Cells[0]))
        {
            return null;
        }

        // A row of other figures, such as each period's probability, is no heading.
        string[][] rows = [.. head.Skip(first).Take(last - first).Select(row => row.Cells)
            .Where(cells => Across.Any(new Heading(cells[0]).Is) || !cells.Skip(1).Any(HeadingRows.IsValue))];
        string[] Stack(int column) =>
            [.. rows.SelectMany(cells => PartsOf(cells, column)), head[last].Cells.ElementAtOrDefault(column) ?? ""];
        var stacks = Enumerable.Range(1, rows.Max(cells => cells.Length) - 1).Select(Stack);
        return (new Header([[head[last].Cells[0]], .. stacks], choices), last);
    }

    private static bool IsLabelled(string[] cells) =>
        cells is [[var start, .., not ':'], _, _, ..] && char.IsLetter(start) && !HeadingRows.IsValue(cells[0]);

    private static bool NamesFirstColumn(string[] cells) =>
        cells.Skip(1).All(cell => cell.Length == 0 || Heading.IsUnit(cell)) && Down.Any(new Heading(cells[0]).Is);

    /// <summary>Whether the corner labels its row. It does not if its unit is under it, or if "Mes" is beside it.</summary>
    private static bool AreCrossed(string[] top, string below)
    {
        var corner = new Heading(top[0]);
        bool isUnitOfCorner = Heading.IsUnit(below) && (Axes.Any(corner.Is) || corner.Is(Role.Year));
        Role[] ofColumns = [.. Down, Role.Month, Role.Latitude];
        return Across.Any(corner.Is) && !isUnitOfCorner && !Down.Any(role => corner.Is(role) && new Heading(below).Is(role))
            && !top.Skip(1).Any(cell => ofColumns.Any(new Heading(cell).Is));
    }

    /// <summary>A blank stands for a merge with the cell to its left.</summary>
    private static string[] PartsOf(string[] cells, int column)
    {
        string own = cells.Take(column + 1).Skip(1).LastOrDefault(cell => cell.Length > 0, "");
        return Axes.Any(new Heading(cells[0]).Is) ? [cells[0], own] : [own];
    }
}
