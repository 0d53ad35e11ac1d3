using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Layers;

/// <summary>A band, and where its cells are. A NetCDF's axes settle that; for other formats GDAL does.</summary>
/// <param name="Dataset">The one that was given, or a new one that the caller must close too.</param>
/// <param name="Band">A band of that dataset.</param>
/// <param name="Place">From its cells to eastings and northings.</param>
/// <param name="HasDegreeAxes">Whether its axes say that they are longitude and latitude.</param>
internal sealed record PlacedBand(Dataset Dataset, Band Band, GeoTransform Place, bool HasDegreeAxes)
{
    public Extent Extent => Place.ExtentOf(Dataset.Width, Dataset.Height);

    public static PlacedBand Of(Dataset dataset, Band band, NetCdfVariable? variable, string path)
    {
        var axes = variable?.ReadAxes() ?? [];
        var stated = StatedPlace(dataset);
        if (variable is null || MapAxis.Find(axes, path) is not var (east, north))
        {
            return new(dataset, band, stated ?? throw new InputException(LayerFileMessages.NotGeoreferenced(path)), false);
        }

        bool areDegrees = east.IsDegrees && north.IsDegrees;
        var place = new GeoTransform(east.Edge, east.Step, 0, north.Edge, 0, north.Step);
        bool isUsualOrder = east.Dimension == axes.Count - 1 && north.Dimension == axes.Count - 2;
        if (isUsualOrder && stated is { } own && (!areDegrees || Agree(own, place, dataset)))
        {
            return new(dataset, band, own, areDegrees);
        }

        // Only GDAL knows how it has reconciled kilometres or radians with the CRS, and its bands follow the first dimensions.
        bool areLast = Math.Min(east.Dimension, north.Dimension) == axes.Count - 2;
        if (!areLast || !(areDegrees || HasPlainUnits(east)))
        {
            throw new InputException(LayerFileMessages.UnusableAxes(path, band.Variable, axes.Select(axis => axis.Name)));
        }

        int index = dataset.Bands.Index().First(other => other.Item.Handle == band.Handle).Index;
        var raster = variable.AsRaster(east.Dimension, north.Dimension);
        return new(raster, raster.Bands[index], place, areDegrees);
    }

    private static GeoTransform? StatedPlace(Dataset dataset) =>
        dataset.GeoTransform is { IsInvertible: true } place && place != new GeoTransform(0, 1, 0, 0, 0, 1) ? place : null;

    private static bool HasPlainUnits(MapAxis axis) =>
        axis.Units is "" or "m" or "meter" or "meters" or "metre" or "metres" or "degree" or "degrees";

    /// <summary>GDAL prefers an attribute that cropping leaves stale, and may write longitudes a turn apart.</summary>
    private static bool Agree(GeoTransform stated, GeoTransform ofAxes, Dataset dataset)
    {
        var first = stated.ExtentOf(dataset.Width, dataset.Height);
        var second = ofAxes.ExtentOf(dataset.Width, dataset.Height);
        double across = Math.Abs(Math.IEEERemainder(first.West - second.West, 360)) + Math.Abs(first.Width - second.Width);
        double along = Math.Abs(first.South - second.South) + Math.Abs(first.Height - second.Height);
        return across < MapAxis.Tolerance * ofAxes.CellWidth && along < MapAxis.Tolerance * ofAxes.CellHeight;
    }
}
