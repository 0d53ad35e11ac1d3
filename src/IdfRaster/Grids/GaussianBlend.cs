using System.Buffers;
using System.Collections.Concurrent;

namespace IdfRaster.Grids;

/// <summary>
/// The mean of zones' values around a place, weighted by a Gaussian in true distance, over the ground that zones cover.
/// It is worked out at nodes a quarter of a deviation apart, on a lattice of its own, and read between them. So a value
/// depends on its place alone, whatever grid asks for it. Threads can share it.
/// </summary>
internal sealed class GaussianBlend
{
    private const int NodesPerDeviation = 4;

    /// <summary>Beyond so many deviations lies 0.003 % of the weight.</summary>
    private const int Deviations = 4;

    private const int CellsPerNode = BlendNodes.CellsPerNode;
    private const int NodesPerTile = Tile.Side / CellsPerNode;
    private const int NodesPerBlock = 4;
    private const int RowsReached = Deviations * NodesPerDeviation;

    /// <summary>Meridians crowd toward a pole. Past this latitude they are taken to run side by side.</summary>
    private const double MostLatitude = 85;

    /// <summary>Tiles are worked out again once this many are held, which keeps each store under 40 MB.</summary>
    private const int MostTilesKept = 2048;

    private readonly Action<Grid, Window, float[]> burn;
    private readonly double west;
    private readonly double north;

    /// <summary>The degrees between nodes.</summary>
    private readonly double step;

    private readonly Grid cells;
    private readonly BorderBlocks borders;
    private readonly ConcurrentDictionary<(int Across, int Down), BlendNodes> covers = new();
    private readonly ConcurrentDictionary<(int Across, int Down), BlendNodes> blurs = new();

    /// <param name="footprint">The zones' extent, in WGS 84 degrees.</param>
    /// <param name="kilometres">The Gaussian's standard deviation.</param>
    /// <param name="burn">Fills a tile of a grid in degrees with the zones' values, and with NaN between them.</param>
    /// <param name="rings">The zones' borders, in degrees.</param>
    public GaussianBlend(
        Extent footprint, double kilometres, Action<Grid, Window, float[]> burn, IEnumerable<(double[] X, double[] Y)> rings)
    {
        this.burn = burn;
        step = double.RadiansToDegrees(kilometres / EarthPoint.EarthRadius) / NodesPerDeviation;

        // The margin lets zones on the far side of the 180th meridian count.
        double tile = step * NodesPerTile;
        double margin = step * ColumnsReached(Math.Max(footprint.North, -footprint.South));
        west = Math.Floor((footprint.West - margin) / tile) * tile;
        north = (Math.Ceiling(footprint.North / tile) + 1) * tile;
        int across = (int)Math.Ceiling((footprint.East + margin - west) / tile);
        int down = (int)Math.Ceiling((north - footprint.South) / tile) + 1;
        cells = new Grid(west, north, step / CellsPerNode, step / CellsPerNode, across * Tile.Side, down * Tile.Side);
        borders = new BorderBlocks(rings.Select(ring => (
            Array.ConvertAll(ring.X, longitude => ColumnOf(longitude) / NodesPerBlock),
            Array.ConvertAll(ring.Y, latitude => RowOf(latitude) / NodesPerBlock))));
    }

    /// <summary>Replaces each zone's own value with the blended one. A place that no zone covers stays NaN.</summary>
    public void Apply(ReadOnlySpan<double> longitudes, ReadOnlySpan<double> latitudes, Span<float> values)
    {
        (int, int) lastTile = (int.MinValue, 0);
        (int, int) lastBlock = lastTile;
        BlendNodes? blur = null;
        bool isNearBorder = false;
        for (int i = 0; i < values.Length; i++)
        {
            if (float.IsNaN(values[i]))
            {
                continue;
            }

            double longitude = Math.Abs(longitudes[i]) <= 180 ? longitudes[i] : Math.IEEERemainder(longitudes[i], 360);
            double column = ColumnOf(longitude);
            double row = RowOf(latitudes[i]);
            var block = ((int)Math.Floor(column / NodesPerBlock), (int)Math.Floor(row / NodesPerBlock));
            isNearBorder = block == lastBlock ? isNearBorder : IsNearBorder(block);
            lastBlock = block;
            if (!isNearBorder)
            {
                continue;
            }

            var tile = (Across: (int)Math.Floor(column / NodesPerTile), Down: (int)Math.Floor(row / NodesPerTile));
            if (tile != lastTile)
            {
                blur = Kept(blurs, tile, Blur);
                lastTile = tile;
            }

            // A zone too small to hold a fine cell, with no other in reach, keeps its own value.
            double mean = blur!.MeanAt(column - (tile.Across * NodesPerTile), row - (tile.Down * NodesPerTile));
            values[i] = double.IsNaN(mean) ? values[i] : (float)mean;
        }
    }

