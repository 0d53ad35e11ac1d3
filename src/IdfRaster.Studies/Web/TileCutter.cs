using System.Numerics.Tensors;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;

namespace IdfRaster.Studies.Web;

/// <summary>Is shown a tile of a grid's own cells, row by row, with NaN for no data.</summary>
internal delegate void CellReader(Window tile, ReadOnlySpan<double> values);

/// <summary>Writes the tiles of one layer after another. One thread owns it.</summary>
internal sealed class TileCutter(TilePyramid pyramid, OutputFolder folder)
{
    private readonly TilePacker packer = new();
    private readonly double[] values = new double[Tile.Cells];
    private readonly double[] ratios = new double[Tile.Cells];
    private readonly ushort[] codes = new ushort[2 * Tile.Cells];

    /// <summary>The finest tiles, with those first in which a layer has data.</summary>
    public static List<LevelTile> DataFirst(TilePyramid pyramid, AtlasLayer layer, CancellationToken cancellation)
    {
        double[] buffer = new double[Tile.Cells];
        using var raster = layer.Open();
        return [.. pyramid.TilesOf(pyramid.BaseLevel).OrderBy(tile =>
        {
            cancellation.ThrowIfCancellationRequested();
            return TensorPrimitives.IsNaNAll<double>(tile.Read(raster, buffer));
        })];
    }

    /// <summary>
    /// Writes a layer's tiles that have data. The finest are read in the order given, until all the layer's cells with data
    /// have been found, which spares reading the sea. The reader is shown each that has data.
    /// </summary>
    public TileSet Write(AtlasLayer layer, IEnumerable<LevelTile> finest, CellReader? reader, CancellationToken cancellation)
    {
        var set = TileSet.Of(layer);
        using var raster = layer.Open();
        List<LevelTile> withData = [];
        long found = 0;
        foreach (var tile in finest.TakeWhile(_ => found != layer.Theme.Layer.Cells))
        {
            cancellation.ThrowIfCancellationRequested();
            int count = WriteTile(set, tile, raster, reader);
            if (count > 0)
            {
                found += count;
                withData.Add(tile);
            }
        }

        for (int level = pyramid.BaseLevel + 1; level <= pyramid.TopLevel; level++)
        {
            var names = withData.Select(tile => tile.NameAt(level)).ToHashSet();
            foreach (var tile in pyramid.TilesOf(level).Where(tile => names.Contains(tile.Name)))
            {
                cancellation.ThrowIfCancellationRequested();
                WriteTile(set, tile, raster, null);
            }
        }

        return set;
    }

    /// <summary>
    /// Writes a layer's bounds as their ratios to it, which are smoother than it and serve its intensity too. They are never
    /// drawn, so they need the finest level alone. Each file holds the lower bound's tile and then the upper one's.
    /// </summary>
    public TileSet WriteBounds(AtlasLayer layer, TileSet own, LayerBounds bounds, MapFolder maps, CancellationToken cancellation)
    {
        var set = TileSet.OfBounds(layer);
        using var estimate = layer.Open();
        using var low = maps.Open(bounds.Low);
        using var high = maps.Open(bounds.High);
        foreach (var tile in pyramid.TilesOf(pyramid.BaseLevel).Where(tile => own.Names.Contains(tile.Name)))
        {
            cancellation.ThrowIfCancellationRequested();
            var estimates = tile.Read(estimate, values);
            int count = 0;
            foreach (var (side, raster) in new[] { low, high }.Index())
            {
                var bound = tile.Read(raster, ratios);
                TensorPrimitives.Divide<double>(bound, estimates, bound);
                count += set.Coding.Encode(bound, tile.Width, codes.AsSpan(side * Tile.Cells, Tile.Cells));
            }

            if (count > 0)
            {
                set.Stage(tile.Name, packer.Pack(codes), folder);
            }
        }

        return set;
    }

    /// <summary>Returns how many of its cells have data.</summary>
    private int WriteTile(TileSet set, LevelTile tile, RasterLayer raster, CellReader? reader)
    {
        var read = tile.Read(raster, values);
        var tileCodes = codes.AsSpan(0, Tile.Cells);
        int count = set.Coding.Encode(read, tile.Width, tileCodes);
        if (count > 0)
        {
            reader?.Invoke(tile.Window, read);
            set.Stage(tile.Name, packer.Pack(tileCodes), folder);
        }

        return count;
    }
}
