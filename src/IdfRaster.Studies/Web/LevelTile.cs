using IdfRaster.Gis.Layers;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Web;

/// <summary>A tile of some level of the pyramid, and the grid's cells that it covers.</summary>
internal sealed record LevelTile(int Level, Window Window)
{
    public int Width => ((Window.Width - 1) >> Level) + 1;

    public string Name => NameAt(Level);

    private int Height => ((Window.Height - 1) >> Level) + 1;

    /// <summary>The name of the tile that holds it, at its own level or a coarser one.</summary>
    public string NameAt(int level) => $"{level}_{Window.Column / (Tile.Side << level)}_{Window.Row / (Tile.Side << level)}";

    /// <summary>Returns the part of the buffer that it filled.</summary>
    public Span<double> Read(RasterLayer raster, double[] buffer)
    {
        var values = buffer.AsSpan(0, Width * Height);
        raster.Read(Window, values, Width);
        return values;
    }
}
