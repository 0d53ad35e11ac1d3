namespace IdfRaster.Gis.Tables;

/// <summary>
/// One way to read a file as rows of cells: a worksheet, or text cut at one separator. A cell is trimmed text or, from
/// a workbook, a <see cref="StoredNumber"/> or a <see cref="BrokenCell"/>.
/// </summary>
/// <param name="Source">What messages call it.</param>
/// <param name="Separator">Null for a worksheet.</param>
/// <param name="Rows">The rows that are not empty, with their line numbers. Those of text are cut again each time.</param>
internal sealed record Sheet(string Source, char? Separator, IEnumerable<(int Line, object[] Cells)> Rows)
{
    /// <summary>A worksheet's merged cells. Each holds its value in its top left cell alone.</summary>
    public IReadOnlyList<MergedCells> Merged { get; init; } = [];

    /// <summary>The cells up to the last that holds anything.</summary>
    public static object[] Trim(object[] cells)
    {
        int count = Array.FindLastIndex(cells, cell => cell is not "") + 1;
        return count == cells.Length ? cells : cells[..count];
    }
}

/// <summary>A number that a workbook holds as a number, with the text it stands for, leading zeros included.</summary>
internal sealed record StoredNumber(double Value, string Text)
{
    public override string ToString() => Text;
}

/// <summary>
/// A block of merged cells. Lines count from 1 as a sheet's rows do, columns from 0, and both ends are included.
/// </summary>
internal readonly record struct MergedCells(int FirstLine, int FirstColumn, int LastLine, int LastColumn);

/// <summary>
/// A workbook's cell that is neither a value nor empty: an error such as #DIV/0!, or a formula saved without its value.
/// </summary>
internal sealed record BrokenCell(string Text, bool IsUnsavedFormula)
{
    public override string ToString() => Text;
}
