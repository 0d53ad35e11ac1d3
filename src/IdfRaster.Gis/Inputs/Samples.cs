using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using NetTopologySuite.Shape.Fractal;

namespace IdfRaster.Gis.Inputs;

/// <summary>
/// The places at which inputs are read: some cell centres of one tile, or a list of sites. Their coordinates in each
/// input's CRS are worked out once and shared. One thread owns it.
/// </summary>
internal sealed class Samples
{
    private const int SitesAtOnce = 16_384;

    private readonly Dictionary<object, Coordinates> converted = [];
    private readonly Coordinates own;
    private readonly Crs? gridCrs;
    private int version;

    /// <summary>Samples at sites.</summary>
    public Samples(IReadOnlyList<Position> sites)
    {
        Count = sites.Count;
        own = new Coordinates([.. sites.Select(site => site.Longitude)], [.. sites.Select(site => site.Latitude)]);
    }

    /// <summary>Samples on a grid, to be placed by <see cref="MoveTo"/>.</summary>
    public Samples(Grid grid, Crs crs)
    {
        Grid = grid;
        gridCrs = crs;
        own = new Coordinates(new double[Grids.Tile.Cells], new double[Grids.Tile.Cells]);
    }

    /// <remarks>Not looked up until a file needs it, so that numbers alone need no GDAL.</remarks>
    public Crs Crs => gridCrs ?? Crs.Wgs84;

    public int Count { get; private set; }

    /// <summary>Null for sites.</summary>
    public Grid? Grid { get; }

    public Window Tile { get; private set; }

    /// <summary>The cells of the tile that are sampled.</summary>
    public List<Run> Runs { get; } = [];

    /// <summary>
    /// A long list of sites in batches of neighbours, each with its indexes in the list, so that a raster's block is not unpacked
    /// again for each site in it.
    /// </summary>
    public static IEnumerable<(int[] Indexes, Samples Samples)> InBatches(IReadOnlyList<Position> sites)
    {
        static int Step(double degrees) => (int)((degrees + 180) / 360 * ushort.MaxValue);
        return Enumerable.Range(0, sites.Count)
            .OrderBy(site => MortonCode.Encode(Step(sites[site].Longitude), Step(sites[site].Latitude)))
            .Chunk(SitesAtOnce)
            .Select(batch => (batch, new Samples(Array.ConvertAll(batch, site => sites[site]))));
    }

    /// <summary>Moves to the cells that are set in a tile's buffer.</summary>
    public void MoveTo(Window tile, ReadOnlySpan<bool> cells)
    {
        Grids.Tile.FindRuns(cells, Runs);
        Tile = tile;
        Count = 0;
        version++;
        Span<double> centres = stackalloc double[tile.Width];
        for (int column = 0; column < tile.Width; column++)
        {
            centres[column] = Grid!.CentreX(tile.Column + column);
        }

        foreach (var run in Runs)
        {
            centres.Slice(run.Column, run.Length).CopyTo(own.X.AsSpan(Count));
            own.Y.AsSpan(Count, run.Length).Fill(Grid!.CentreY(tile.Row + run.Row));
            Count += run.Length;
        }
    }

    /// <summary>The places in a CRS, with NaN where they have none. The arrays may be longer than <see cref="Count"/>.</summary>
    public (double[] X, double[] Y) In(Crs crs)
    {
        var projection = Projection.Between(Crs, crs);
        if (projection.IsIdentity)
        {
            return (own.X, own.Y);
        }

        if (NeedsUpdate(projection, out var moved))
        {
            own.X.AsSpan(0, Count).CopyTo(moved.X);
            own.Y.AsSpan(0, Count).CopyTo(moved.Y);
            projection.Apply(moved.X.AsSpan(0, Count), moved.Y.AsSpan(0, Count));
        }

        return (moved.X, moved.Y);
    }

    /// <summary>The places on the Earth, with NaN where they have none.</summary>
    public EarthPoint[] Places()
    {
        var (longitudes, latitudes) = In(Crs.Wgs84);
        var places = new EarthPoint[Count];
        for (int i = 0; i < places.Length; i++)
        {
            places[i] = EarthPoint.Of(latitudes[i], longitudes[i]);
        }

        return places;
    }

    /// <summary>The places in a raster's columns and rows, and their extent there.</summary>
    public (double[] Columns, double[] Rows, Extent Cells) In(RasterLayer raster)
    {
        if (NeedsUpdate((raster.Crs.Wkt, raster.GeoTransform, raster.All), out var cells))
        {
            var (x, y) = In(raster.Crs);
            var place = raster.GeoTransform;
            var extent = raster.Extent;
            bool wraps = raster.Crs.IsGeographic;
            for (int i = 0; i < Count; i++)
            {
                (cells.X[i], cells.Y[i]) = place.ToCell(wraps ? Longitudes.Into(extent, x[i]) : x[i], y[i]);
            }

            cells.Extent = Extent.Around(cells.X.AsSpan(0, Count), cells.Y.AsSpan(0, Count));
        }

        return (cells.X, cells.Y, cells.Extent);
    }

    private bool NeedsUpdate(object key, out Coordinates coordinates)
    {
        if (!converted.TryGetValue(key, out coordinates!))
        {
            converted[key] = coordinates = new Coordinates(new double[own.X.Length], new double[own.X.Length]);
        }

        bool stale = coordinates.Version != version;
        coordinates.Version = version;
        return stale;
    }

    private sealed record Coordinates(double[] X, double[] Y)
    {
        public int Version { get; set; } = -1;

        public Extent Extent { get; set; }
    }
}
