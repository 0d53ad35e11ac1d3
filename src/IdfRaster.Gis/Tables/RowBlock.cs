namespace IdfRaster.Gis.Tables;

/// <summary>Rows that follow each other, held column by column, so that whoever reads one column unpacks no other.</summary>
internal sealed class RowBlock
{
    private readonly Func<object[]>[] columns;
    private readonly int firstLine;

    /// <summary>Null where no line is skipped.</summary>
    private readonly int[]? lines;

    /// <param name="first">How many of the table's rows come before these.</param>
    /// <param name="rows">At least one.</param>
    /// <param name="pack">Whether to save memory, at some cost in time.</param>
    public RowBlock(int first, List<(int Line, object[] Cells)> rows, bool pack)
    {
        First = first;
        Count = rows.Count;
        firstLine = rows[0].Line;
        int[] all = [.. rows.Select(row => row.Line)];
        lines = all.SequenceEqual(Enumerable.Range(firstLine, Count)) ? null : all;
        columns = new Func<object[]>[rows.Max(row => row.Cells.Length)];
        for (int column = 0; column < columns.Length; column++)
        {
            object[] cells = [.. rows.Select(row => column < row.Cells.Length ? row.Cells[column] : "")];
            columns[column] = pack && PackedCells.CanPack(cells) ? new PackedCells(cells).Unpack : Keeping(cells);
        }
    }

    public int First { get; }

    public int Count { get; }

    private static Func<object[]> Keeping(object[] cells) => () => cells;

    /// <summary>The block as one reader sees it. What it unpacks lasts while that reader keeps any of its rows.</summary>
    internal sealed class Opened(RowBlock block)
    {
        private readonly object[]?[] unpacked = new object[block.columns.Length][];

        public int First => block.First;

        /// <summary>That of its widest row.</summary>
        public int Width => unpacked.Length;

        public int LineOf(int row) => block.lines?[row] ?? (block.firstLine + row);

        public object Cell(int row, int column) => column < Width ? (unpacked[column] ??= block.columns[column]())[row] : "";
    }
}
