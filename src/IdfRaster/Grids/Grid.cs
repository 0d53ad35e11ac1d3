using IdfRaster.Text;

namespace IdfRaster.Grids;

/// <summary>
/// A north-up grid, and all arithmetic between its cells and coordinates. A cropped grid keeps the origin of the grid
/// it was cut from, so a cell's centre is the same number in both, to the last bit.
/// </summary>
internal sealed record Grid
{
    /// <summary>Mexico at 1 arc-second has 7.7 billion.</summary>
    public const double MaxCells = 20e9;

    public const int MaxSide = 1_000_000;

    /// <summary>An edge this near a cell boundary, in cells, lies on it: typed bounds are rounded decimals.</summary>
    private const double EdgeTolerance = 1e-3;

    private readonly double originX;
    private readonly double originY;

    /// <summary>A grid whose top left cell has its outer corner at (west, north).</summary>
    public Grid(double west, double north, double cellWidth, double cellHeight, int width, int height)
    {
        originX = west;
        originY = north;
        CellWidth = cellWidth;
        CellHeight = cellHeight;
        Lattice = new Window(0, 0, width, height);
    }

    public double CellWidth { get; }

    public double CellHeight { get; }

    /// <summary>Where this grid lies, in cells from the origin that it shares with its crops.</summary>
    public Window Lattice { get; private init; }

    public int Width => Lattice.Width;

    public int Height => Lattice.Height;

    public long Cells => Lattice.Cells;

    public Window All => new(0, 0, Width, Height);

    public Extent Extent => new(
        originX + (Lattice.Column * CellWidth),
        originY - ((Lattice.Row + Height) * CellHeight),
        originX + ((Lattice.Column + Width) * CellWidth),
        originY - (Lattice.Row * CellHeight));

    public GeoTransform GeoTransform => new(Extent.West, CellWidth, 0, Extent.North, 0, -CellHeight);

    /// <summary>The cells of this grid's lattice that cover an extent, inside this grid or not.</summary>
    /// <exception cref="InputException">They are more than a grid may have.</exception>
    public Grid Over(Extent extent)
    {
        double left = Math.Floor(((extent.West - originX) / CellWidth) + EdgeTolerance);
        double top = Math.Floor(((originY - extent.North) / CellHeight) + EdgeTolerance);
        double width = Math.Max(1, Math.Ceiling(((extent.East - originX) / CellWidth) - EdgeTolerance) - left);
        double height = Math.Max(1, Math.Ceiling(((originY - extent.South) / CellHeight) - EdgeTolerance) - top);
        if (!(width * height <= MaxCells && Math.Max(width, height) <= MaxSide && Math.Abs(left) + Math.Abs(top) < 1e9))
        {
            string bytes = NumberText.Bytes(4 * width * height);
            throw new InputException(GridLimitMessages.TooLarge(width, height, width * height, bytes, MaxCells, MaxSide));
        }

        return this with { Lattice = new Window((int)left, (int)top, (int)width, (int)height) };
    }

    public double CentreX(int column) => originX + ((Lattice.Column + column + 0.5) * CellWidth);

    public double CentreY(int row) => originY - ((Lattice.Row + row + 0.5) * CellHeight);

    /// <summary>A coordinate in cells from the shared origin, rounded as GDAL's rasterizer rounds it.</summary>
    public double LatticeColumn(double x) => (-originX / CellWidth) + (x * (1 / CellWidth));

    /// <inheritdoc cref="LatticeColumn"/>
    public double LatticeRow(double y) => (originY / CellHeight) + (y * (-1 / CellHeight));

    /// <summary>A coordinate in cells from this grid's left edge. The first cell runs from 0 to 1.</summary>
    public double ColumnAt(double x) => LatticeColumn(x) - Lattice.Column;

    /// <summary>A coordinate in cells from this grid's top edge.</summary>
    public double RowAt(double y) => LatticeRow(y) - Lattice.Row;
}
