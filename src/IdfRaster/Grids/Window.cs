namespace IdfRaster.Grids;

/// <summary>A rectangle of cells, counted from a raster's top left.</summary>
internal readonly record struct Window(int Column, int Row, int Width, int Height)
{
    public long Cells => (long)Width * Height;

    /// <summary>This window cut into squares of a side, row by row. Those at the right and bottom may be smaller.</summary>
    public IEnumerable<Window> Tiles(int side)
    {
        for (int down = 0; down * side < Height; down++)
        {
            for (int across = 0; across * side < Width; across++)
            {
                yield return TileAt(across, down, side);
            }
        }
    }

    /// <summary>One of the <see cref="Tiles"/>. Past the window's edge it has no cells.</summary>
    public Window TileAt(int across, int down, int side) => new(
        Column + (across * side),
        Row + (down * side),
        Math.Clamp(Width - (across * side), 0, side),
        Math.Clamp(Height - (down * side), 0, side));
}
