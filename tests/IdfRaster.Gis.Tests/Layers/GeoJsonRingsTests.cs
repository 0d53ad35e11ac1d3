using System.Text;
using IdfRaster.Gis.Layers;

namespace IdfRaster.Gis.Tests.Layers;

/// <summary>A large GeoJSON file must read as GDAL alone reads the same features from a small one.</summary>
public sealed class GeoJsonRingsTests : IDisposable
{
    private const string Features = """
        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::6372"}}, "features": [
        {"type": "Feature", "properties": {"name": "Cañón", "day": "2020-01-31", "box": [[[0, 0], [1, 0], [1, 1], [0, 0]]]},
         "geometry": {"coordinates": [[[2e6, 1e6, 5], [2000900.125, 1e6, 5], [2000900, 1000900, 6], [2e6, 1e6, 5]],
           [[2000700, 1000100], [2000800, 1000100], [2000800, 1000200], [2000700, 1000100]]], "type": "Polygon"}},
        {"type": "Feature", "properties": {"name": "None"}, "geometry": null},
        {"type": "Feature", "properties": {"name": "Open"}, "geometry": {"type": "MultiPolygon", "coordinates": [
          [[[1000, 1000], [1009, 1000], [1009, 1009], [1000, 1009]]],
          [[[3000, 1000], [3009, 1000], [3009, 1009], [3000, 1009], [3000, 1000]]]]}},
        {"type": "Feature", "properties": null,
         "geometry": {"type": "MultiLineString", "coordinates": [[[500, 0], [501, 0], [501, 1], [500, 0]], [[7, 7], [8, 8]]]}},
        {"type": "Feature", "properties": null,
         "geometry": {"type": "MultiPoint", "coordinates": [[600, 0], [601, 0], [601, 1], [600, 0]]}}]}
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Shapes_values_and_CRS_are_the_same()
    {
        string large = Write("large", Features + new string(' ', 1_000_000));
        Assert.NotNull(GeoJsonRings.TakeFrom(large));
        var layer = Open(large + "#large");
        Assert.Equal(Describe(Open(Write("small", Features))), Describe(layer));
        Assert.Equal(4, layer.Features.Count);
        Assert.Equal([large], layer.Files);
    }

    [Fact]
    public void JSON_that_is_not_strict_is_left_to_GDAL()
    {
        string loose = Features.Replace("\"None\"", "NaN", StringComparison.Ordinal);
        string large = Write("large", loose + new string(' ', 1_000_000));
        Assert.Null(GeoJsonRings.TakeFrom(large));
        Assert.Equal(4, Open(large).Features.Count);
    }

    private static FeatureLayer Open(string path) =>
        new LayerOpener(null, new WarningLog()).OpenFeatures(path, Message.Verbatim("mask"), LayerKinds.Features);

    private static string[] Describe(FeatureLayer layer) =>
    [
        layer.Crs.Wkt,
        .. layer.Fields,
        .. layer.Features.Select(feature => $"{feature.Number} {string.Concat(feature.Values)} {feature.Shape.AsText()}"),
    ];

    private string Write(string name, string json)
    {
        File.WriteAllText(folder[$"{name}.geojson"], json, Encoding.UTF8);
        return folder[$"{name}.geojson"];
    }
}
