using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Tables;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Layers;

/// <summary>
/// The one way to open a user's GIS file. A file that holds several layers, bands or variables must say which:
/// <c>zonas.gpkg#convectividad</c>, <c>lluvia.tif#2</c>.
/// </summary>
internal sealed class LayerOpener(string? assumedCrs, WarningLog warnings)
{
    private readonly Crs? assumedForAll = assumedCrs is null ? null : Crs.Parse(assumedCrs, Setting.AssumeCrs);

    private PerFile PerFile { get; init; } = PerFile.None;

    public WarningLog Warnings => warnings;

    /// <summary>
    /// For looking into a file, never for computing from it: when this is set, it is told why a layer has no usable CRS, and
    /// the layer opens with one that means nothing.
    /// </summary>
    public Action<Message>? WithoutCrs { get; init; }

    /// <summary>One that assumes for each file the CRS that the user gave for it, or else the one given for all.</summary>
    public static LayerOpener Of(Choices choices, WarningLog warnings) =>
        new(choices.Get(Setting.AssumeCrs), warnings) { PerFile = choices.Get(Setting.PerFile) };

    public RasterLayer OpenRaster(string path, Message setting) => (RasterLayer)Open(path, setting, LayerKinds.Raster);

    public FeatureLayer OpenFeatures(string path, Message setting, LayerKinds kinds = LayerKinds.Polygons) =>
        (FeatureLayer)Open(path, setting, kinds);

    /// <summary>Opens a layer of one of these kinds, for the setting that messages name.</summary>
    public Layer Open(string path, Message setting, LayerKinds kinds)
    {
        using var contents = new FileContents(path);
        var entry = contents.Choose(kinds, setting);
        var files = contents.FilesOf(entry);
        if (entry is FileContents.FeatureEntry { Layers: var layers })
        {
            var features = FeatureReader.Read(layers, kinds, path, setting, warnings);
            var crs = Settle(() => CrsOf(path, layers[0].Crs, features.Extent));
            return new FeatureLayer(path, crs, files, features);
        }

        var raster = (FileContents.BandEntry)entry;
        var stated = raster.Dataset.Crs;
        using var variable = NetCdfVariable.Of(raster.Dataset, raster.Band);
        var values = new StoredValues(raster.Band, variable);
        var subject = BandSubject.Of(raster.Dataset, raster.Band);
        var placed = PlacedBand.Of(raster.Dataset, raster.Band, variable, path);
        var dataset = contents.Release(placed.Dataset);
        try
        {
            var crs = Settle(() => CrsOf(path, stated, placed));
            return new RasterLayer(path, crs, files, placed, values) { Subject = subject };
        }
        catch
        {
            dataset.Dispose();
            throw;
        }
    }

    private Crs? AssumedFor(string path) =>
        PerFile.Of(path).Get(Setting.AssumeCrs) is { } own ? Crs.Parse(own, Setting.AssumeCrs) : assumedForAll;

    private Crs Settle(Func<Crs> find)
    {
        try
        {
            return find();
        }
        catch (InputException refusal) when (WithoutCrs is not null)
        {
            WithoutCrs(refusal.Text);
            return Crs.Wgs84;
        }
    }

    private Crs CrsOf(string path, Crs? stated, PlacedBand raster)
    {
        if (stated is not null || !raster.HasDegreeAxes)
        {
            return CrsOf(path, stated, raster.Extent);
        }

        var assumed = AssumedFor(path);
        if (assumed is { IsGeographic: false } && Longitudes.AreDegrees(raster.Extent))
        {
            throw new InputException(CrsMessages.AssumedButAxesInDegrees(assumed.ToString(), path));
        }

        // Axes name no datum, so the user's stands.
        bool isOtherDatum = assumed is not null && !assumed.IsSameAs(Crs.Wgs84);
        return CrsOf(path, isOtherDatum ? null : Crs.Wgs84, raster.Extent);
    }

    private Crs CrsOf(string path, Crs? stated, Extent extent)
    {
        bool Fits(Crs crs) => crs.IsGeographic ? Longitudes.AreDegrees(extent) : !Longitudes.AreDegrees(extent);

        // GeoJSON and KML claim degrees whatever they hold.
        if (stated is not null && (Fits(stated) || !stated.IsGeographic))
        {
            return stated;
        }

        string span = extent.ToString();
        if (AssumedFor(path) is not { } assumed)
        {
            var remedy = Longitudes.AreDegrees(extent) ? CrsMessages.AssumeDegrees : CrsMessages.AssumeLambert;
            throw new InputException(
                stated is null ? CrsMessages.NotStated(path, span, remedy) : CrsMessages.ClaimsDegrees(path, span, remedy));
        }

        if (!Fits(assumed))
        {
            throw new InputException(assumed.IsGeographic
                ? CrsMessages.AssumedButNotDegrees(assumed.ToString(), path, span)
                : CrsMessages.AssumedButDegrees(assumed.ToString(), path, span));
        }

        warnings.Add("crs-assumed", TableMessages.Assumed(Path.GetFileName(path), assumed.ToString()));
        return assumed;
    }
}
