using System.Collections;

namespace IdfRaster.Gis.Tables;

/// <summary>
/// The rows of a <see cref="Table"/>, but for those set aside. They are made anew each time that they are gone through, so a
/// reader of long tables should keep their values, and not the rows.
/// </summary>
internal sealed class TableRows : IReadOnlyCollection<Row>
{
    private const int BlockRows = 1024;

    /// <summary>Each row of a block takes the room of its widest.</summary>
    private const int BlockCells = 250_000;

    /// <summary>Most tables have fewer, and would gain nothing from being packed.</summary>
    private const int PlainCells = 250_000;

    private readonly Table table;
    private readonly List<RowBlock> blocks = [];
    private readonly BitArray isAside;

    public TableRows(Table table, IEnumerable<(int Line, object[] Cells)> rows)
    {
        this.table = table;
        long cells = 0;
        foreach (var block in InBlocks(rows))
        {
            cells += block.Sum(row => row.Cells.Length);
            blocks.Add(new RowBlock(Count, block, pack: cells > PlainCells));
            Count += block.Count;
        }

        isAside = new BitArray(Count);
    }

    public int Count { get; private set; }

    /// <summary>From the last to the first, without holding them all as <c>Reverse</c> would.</summary>
    public IEnumerable<Row> FromTheFoot() => Enumerable.Reverse(blocks).SelectMany(block => RowsIn([block]).Reverse());

    /// <summary>Takes rows out, once all are known.</summary>
    /// <returns>Their lines, in order.</returns>
    public int[] Remove(IEnumerable<Row> rows)
    {
        var taken = rows.Select(row => (row.Ordinal, row.Line)).ToList();
        var lines = new List<int>(taken.Count);
        foreach (var (ordinal, line) in taken.Where(row => !isAside[row.Ordinal]))
        {
            isAside[ordinal] = true;
            lines.Add(line);
        }

        Count -= lines.Count;
        lines.Sort();
        return [.. lines];
    }

    public IEnumerator<Row> GetEnumerator() => RowsIn(blocks).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static IEnumerable<List<(int Line, object[] Cells)>> InBlocks(IEnumerable<(int Line, object[] Cells)> rows)
    {
        var block = new List<(int Line, object[] Cells)>();
        long width = 0;
        foreach (var row in rows)
        {
            width = Math.Max(width, row.Cells.Length);
            if (block.Count == BlockRows || block.Count * width > BlockCells)
            {
                yield return block;
                block = [];
                width = row.Cells.Length;
            }

            block.Add(row);
        }

        if (block.Count > 0)
        {
            yield return block;
        }
    }

    private IEnumerable<Row> RowsIn(List<RowBlock> some)
    {
        foreach (var block in some)
        {
            var opened = new RowBlock.Opened(block);
            for (int index = 0; index < block.Count; index++)
            {
                if (!isAside[block.First + index])
                {
                    yield return new Row(table, opened, index);
                }
            }
        }
    }
}
