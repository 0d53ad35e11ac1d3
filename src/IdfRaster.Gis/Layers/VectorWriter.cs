using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Storage;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace IdfRaster.Gis.Layers;

/// <summary>
/// One layer of features that we write, as a GeoPackage, a Shapefile, GeoJSON or KML. A value is text, a double, a whole
/// number or null, and a field takes its type from its values. GeoJSON and KML are written in WGS 84, as their standards ask.
/// </summary>
internal sealed class VectorWriter(string layerName, Crs crs, params IEnumerable<string> fields)
{
    public const string GeoPackage = "GPKG";
    public const string Shapefile = "ESRI Shapefile";

    private readonly string[] names = [.. fields];
    private readonly List<NewFeature> features = [];

    /// <summary>Text about the whole layer, such as a notice. A GeoPackage and GeoJSON have a place for it.</summary>
    public string? Description { get; init; }

    /// <summary>The field whose text a KML viewer shows beside each feature.</summary>
    public string? LabelField { get; init; }

    public int Count => features.Count;

    /// <summary>Fails unless the file's name asks for a format that is written here.</summary>
    public static void CheckFormat(OutputFile file) => DriverOf(file);

    public void Add(Geometry shape, params object?[] values) => AddStyled(shape, null, values);

    /// <summary>Adds a feature with an OGR style string, such as <c>PEN(c:#204080,w:2px)</c>, which KML keeps.</summary>
    public void AddStyled(Geometry shape, string? style, params object?[] values)
    {
        if (values.Length != names.Length)
        {
            throw new ArgumentException($"{values.Length} values for {names.Length} fields.", nameof(values));
        }

        features.Add(new NewFeature(shape, values, style));
    }

    public void Save(OutputFile file) => Save(file, _ => { });

    /// <summary>
    /// Saves the layer. <paramref name="addCompanions"/> is given its staged path, and may write files beside it.
    /// </summary>
    public void Save(OutputFile file, Action<string> addCompanions)
    {
        string driver = DriverOf(file);
        file.WriteByPath(path =>
        {
            SaveStaged(driver, path);
            addCompanions(path);
        });
    }

    /// <summary>Saves the layer as a file of a set that is being staged.</summary>
    public void SaveStaged(string driver, string path)
    {
        using var file = new VectorFile(driver, path, LabelField);
        AddTo(file);
        file.Close();
    }

    public void AddTo(VectorFile file)
    {
        var storedCrs = file.Driver is "GeoJSON" or "KML" ? Crs.Wgs84 : crs;
        var stored = features.ConvertAll(
            feature => feature with { Shape = AsStored(Shapes.Transform(feature.Shape, crs, storedCrs), file.Driver) });
        file.Add(new NewLayer(layerName, storedCrs, names, stored) { Description = Description });
    }

    private static string DriverOf(OutputFile file) => file.Extension switch
    {
        ".gpkg" => GeoPackage,
        ".shp" => Shapefile,
        ".geojson" or ".json" => "GeoJSON",
        ".kml" => "KML",
        _ => throw new InputException(OutputMessages.NotALayerName(file.Path)),
    };

    /// <summary>GeoJSON may mix types. There a collection of one becomes its part, as GDAL 3.6 alone would make it.</summary>
    private static Geometry AsStored(Geometry shape, string driver)
    {
        var collected = Collected(shape);
        return driver == "GeoJSON" && collected.NumGeometries == 1 ? collected.GetGeometryN(0) : collected;
    }

    /// <summary>A layer holds one type of geometry, so single lines and polygons become collections of one.</summary>
    private static Geometry Collected(Geometry shape) => shape.Dimension switch
    {
        Dimension.Surface => shape.Factory.CreateMultiPolygon([.. PolygonExtracter.GetPolygons(shape).Cast<Polygon>()]),
        Dimension.Curve => shape.Factory.CreateMultiLineString([.. LineStringExtracter.GetLines(shape).Cast<LineString>()]),
        _ => shape,
    };
}
