using System.Text.RegularExpressions;
using IdfRaster.Accuracy;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Grids;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Jobs.Comparing;

/// <summary>A folder of rasters that are named as <c>maps</c> names its layers, whoever made them.</summary>
internal sealed partial class DepthRasters
{
    /// <summary>Neighbouring cells say much the same, so a larger grid is thinned to about this many.</summary>
    public const int MostCells = 40_000;

    private readonly LayerOpener opener;
    private readonly Setting setting;
    private readonly List<(string Path, bool IsDepth, Duration Duration, ReturnPeriod Period)> layers;

    public DepthRasters(string folder, Setting setting, LayerOpener opener)
    {
        this.opener = opener;
        this.setting = setting;
        var named =
            from path in Directory.GetFiles(folder).Order(StringComparer.Ordinal)
            let name = LayerName().Match(Path.GetFileName(path))
            where name.Success
            select (
                Path: path,
                IsDepth: name.Groups["depth"].Success,
                Duration: Duration.Parse(name.Groups["duration"].Value.Replace('p', '.')),
                Period: ReturnPeriod.Parse(name.Groups["period"].Value));
        layers = [.. named.OrderBy(layer => !layer.IsDepth).DistinctBy(layer => (layer.Duration, layer.Period))];
        if (layers.Count == 0)
        {
            throw new InputException(ComparisonMessages.NoRasters(setting, folder));
        }

        foreach (var (path, _, duration, period) in layers)
        {
            using var raster = opener.OpenRaster(path, setting);
            StatedRain.RequireEstimate(raster, setting, duration, period);
            MapFolder.Holding(path, opener.Warnings);
            Attribution = Attribution.Over(raster.Attribution);
        }
    }

    public IEnumerable<string> Files => layers.Select(layer => layer.Path);

    /// <summary>What the layers say of themselves.</summary>
    public Attribution Attribution { get; } = Attribution.None;

    /// <summary>The depths at the centres of the first layer's cells.</summary>
    public List<SiteDepths> AtCells(CancellationToken cancellation) =>
        At(Centres(), cancellation).FindAll(site => site.Depths.Count > 0);

    /// <summary>The depths at positions, read bilinearly. One outside the data has none.</summary>
    public List<SiteDepths> At(IReadOnlyList<Position> positions, CancellationToken cancellation)
    {
        List<SiteDepths> sites = [.. positions.Select(position => new SiteDepths(null, position))];
        var samples = new Samples(positions);
        float[] values = new float[positions.Count];
        foreach (var (path, isDepth, duration, period) in layers)
        {
            cancellation.ThrowIfCancellationRequested();
            using var raster = opener.OpenRaster(path, setting);
            double toMillimetres = UnitOf(raster, isDepth) / (isDepth ? 1 : duration.IntensityOf(1));
            var field = new RasterField(setting, raster, new AnyRain(toMillimetres));
            field.Prepare(opener.Warnings, cancellation);
            field.Read(samples, values, new Quality[positions.Count]);
            field.Report(opener.Warnings, PlaceKind.Site);
            foreach (var (site, value) in sites.Zip(values).Where(reading => !float.IsNaN(reading.Second)))
            {
                site.Depths[(duration, period)] = value;
            }
        }

        return sites;
    }

    private static double UnitOf(RasterLayer raster, bool isDepth) => Unit.Parse(raster.Unit) switch
    {
        null => 1,
        var unit when unit.Kind == (isDepth ? UnitKind.Length : UnitKind.Intensity) => unit.Factor,
        _ => throw new InputException(ComparisonMessages.UnitAgainstName(raster.Name, raster.Unit)),
    };

    [GeneratedRegex(@"^((?<depth>depth)|intensity)_(?<duration>\d+(p\d+)?(min|h))_"
        + @"(?<period>T\d+(p\d+)?)\.(tiff?|asc|nc|img|vrt)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LayerName();

    private List<Position> Centres()
    {
        using var raster = opener.OpenRaster(layers[0].Path, setting);
        int stride = (int)Math.Ceiling(Math.Sqrt((double)raster.All.Cells / MostCells));
        var centres = new List<(double X, double Y)>();
        double[] line = new double[raster.All.Width];
        for (int row = Math.Min(stride, raster.All.Height) / 2; row < raster.All.Height; row += stride)
        {
            raster.Read(new Window(0, row, line.Length, 1), line, line.Length);
            for (int column = Math.Min(stride, line.Length) / 2; column < line.Length; column += stride)
            {
                if (line[column] > 0)
                {
                    centres.Add(raster.GeoTransform.ToCoordinates(column + 0.5, row + 0.5));
                }
            }
        }

        if (stride > 1)
        {
            opener.Warnings.Add("cells-thinned", ComparisonMessages.CellsThinned(setting, raster.All.Cells, stride));
        }

        double[] x = [.. centres.Select(centre => centre.X)];
        double[] y = [.. centres.Select(centre => centre.Y)];
        Projection.Between(raster.Crs, Crs.Wgs84).Apply(x, y);
        var onEarth = y.Zip(x, (latitude, longitude) => (latitude, longitude)).Where(centre => Math.Abs(centre.latitude) <= 90);
        List<Position> positions = [.. onEarth.Select(centre => new Position(centre.latitude, centre.longitude))];
        if (positions.Count == 0)
        {
            throw new InputException(ComparisonMessages.EmptyRaster(setting, raster.Name));
        }

        return positions;
    }

    /// <summary>Rain of any duration, for which no usual size can be named.</summary>
    private sealed class AnyRain(double factor) : Measure
    {
        public override Message Noun => ComparisonMessages.DesignRain;

        public override double Factor => factor;

        public override bool IsPossible(double value) => value > 0;

        public override void Judge(Message input, double median, double most, WarningLog warnings)
        {
        }
    }
}
