namespace IdfRaster.Grids;

/// <summary>A rectangle of cells, counted from a raster's top left.</summary>
internal readonly record struct Window(int Column, int Row, int Width, int Height)
{
    public long Cells => (long)Width * Height;

    /// <summary>This window cut into squares of a side, row by row. Those at the right and bottom may be smaller.</summary>
    public IEnumerable<Window> Tiles(int side)
    {
        for (int row = 0; row < Height; row += side)
        {
            for (int column = 0; column < Width; column += side)
            {
                yield return new Window(Column + column, Row + row, Math.Min(side, Width - column), Math.Min(side, Height - row));
            }
        }
    }
}
