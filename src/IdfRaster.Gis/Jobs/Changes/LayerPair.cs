using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Changes;

/// <summary>
/// Reads a layer and its earlier version tile by tile, on the newer one's grid. <paramref name="scale"/> takes the
/// earlier values to the newer ones' unit.
/// </summary>
internal sealed class LayerPair(MapFolder maps, RasterLayer current, MapFolder earlier, RasterLayer previous, double scale)
{
    private readonly double[] now = new double[Tile.Cells];
    private readonly double[] before = new double[Tile.Cells];
    private double[] buffer = [];

    /// <summary>The values of the tile that was read last, row by row.</summary>
    public ReadOnlySpan<double> Now => now;

    /// <inheritdoc cref="Now"/>
    public ReadOnlySpan<double> Before => before;

    /// <summary>
    /// Gives the percent changes of a tile, with NaN where there is none. Returns whether the newer layer has data there.
    /// </summary>
    public bool Read(Window tile, Span<float> percents)
    {
        current.Read(tile, now.AsSpan(0, percents.Length), tile.Width);
        if (!now.AsSpan(0, percents.Length).ContainsAnyExcept(double.NaN))
        {
            percents.Fill(float.NaN);
            return false;
        }

        var lookup = new CellLookup(maps.Grid, tile, maps.Crs, earlier.Grid, earlier.Crs);
        if (buffer.Length < lookup.BufferLength)
        {
            buffer = new double[lookup.BufferLength];
        }

        lookup.Read(previous, buffer);
        var indexes = lookup.Indexes;
        for (int cell = 0; cell < percents.Length; cell++)
        {
            before[cell] = indexes[cell] < 0 ? double.NaN : buffer[indexes[cell]] * scale;
            percents[cell] = (float)ChangeTally.Percent(before[cell], now[cell]);
        }

        return true;
    }
}
