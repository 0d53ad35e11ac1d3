namespace IdfRaster.Grids;

/// <summary>
/// A polygon laid on a grid, which tells the cells whose centres it holds. It rounds as GDAL's rasterizer does, but
/// in the lattice that a grid shares with its crops: a centre that lies on an edge falls on the same side in every tile
/// and every crop. Unlike GDAL, it gives a centre on a shared level edge to one polygon only.
/// </summary>
internal sealed class Outline
{
    private readonly Window lattice;

    /// <summary>For each row of tiles, the edges that cross it.</summary>
    private readonly Dictionary<int, List<Edge>> bands = [];

    private readonly double left = double.MaxValue;
    private readonly double right = double.MinValue;

    /// <param name="grid">The grid, in the CRS of the rings.</param>
    /// <param name="rings">Closed rings of a valid polygon, shells and holes alike.</param>
    public Outline(Grid grid, IEnumerable<(double[] X, double[] Y)> rings)
    {
        lattice = grid.Lattice;
        foreach (var (x, y) in rings)
        {
            for (int i = 1; i < x.Length; i++)
            {
                var from = (X: grid.LatticeColumn(x[i - 1]), Y: grid.LatticeRow(y[i - 1]));
                var to = (X: grid.LatticeColumn(x[i]), Y: grid.LatticeRow(y[i]));
                left = Math.Min(left, to.X);
                right = Math.Max(right, to.X);
                Add(from.Y < to.Y ? new Edge(from.X, from.Y, to.X, to.Y) : new Edge(to.X, to.Y, from.X, from.Y));
            }
        }
    }

    /// <summary>The cells of one of the grid's tiles that lie inside.</summary>
    public List<Run> RunsIn(Window tile)
    {
        var runs = new List<Run>();
        int firstColumn = lattice.Column + tile.Column;
        if (right < firstColumn || left > firstColumn + tile.Width || !bands.TryGetValue(tile.Row / Tile.Side, out var edges))
        {
            return runs;
        }

        var crossings = Crossings(edges, tile, firstColumn);
        for (int i = 0; i + 1 < crossings.Count; i += 2)
        {
            int length = crossings[i + 1] - crossings[i];
            if (length > 0)
            {
                runs.Add(new Run((short)(crossings[i] >> 16), (short)(crossings[i] & 0xFFFF), (short)length));
            }
        }

        return runs;
    }

    /// <summary>
    /// Where the edges cross each row of centres, in order: the row in the upper 16 bits, the column in the lower.
    /// </summary>
    private List<int> Crossings(List<Edge> edges, Window tile, int firstColumn)
    {
        var crossings = new List<int>();
        int firstRow = lattice.Row + tile.Row;

        // Most crossings lie beside the tile, where all that matters is whether they are an odd number.
        bool[] startsInside = new bool[tile.Height];
        bool[] endsInside = new bool[tile.Height];
        foreach (var edge in edges)
        {
            var (top, bottom) = edge.RowsWithin(firstRow, tile.Height);
            for (int row = top; row < bottom; row++)
            {
                double x =
                    ((firstRow + row + 0.5 - edge.TopY) * (edge.BottomX - edge.TopX) / (edge.BottomY - edge.TopY)) + edge.TopX;
                double column = Math.Floor(x + 0.5) - firstColumn;
                if (column <= 0)
                {
                    startsInside[row] = !startsInside[row];
                }
                else if (column >= tile.Width)
                {
                    endsInside[row] = !endsInside[row];
                }
                else
                {
                    crossings.Add((row << 16) | (int)column);
                }
            }
        }

        for (int row = 0; row < tile.Height; row++)
        {
            if (startsInside[row])
            {
                crossings.Add(row << 16);
            }

            if (endsInside[row])
            {
                crossings.Add((row << 16) | tile.Width);
            }
        }

        crossings.Sort();
        return crossings;
    }

    private void Add(Edge edge)
    {
        var (top, bottom) = edge.RowsWithin(lattice.Row, lattice.Height);
        for (int band = top / Tile.Side; top < bottom && band <= (bottom - 1) / Tile.Side; band++)
        {
            bands.TryAdd(band, []);
            bands[band].Add(edge);
        }
    }

    private readonly record struct Edge(double TopX, double TopY, double BottomX, double BottomY)
    {
        /// <summary>The rows, counted from the first, whose centres have TopY &lt;= y &lt; BottomY.</summary>
        public (int Top, int Bottom) RowsWithin(int first, int count) => (
            (int)Math.Clamp(Math.Ceiling(TopY - 0.5) - first, 0, count),
            (int)Math.Clamp(Math.Ceiling(BottomY - 0.5) - first, 0, count));
    }
}
