using System.Text.Json;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace IdfRaster.Gis.MapSets;

/// <summary>Copies a run's mask beside its layers as GeoJSON, so that the set has its own outlines and area names.</summary>
internal static class MaskFile
{
    /// <summary>About a centimetre.</summary>
    private const int Decimals = 7;

    public static void Write(Mask mask, string path) => Write(mask.Features, mask.Layer.Crs, path);

    public static void Write(IReadOnlyList<Feature> polygons, Crs crs, string path)
    {
        using var file = StagedFile.Create(path);
        using var json = new Utf8JsonWriter(file, JsonText.WriterOptions with { Indented = false });
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteList("features", polygons, feature =>
        {
            json.WriteString("type", "Feature");
            json.WriteStartObject("properties");
            foreach (var (field, value) in feature.Values)
            {
                json.WriteString(field, value);
            }

            json.WriteEndObject();
            WriteShape(json, Shapes.Transform(feature.Shape, crs, Crs.Wgs84));
        });
        json.WriteEndObject();
    }

    private static void WriteShape(Utf8JsonWriter json, Geometry shape)
    {
        json.WriteStartObject("geometry");
        json.WriteString("type", "MultiPolygon");
        json.WriteStartArray("coordinates");
        foreach (var polygon in PolygonExtracter.GetPolygons(shape))
        {
            json.WriteStartArray();
            foreach (var (x, y) in Shapes.Paths(polygon))
            {
                json.WriteStartArray();
                for (int i = 0; i < x.Length; i++)
                {
                    json.WriteStartArray();
                    json.WriteNumberValue(Math.Round(x[i], Decimals));
                    json.WriteNumberValue(Math.Round(y[i], Decimals));
                    json.WriteEndArray();
                }

                json.WriteEndArray();
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
