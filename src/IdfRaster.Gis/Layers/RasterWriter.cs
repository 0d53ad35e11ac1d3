using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Gis.Layers;

/// <summary>
/// Writes GeoTIFFs on one grid, one after another, with overviews and exact statistics made in the same pass. Floats
/// have nodata -9999 and averaged overviews. Bytes are codes: their nodata is 255 and their overviews keep the
/// greatest, so that a flag shows at every scale. One thread owns it.
/// </summary>
internal sealed class RasterWriter : IDisposable
{
    public const int ByteNoData = 255;

    private readonly TileCanvas canvas;
    private readonly Grid grid;
    private readonly Crs crs;
    private readonly Format format;
    private readonly float[][] tiles;
    private readonly float[] packed = new float[Tile.Cells];
    private readonly List<Run> runs = [];

    /// <summary>The tiles in which the canvas holds values.</summary>
    private readonly HashSet<(int Level, int Across, int Down)> used = [];

    private bool isCrsChecked;

    public RasterWriter(Grid grid, Crs crs, Format format, string scratchPath)
    {
        this.grid = grid;
        this.crs = crs;
        this.format = format;
        canvas = new TileCanvas(grid, crs, format.Type, format.IsCodes ? ByteNoData : Tile.NoData, scratchPath);
        tiles = [.. Enumerable.Range(0, canvas.TopLevel + 1).Select(_ => new float[Tile.Cells])];
    }

    /// <summary>Gives the runs of a tile's cells that have data, and their values, packed. Returns how many they are.</summary>
    public delegate int PackedSource(Window tile, List<Run> runs, Span<float> values);

    /// <summary>Sets the colours of the codes, from 0, for the layers that are written next.</summary>
    public void SetPalette(IEnumerable<(byte Red, byte Green, byte Blue)> colours) => canvas.SetPalette(colours);

    /// <summary>Writes a layer whose least and greatest values are known.</summary>
    public LayerStatistics Write(
        string path, LayerLabel label, Interval range, PackedSource source, CancellationToken cancellation)
    {
        float least = format.Precision.Round((float)range.Least);
        float most = format.Precision.Round((float)range.Most);
        var statistics = new LayerStatistics(new Interval(least, most));
        Fill(canvas.TopLevel, 0, 0, source, statistics, cancellation);
        var metadata = label.Metadata.Where(item => item.Value is not null).Select(item => $"{item.Key}={item.Value}");
        canvas.Describe(
            label.Description,
            label.Unit,
            [$"TIFFTAG_SOFTWARE={Product.Name} {Product.Version}", .. metadata],
            statistics.Count == 0 ? [] : StatisticsItems(statistics, grid).Select(item => $"{item.Key}={item.Value}"));
        canvas.CopyTo(path, format.Profile == TiffProfile.Cog ? "COG" : "GTiff", CreationOptions(), cancellation);
        RequireCrsKept(path);
        return statistics;
    }

    /// <summary>
    /// Writes a layer from a function that fills a window, row by row, with NaN for no data. It is asked twice.
    /// </summary>
    public LayerStatistics Write(string path, LayerLabel label, Action<Window, Span<float>> read, CancellationToken cancellation)
    {
        float[] cells = new float[Tile.Cells];
        bool[] hasData = new bool[Tile.Cells];
        int Source(Window tile, List<Run> runs, Span<float> values)
        {
            cancellation.ThrowIfCancellationRequested();
            read(tile, cells.AsSpan(0, (int)tile.Cells));
            Array.Clear(hasData);
            int count = 0;
            for (int cell = 0; cell < tile.Cells; cell++)
            {
                if (float.IsFinite(cells[cell]))
                {
                    hasData[(cell / tile.Width * Tile.Side) + (cell % tile.Width)] = true;
                    values[count++] = cells[cell];
                }
            }

            Tile.FindRuns(hasData, runs);
            return count;
        }

        var range = new Interval(float.MaxValue, float.MinValue);
        foreach (int count in grid.All.Tiles(Tile.Side).Select(tile => Source(tile, runs, packed)).Where(count => count > 0))
        {
            var values = packed.AsSpan(0, count);
            range = range.Union(new Interval(TensorPrimitives.Min(values), TensorPrimitives.Max(values)));
        }

        return Write(path, label, range, Source, cancellation);
    }

