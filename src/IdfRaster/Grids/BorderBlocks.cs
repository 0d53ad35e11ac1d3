namespace IdfRaster.Grids;

/// <summary>The cells of a coarse grid that some rings pass through, to tell quickly whether any ring is near a place.</summary>
internal sealed class BorderBlocks
{
    private readonly HashSet<long> crossed = [];

    /// <param name="rings">In the grid's columns and rows.</param>
    public BorderBlocks(IEnumerable<(double[] X, double[] Y)> rings)
    {
        foreach (var (x, y) in rings)
        {
            for (int end = 1; end < x.Length; end++)
            {
                AddEdge(x[end - 1], y[end - 1], x[end], y[end]);
            }
        }
    }

    /// <summary>False only if every ring stays so many cells away from this one.</summary>
    public bool AnyNear((int Column, int Row) block, double across, double down)
    {
        // An edge is sampled every half cell, so it may pass a quarter of a cell beyond those that were marked.
        int columns = (int)Math.Ceiling(across + 0.25);
        int rows = (int)Math.Ceiling(down + 0.25);
        for (int row = block.Row - rows; row <= block.Row + rows; row++)
        {
            for (int column = block.Column - columns; column <= block.Column + columns; column++)
            {
                if (crossed.Contains(KeyOf(column, row)))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// A number hashes several times as fast as a pair. Two cells that shared one would only seem to be crossed.
    /// </summary>
    private static long KeyOf(int column, int row) => (row * 1_000_003L) + column;

    private void AddEdge(double fromX, double fromY, double toX, double toY)
    {
        int steps = 1 + (int)(2 * Math.Max(Math.Abs(toX - fromX), Math.Abs(toY - fromY)));
        for (int step = 0; step <= steps; step++)
        {
            double along = (double)step / steps;
            crossed.Add(KeyOf((int)Math.Floor(double.Lerp(fromX, toX, along)), (int)Math.Floor(double.Lerp(fromY, toY, along))));
        }
    }
}
