using System.Buffers;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Answers;

/// <summary>Some sites' cells on a grid, grouped so that those which share a tile are read together.</summary>
internal sealed class SiteCells
{
    private readonly ArraySegment<Cell> cells;
    private readonly List<(Window Window, List<int> Sites)> groups = [];

    public SiteCells(ArraySegment<Cell> cells)
    {
        this.cells = cells;
        var byTile = new Dictionary<long, List<int>>();
        for (int site = 0; site < cells.Count; site++)
        {
            if (cells[site] != Cell.None)
            {
                long tile = ((long)(cells[site].Row / Tile.Side) << 32) + (cells[site].Column / Tile.Side);
                if (!byTile.TryGetValue(tile, out var near))
                {
                    byTile[tile] = near = [];
                }

                near.Add(site);
            }
        }

        foreach (var near in byTile.Values)
        {
            int left = near.Min(site => cells[site].Column), right = near.Max(site => cells[site].Column);
            int top = near.Min(site => cells[site].Row), bottom = near.Max(site => cells[site].Row);
            groups.Add((new Window(left, top, right - left + 1, bottom - top + 1), near));
        }
    }

    /// <summary>Gives each site its cell's value, or NaN. Maps hold Float32, so nothing is lost.</summary>
    public void Read(RasterLayer raster, Span<float> values)
    {
        values.Fill(float.NaN);
        double[] read = ArrayPool<double>.Shared.Rent(Tile.Cells);
        foreach (var (window, sites) in groups)
        {
            raster.Read(window, read.AsSpan(0, (int)window.Cells), window.Width);
            foreach (int site in sites)
            {
                var (column, row) = cells[site];
                values[site] = (float)read[((row - window.Row) * window.Width) + column - window.Column];
            }
        }

        ArrayPool<double>.Shared.Return(read);
    }

    internal readonly record struct Cell(int Column, int Row)
    {
        /// <summary>That of a site off the maps.</summary>
        public static Cell None => new(-1, -1);
    }
}
