using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Gis.Layers;

/// <summary>One band of a raster, with its nodata, mask, scale and offset resolved. Threads can share it.</summary>
internal sealed class RasterLayer : Layer
{
    private readonly Lock gate = new();
    private readonly Dataset dataset;
    private readonly Band band;
    private readonly StoredValues stored;

    public RasterLayer(string name, Crs crs, IReadOnlyList<string> files, PlacedBand placed, StoredValues stored)
        : base(name, crs, files)
    {
        dataset = placed.Dataset;
        band = placed.Band;
        this.stored = stored;
        GeoTransform = placed.Place;
        All = new Window(0, 0, dataset.Width, dataset.Height);
        Extent = placed.Extent;
        Unit = band.Unit.Trim();
        Metadata = dataset.Metadata();
    }

    public GeoTransform GeoTransform { get; }

    public Window All { get; }

    public override Extent Extent { get; }

    /// <summary>The unit that the file states, or nothing.</summary>
    public string Unit { get; }

    /// <summary>The stored value that stands for no data, if the file declares one.</summary>
    public double? NoData => stored.NoData;

    /// <summary>Whether it has a scale or an offset.</summary>
    public bool IsPacked => stored.IsPacked;

    public required BandSubject Subject { get; init; }

    public IReadOnlyDictionary<string, string> Metadata { get; }

    /// <summary>The edge of the mask that it was cut to, where whoever opened it knows of one.</summary>
    public MaskEdge? Edge { get; set; }

    /// <summary>The daily factors that an earlier run recorded in it, if any.</summary>
    public Interval? DailyFactors => Tagged(LayerLabel.DailyFactorKey) is { } most
        ? new Interval(Tagged(LayerLabel.LeastDailyFactorKey) ?? most, most)
        : null;

    public override Attribution Attribution => Attribution.OfMetadata(Metadata);

    /// <summary>Reads values, with NaN for no data. A buffer smaller than the window takes evenly spaced cells.</summary>
    public void Read(Window window, Span<double> values, int bufferWidth)
    {
        lock (gate)
        {
            band.Read(window, values, bufferWidth);
        }

        stored.Unpack(values);
    }

    /// <summary>Reads all its tiles, or some. A tile's values last until the next is read.</summary>
    public IEnumerable<(Window Tile, Memory<double> Values)> ReadTiles(
        IEnumerable<Window>? tiles = null, CancellationToken cancellation = default)
    {
        double[] buffer = new double[Tile.Cells];
        foreach (var tile in tiles ?? All.Tiles(Tile.Side))
        {
            cancellation.ThrowIfCancellationRequested();
            var values = buffer.AsMemory(0, (int)tile.Cells);
            Read(tile, values.Span, tile.Width);
            yield return (tile, values);
        }
    }

    /// <summary>Reads every tile, and gives the least and the greatest value. Null when no cell has data.</summary>
    public Interval? ReadAll(Action<Window, Span<double>>? takeTile, CancellationToken cancellation)
    {
        var (least, most) = Interval.Nothing;
        foreach (var (tile, values) in ReadTiles(cancellation: cancellation))
        {
            foreach (double value in values.Span)
            {
                least = double.MinNumber(least, value);
                most = double.MaxNumber(most, value);
            }

            takeTile?.Invoke(tile, values.Span);
        }

        return least <= most ? new Interval(least, most) : null;
    }

    /// <summary>The number that the file stores for a value.</summary>
    public double Stored(double value) => stored.Pack(value);

    /// <summary>The values of up to 10,000 evenly spaced cells that have data, rising.</summary>
    public double[] Survey()
    {
        int width = Math.Min(All.Width, 100);
        int height = Math.Min(All.Height, 100);
        double[] values = new double[width * height];
        Read(All, values, width);
        values = Array.FindAll(values, value => !double.IsNaN(value));
        Array.Sort(values);
        return values;
    }

    public override void Dispose()
    {
        dataset.Dispose();
        base.Dispose();
    }

    private double? Tagged(string key) =>
        NumberText.TryParse(Metadata.GetValueOrDefault(key, ""), out double number) ? number : null;
}
