namespace IdfRaster.Grids;

/// <summary>Neighbouring cells of one row of a tile.</summary>
internal readonly record struct Run(short Row, short Column, short Length)
{
    /// <summary>The first cell's index in a tile's buffer.</summary>
    public int Offset => (Row * Tile.Side) + Column;
}