    /// <summary>Statistics under the names by which GDAL, QGIS and ArcGIS look for them.</summary>
    public static Dictionary<string, string> StatisticsItems(LayerStatistics statistics, Grid grid) => new()
    {
        ["STATISTICS_MINIMUM"] = NumberText.Format(statistics.Range.Least),
        ["STATISTICS_MAXIMUM"] = NumberText.Format(statistics.Range.Most),
        ["STATISTICS_MEAN"] = NumberText.Format(statistics.Mean),
        ["STATISTICS_STDDEV"] = NumberText.Format(statistics.Deviation),
        ["STATISTICS_VALID_PERCENT"] = NumberText.Format(100.0 * statistics.Count / grid.Cells, 6),
    };

    public void Dispose() => canvas.Dispose();

    /// <summary>GDAL puts a CRS that GeoTIFF's keys cannot hold in an .aux.xml, and drops it if those are turned off.</summary>
    private void RequireCrsKept(string path)
    {
        if (isCrsChecked)
        {
            return;
        }

        using var written = Dataset.TryOpen(path, path, vector: false, out _);
        if (written is { Crs: null })
        {
            throw new InputException(CrsMessages.NotStorable(crs.ToString()));
        }

        isCrsChecked = true;
    }

    /// <summary>
    /// With libdeflate, level 2 is both quicker and smaller than level 1, which crawls over empty tiles. Predictor 2
    /// is cheaper than 3.
    /// </summary>
    private string[] CreationOptions() =>
    [
        "COMPRESS=DEFLATE",
        "BIGTIFF=IF_SAFER",
        .. format.Profile == TiffProfile.Cog
            ? (string[])["LEVEL=2", "PREDICTOR=STANDARD", $"BLOCKSIZE={Tile.Side}", "OVERVIEWS=FORCE_USE_EXISTING"]
            : ["ZLEVEL=2", "TILED=YES", "COPY_SRC_OVERVIEWS=YES"],
    ];

    /// <summary>
    /// Fills a tile from the four beneath it, so only one tile a level is ever held. Returns whether it has data.
    /// </summary>
    private bool Fill(
        int level, int across, int down, PackedSource source, LayerStatistics statistics, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var tile = canvas.SizeOf(level).TileAt(across, down, Tile.Side);
        if (tile.Cells == 0)
        {
            return false;
        }

        bool hasData = level == 0 && FillFromSource(tile, source, statistics);
        for (int quarter = 0; level > 0 && quarter < 4; quarter++)
        {
            var (lower, right) = Math.DivRem(quarter, 2);
            if (Fill(level - 1, (2 * across) + right, (2 * down) + lower, source, statistics, cancellation))
            {
                if (!hasData)
                {
                    Array.Fill(tiles[level], Tile.NoData);
                }

                hasData = true;
                int corner = (lower * Tile.Cells / 2) + (right * Tile.Side / 2);
                Tile.Halve(tiles[level - 1], tiles[level].AsSpan(corner), format.IsCodes, format.Precision);
            }
        }

        Store(level, across, down, hasData);
        return hasData;
    }

    private bool FillFromSource(Window tile, PackedSource source, LayerStatistics statistics)
    {
        int count = source(tile, runs, packed);
        if (count == 0)
        {
            return false;
        }

        var precision = format.Precision;
        int vectors = ((count - 1) / Vector<float>.Count) + 1;
        foreach (ref var values in MemoryMarshal.Cast<float, Vector<float>>(packed.AsSpan())[..vectors])
        {
            values = precision.Round(values);
        }

        statistics.Add(packed.AsSpan(0, count));
        if (count < Tile.Cells)
        {
            Array.Fill(tiles[0], Tile.NoData);
        }

        Tile.Unpack<float>(packed, CollectionsMarshal.AsSpan(runs), tiles[0]);
        return true;
    }

    private void Store(int level, int across, int down, bool hasData)
    {
        if (hasData)
        {
            used.Add((level, across, down));
            canvas.Write(level, across, down, tiles[level]);
        }
        else if (used.Remove((level, across, down)))
        {
            Array.Fill(tiles[level], Tile.NoData);
            canvas.Write(level, across, down, tiles[level]);
        }
    }

    /// <summary>How values are stored.</summary>
    internal sealed record Format(CellType Type, Precision Precision, TiffProfile Profile)
    {
        public bool IsCodes => Type == CellType.Byte;
    }
}