    private static BlendNodes Kept(
        ConcurrentDictionary<(int, int), BlendNodes> store, (int Across, int Down) tile, Func<int, int, BlendNodes> workOut)
    {
        if (store.TryGetValue(tile, out var nodes))
        {
            return nodes;
        }

        if (store.Count >= MostTilesKept)
        {
            store.Clear();
        }

        return store[tile] = workOut(tile.Across, tile.Down);
    }

    /// <summary>How much shorter a degree of longitude is than one of latitude.</summary>
    private static double Narrowing(double latitude) =>
        Math.Cos(double.DegreesToRadians(Math.Min(Math.Abs(latitude), MostLatitude)));

    private static int ColumnsReached(double latitude) => (int)Math.Ceiling(RowsReached / Narrowing(latitude));

    /// <summary>The weights of the nodes from -reach to reach, when they are this many deviations apart.</summary>
    private static double[] Kernel(int reach, double spacing)
    {
        double[] weights = new double[(2 * reach) + 1];
        for (int i = 0; i < weights.Length; i++)
        {
            double deviations = (i - reach) * spacing;
            weights[i] = spacing * Math.Exp(-deviations * deviations / 2);
        }

        return weights;
    }

    private static int FloorDivide(int node) => (int)Math.Floor((double)node / NodesPerTile);

    private double ColumnOf(double longitude) => ((longitude - west) / step) - 0.5;

    private double RowOf(double latitude) => ((north - latitude) / step) - 0.5;

    /// <summary>Elsewhere the mean is the zone's own value. It is read between nodes, each of which covers some ground.</summary>
    private bool IsNearBorder((int Column, int Row) block)
    {
        const double Spare = 1.5;
        double poleward = Math.Abs(north - (block.Row * NodesPerBlock * step)) + (NodesPerTile * step);
        return borders.AnyNear(block, (ColumnsReached(poleward) + Spare) / NodesPerBlock, (RowsReached + Spare) / NodesPerBlock);
    }

    /// <summary>For each node of a tile, how many fine cells zones cover, and the sum of their values.</summary>
    private BlendNodes Cover(int across, int down)
    {
        var cover = new BlendNodes(NodesPerTile, NodesPerTile);
        if (across < 0 || down < 0 || across >= cells.Width / Tile.Side || down >= cells.Height / Tile.Side)
        {
            return cover;
        }

        const int HalfATile = NodesPerTile / NodesPerBlock / 2;
        var tile = cells.All.TileAt(across, down, Tile.Side);
        float[] values = ArrayPool<float>.Shared.Rent(Tile.Cells);
        if (borders.AnyNear((((2 * across) + 1) * HalfATile, ((2 * down) + 1) * HalfATile), HalfATile, HalfATile))
        {
            burn(cells, tile, values);
            cover.AddTile(values);
        }
        else
        {
            // One cell tells for a tile that no border crosses.
            burn(cells, tile with { Width = 1, Height = 1 }, values);
            cover.Fill(values[0]);
        }

        ArrayPool<float>.Shared.Return(values);
        return cover;
    }

    /// <summary>
    /// A tile's nodes, with one more row and column to read between: blurred along the parallels, then across them.
    /// </summary>
    private BlendNodes Blur(int across, int down)
    {
        const int Side = NodesPerTile + 1;
        var blur = new BlendNodes(Side, Side);
        double[] kernel = Kernel(RowsReached, 1.0 / NodesPerDeviation);
        for (int row = -RowsReached; row < Side + RowsReached; row++)
        {
            var along = BlurAlongParallel(across * NodesPerTile, (down * NodesPerTile) + row, Side);
            for (int target = Math.Max(0, row - RowsReached); target <= Math.Min(Side - 1, row + RowsReached); target++)
            {
                blur.AddToRow(target, along, 0, kernel[row - target + RowsReached]);
            }
        }

        return blur;
    }

    private BlendNodes BlurAlongParallel(int firstColumn, int row, int count)
    {
        double latitude = north - ((row + 0.5) * step);
        int reach = ColumnsReached(latitude);
        var covered = CoverOfRow(firstColumn - reach, row, count + (2 * reach));
        var along = new BlendNodes(count, 1);
        double[] kernel = Kernel(reach, Narrowing(latitude) / NodesPerDeviation);
        for (int shift = 0; shift < kernel.Length; shift++)
        {
            along.AddToRow(0, covered, shift, kernel[shift]);
        }

        return along;
    }

    private BlendNodes CoverOfRow(int firstColumn, int row, int count)
    {
        var line = new BlendNodes(count, 1);
        int down = FloorDivide(row);
        for (int done = 0; done < count;)
        {
            int across = FloorDivide(firstColumn + done);
            int column = firstColumn + done - (across * NodesPerTile);
            int start = ((row - (down * NodesPerTile)) * NodesPerTile) + column;
            int length = Math.Min(count - done, NodesPerTile - column);
            var cover = Kept(covers, (across, down), Cover);
            Array.Copy(cover.Sums, start, line.Sums, done, length);
            Array.Copy(cover.Weights, start, line.Weights, done, length);
            done += length;
        }

        return line;
    }
}
