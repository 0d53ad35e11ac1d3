using System.Buffers;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Answers;

/// <summary>Some sites' cells on a grid, grouped so that those which share a tile are read together.</summary>
internal sealed class SiteCells(SiteCells.Cell[] cells)
{
    private readonly (Window Window, int[] Sites)[] groups =
    [
        .. from site in Enumerable.Range(0, cells.Length)
           where cells[site] != Cell.None
           group site by (cells[site].Row / Tile.Side, cells[site].Column / Tile.Side) into near
           select (Around([.. near.Select(site => cells[site])]), near.ToArray()),
    ];

    public int Count => cells.Length;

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

    private static Window Around(Cell[] near)
    {
        int left = near.Min(cell => cell.Column);
        int top = near.Min(cell => cell.Row);
        return new Window(left, top, near.Max(cell => cell.Column) - left + 1, near.Max(cell => cell.Row) - top + 1);
    }

    internal readonly record struct Cell(int Column, int Row)
    {
        /// <summary>That of a site off the maps.</summary>
        public static Cell None => new(-1, -1);
    }
}
