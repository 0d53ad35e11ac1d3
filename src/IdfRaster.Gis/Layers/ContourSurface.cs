using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gdal;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace IdfRaster.Gis.Layers;

/// <summary>A raster's values in memory, with nodata, mask and scale resolved, for GDAL to trace contours on.</summary>
internal sealed class ContourSurface : IDisposable
{
    /// <summary>2 GB of memory.</summary>
    private const long MostCells = 500_000_000;

    private readonly ContourTracer tracer;
    private readonly CancellationToken cancellation;

    public ContourSurface(RasterLayer layer, CancellationToken cancellation)
    {
        if (layer.All.Cells > MostCells)
        {
            throw new InputException(LayerFileMessages.TooLargeForContours(layer.Name, layer.All.Cells, MostCells));
        }

        this.cancellation = cancellation;
        tracer = new ContourTracer(layer.Name, layer.All, layer.GeoTransform, layer.Crs);
        try
        {
            var (least, most) = layer.ReadAll((tile, values) => tracer.Write(tile, values), cancellation)
                ?? throw new InputException(LayerFileMessages.NoData(layer.Name));

            // The tracer holds Float32.
            Range = new Interval((float)least, (float)most);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The least and the greatest value.</summary>
    public Interval Range { get; }

    /// <summary>Each line, with its level, from the lowest level up.</summary>
    public IEnumerable<(double Level, Geometry Line)> Lines(double[] levels) =>
        tracer.Lines(levels, cancellation).Where(line => line.Shape.Length > 0).OrderBy(line => line.Level);

    /// <summary>Each band's shape, with the number of levels below it.</summary>
    public IEnumerable<(int Index, Geometry Shape)> Bands(double[] levels)
    {
        // From GDAL 3.10 there are bands only between the levels given, so there is one beyond each end.
        var bands = tracer.Polygons([Range.Least - 1, .. levels, Range.Most + 1], cancellation);
        return bands.GroupBy(band => levels.Count(level => level < band.Level))
            .Select(band => (Index: band.Key, Shape: Valid(band.Select(part => part.Shape))))
            .Where(band => !band.Shape.IsEmpty)
            .OrderBy(band => band.Index);
    }

    public void Dispose() => tracer.Dispose();

    /// <summary>GDAL's rings touch themselves where cells meet at a corner.</summary>
    private static Geometry Valid(IEnumerable<Geometry> parts)
    {
        Geometry shape = new MultiPolygon([.. parts.SelectMany(PolygonExtracter.GetPolygons).Cast<Polygon>()]);
        return shape.IsValid
            ? shape
            : new MultiPolygon([.. PolygonExtracter.GetPolygons(GeometryFixer.Fix(shape)).Cast<Polygon>()]);
    }
}
