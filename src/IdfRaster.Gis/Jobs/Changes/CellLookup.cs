using System.Runtime.CompilerServices;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Changes;

/// <summary>
/// For each cell of a window on one grid, the cell of another grid that holds its centre. Where that grid is at least
/// twice as fine, its overviews are used. Threads can share it.
/// </summary>
internal sealed class CellLookup
{
    /// <summary>Every so many cells are projected exactly. Between them a projection is straight to well under a cell.</summary>
    private const int Stride = 16;

    /// <summary>In cells. It settles a centre that lies on an edge, which rounding would send either way.</summary>
    private const double Nudge = 1e-6;

    /// <summary>The rows of the buffer that <see cref="Narrow"/> keeps together.</summary>
    private const int BandRows = 32;

    private readonly int[] indexes;
    private readonly Window source;
    private readonly int bufferWidth;

    /// <summary>How many of the grid's cells lie along each side of one of the buffer's.</summary>
    private readonly int side;

    /// <summary>Whether the overview's cells fit the grid's. If not, GDAL may shift a small window of it by a cell.</summary>
    private readonly bool isEven;

    /// <summary>What is read, one after another, into the buffer.</summary>
    private readonly List<Window> parts = [];

    public CellLookup(Grid target, Window window, Crs targetCrs, Grid grid, Crs crs)
    {
        int across = ((window.Width - 1) / Stride) + 2;
        var nodes = Enumerable.Range(0, across * (((window.Height - 1) / Stride) + 2));
        double[] x = [.. nodes.Select(node => target.CentreX(window.Column + (node % across * Stride)))];
        double[] y = [.. nodes.Select(node => target.CentreY(window.Row + (node / across * Stride)))];
        Projection.Between(targetCrs, crs).Apply(x, y);
        double middle = grid.CentreX(grid.Width / 2);
        var eastings = crs.IsGeographic ? x.Select(longitude => Meridian.Near(longitude, middle)) : x;
        double[] columns = [.. eastings.Select(value => grid.ColumnAt(value) + Nudge)];
        double[] rows = [.. y.Select(value => grid.RowAt(value) + Nudge)];

        var reach = Extent.Around(columns, rows);
        double cellsEach = Math.Min(reach.Width / (across - 1), reach.Height / ((x.Length / across) - 1)) / Stride;
        side = cellsEach >= 2 ? 1 << (int)Math.Log2(cellsEach) : 1;
        source = Aligned(reach, grid, side);
        isEven = grid.Width % side == 0 && grid.Height % side == 0;
        bufferWidth = Reduced(source.Width);
        if (source.Cells > 0)
        {
            parts.Add(source);
        }

        indexes = new int[window.Cells];
        Fill(window, columns, rows, across);
    }

    /// <summary>For each cell of the window, row by row, its place in what <see cref="Read"/> gives, or -1.</summary>
    public Span<int> Indexes => indexes;

    public int BufferLength => parts.Sum(LengthOf);

    /// <summary>Reads the values that the indexes point to, with NaN for no data.</summary>
    public void Read(RasterLayer layer, Span<double> buffer)
    {
        foreach (var part in parts)
        {
            layer.Read(part, buffer[..LengthOf(part)], Reduced(part.Width));
            buffer = buffer[LengthOf(part)..];
        }
    }

    /// <summary>
    /// Reads from now on only the columns that the indexes point to, band by band, and renumbers the indexes to suit. Call it
    /// no more than once, before any reading.
    /// </summary>
    public void Narrow()
    {
        if (!isEven)
        {
            return;
        }

        var bands = UsedBands();
        int[] starts = new int[bands.Length];
        parts.Clear();
        foreach (var (number, band) in bands.Index().Where(entry => entry.Item.Width > 0))
        {
            starts[number] = BufferLength;
            parts.Add(new Window(
                source.Column + (band.Column * side), source.Row + (band.Row * side), band.Width * side, band.Height * side));
        }

        foreach (ref int index in indexes.AsSpan())
        {
            if (index >= 0)
            {
                var (row, column) = Math.DivRem(index, bufferWidth);
                var band = bands[row / BandRows];
                index = starts[row / BandRows] + ((row - band.Row) * band.Width) + column - band.Column;
            }
        }
    }

    /// <summary>The part of the grid that is reached, starting on a multiple of the side, as the overviews' cells do.</summary>
    private static Window Aligned(Extent reach, Grid grid, int side)
    {
        int Edge(double cells, int limit) => (int)Math.Clamp(Math.Floor(cells / side) * side, 0, limit);
        int left = Edge(reach.West, grid.Width);
        int top = Edge(reach.South, grid.Height);
        int right = Edge(reach.East + side, grid.Width);
        int bottom = Edge(reach.North + side, grid.Height);
        return new Window(left, top, Math.Max(0, right - left), Math.Max(0, bottom - top));
    }

    private int Reduced(int cells) => (cells + side - 1) / side;

    private int LengthOf(Window part) => Reduced(part.Width) * Reduced(part.Height);

    /// <summary>For each band of the whole buffer, the part that the indexes point to, which may have no width.</summary>
    private Window[] UsedBands()
    {
        int rows = Reduced(source.Height);
        int[] lefts = [.. Enumerable.Repeat(bufferWidth, (rows + BandRows - 1) / BandRows)];
        int[] rights = new int[lefts.Length];
        foreach (int index in indexes)
        {
            if (index >= 0)
            {
                var (row, column) = Math.DivRem(index, bufferWidth);
                lefts[row / BandRows] = Math.Min(lefts[row / BandRows], column);
                rights[row / BandRows] = Math.Max(rights[row / BandRows], column + 1);
            }
        }

        return [.. lefts.Select((left, band) => new Window(
            left, band * BandRows, Math.Max(0, rights[band] - left), Math.Min(BandRows, rows - (band * BandRows))))];
    }

    private void Fill(Window window, double[] columns, double[] rows, int across)
    {
        for (int row = 0; row < window.Height; row++)
        {
            for (int column = 0; column < window.Width; column++)
            {
                int node = (row / Stride * across) + (column / Stride);
                double right = column % Stride / (double)Stride;
                double down = row % Stride / (double)Stride;
                double x = Between(columns, node, across, right, down) - source.Column;
                double y = Between(rows, node, across, right, down) - source.Row;
                bool isInside = x >= 0 && x < source.Width && y >= 0 && y < source.Height;
                indexes[(row * window.Width) + column] = isInside ? ((int)y / side * bufferWidth) + ((int)x / side) : -1;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Between(double[] values, int node, int across, double right, double down) => double.Lerp(
        double.Lerp(values[node], values[node + 1], right),
        double.Lerp(values[node + across], values[node + across + 1], right),
        down);
}
