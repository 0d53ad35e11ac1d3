using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Layers;

/// <summary>
/// The one way to open a user's GIS file. A file that holds several layers, bands or variables must say which:
/// <c>zonas.gpkg#convectividad</c>, <c>lluvia.tif#2</c>.
/// </summary>
internal sealed class LayerOpener(string? assumedCrs, WarningLog warnings)
{
    private readonly Crs? assumed = assumedCrs is null ? null : Crs.Parse(assumedCrs, "--assume-crs");

    public WarningLog Warnings => warnings;

    public RasterLayer OpenRaster(string path, string setting) => (RasterLayer)Open(path, setting, LayerKinds.Raster);

    public FeatureLayer OpenFeatures(string path, string setting, LayerKinds kinds = LayerKinds.Polygons) =>
        (FeatureLayer)Open(path, setting, kinds);

    /// <summary>Opens a layer of one of these kinds, for the setting that messages name.</summary>
    public Layer Open(string path, string setting, LayerKinds kinds)
    {
        using var contents = new FileContents(path);
        var entry = contents.Choose(kinds, setting);
        var files = contents.FilesOf(entry);
        if (entry.Band is not { } band)
        {
            var features = FeatureReader.Read(entry.Layers, kinds, path, setting, warnings);
            return new FeatureLayer(path, CrsOf(path, entry.Layers[0].Crs, features.Extent), files, features);
        }

        var dataset = entry.Dataset;
        if (dataset.GeoTransform is not { IsInvertible: true } place || place == new GeoTransform(0, 1, 0, 0, 0, 1))
        {
            throw new InputException(
                $"{path} does not say where its cells are. Georeference it, or put its world file beside it.");
        }

        var crs = CrsOf(path, dataset.Crs, place.ExtentOf(dataset.Width, dataset.Height));
        return new RasterLayer(path, crs, files, contents.Release(dataset), band, place);
    }

    private Crs CrsOf(string path, Crs? stated, Extent extent)
    {
        bool Fits(Crs crs) => crs.IsGeographic ? Longitudes.AreDegrees(extent) : !Longitudes.AreDegrees(extent);

        // GeoJSON and KML claim degrees whatever they hold.
        if (stated is not null && (Fits(stated) || !stated.IsGeographic))
        {
            return stated;
        }

        if (assumed is null)
        {
            throw new InputException(
                (stated is null ? $"{path} states no CRS." : $"{path} claims to be in degrees, but it is not.")
                + $" Its coordinates span {extent}. Name its CRS with --assume-crs, such as --assume-crs "
                + (Longitudes.AreDegrees(extent) ? "EPSG:4326 for degrees." : "EPSG:6372 for Mexico's Lambert projection."));
        }

        if (!Fits(assumed))
        {
            throw new InputException(
                $"--assume-crs {assumed} does not fit {path}: its coordinates span {extent}, which "
                + (assumed.IsGeographic ? "are not degrees." : "look like degrees. Try EPSG:4326."));
        }

        warnings.Add("crs-assumed", $"{Path.GetFileName(path)} states no usable CRS. It was taken to be in {assumed}.");
        return assumed;
    }
}
