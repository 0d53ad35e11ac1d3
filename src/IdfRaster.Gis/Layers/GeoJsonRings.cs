using System.Buffers;
using System.Text;
using System.Text.Json;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace IdfRaster.Gis.Layers;

/// <summary>
/// A GeoJSON file's closed rings, taken out before GDAL reads the rest. GDAL parses a whole feature at once, into over 500 bytes
/// a vertex. Each ring leaves a stand-in that holds its number, so fields, CRS and types of shape are still GDAL's to settle.
/// </summary>
internal sealed class GeoJsonRings
{
    /// <summary>GDAL reads a smaller file in a moment.</summary>
    private const int LeastBytes = 1_000_000;

    private const int FewestVertices = 4;

    /// <summary>The y of a stand-in, which no place has.</summary>
    private const double Nowhere = 1e300;

    private readonly List<Coordinate[]> rings = [];
    private readonly ArrayBufferWriter<byte> rest = new();

    /// <exception cref="JsonException">It is not strict JSON.</exception>
    private GeoJsonRings(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        var vertices = new List<Coordinate>();
        int copied = 0;
        bool isInArray = false;
        while (reader.Read())
        {
            int start = (int)reader.TokenStartIndex;
            var ahead = reader;
            if (reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals("properties"))
            {
                reader.Skip();
            }
            else if (isInArray && ReadRing(ref ahead, vertices))
            {
                reader = ahead;
                rest.Write(json[copied..start]);
                Encoding.UTF8.GetBytes(StandIn(rings.Count), rest);
                rings.Add([.. vertices]);
                copied = (int)reader.BytesConsumed;
            }

            // A list of positions that is a member's whole value is a line or points.
            isInArray = reader.TokenType is JsonTokenType.StartArray or JsonTokenType.EndArray;
        }

        rest.Write(json[copied..]);
    }

    /// <summary>The file with the stand-ins.</summary>
    public ReadOnlySpan<byte> Rest => rest.WrittenSpan;

    /// <summary>Null for any other file, and for one that only GDAL can read or find the fault in.</summary>
    public static GeoJsonRings? TakeFrom(string path)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".geojson" or ".json")
            || new FileInfo(path) is not { Exists: true, Length: >= LeastBytes and <= TextFile.MaxBytes })
        {
            return null;
        }

        try
        {
            ReadOnlySpan<byte> json = File.ReadAllBytes(path);
            var mark = Encoding.UTF8.Preamble;
            var taken = new GeoJsonRings(json.StartsWith(mark) ? json[mark.Length..] : json);
            return taken.rings.Count > 0 ? taken : null;
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>A layer of <see cref="Rest"/>, with the rings back in their places.</summary>
    public IFeatureSource PutBack(IFeatureSource layer) => new WholeLayer(layer, this);

    private static string StandIn(int number) =>
        $"[{string.Join(',', Enumerable.Repeat(FormattableString.Invariant($"[{number},{Nowhere}]"), FewestVertices))}]";

    /// <summary>Reads on to the end of the array that starts here, and says whether it is a closed ring.</summary>
    private static bool ReadRing(ref Utf8JsonReader reader, List<Coordinate> vertices)
    {
        vertices.Clear();
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            return false;
        }

        while (reader.Read() && reader.TokenType == JsonTokenType.StartArray)
        {
            if (ReadNumber(ref reader) is not { } x || ReadNumber(ref reader) is not { } y)
            {
                return false;
            }

            vertices.Add(new Coordinate(x, y));
            while (ReadNumber(ref reader) is not null)
            {
                // Shapes are flat, so a height is passed over.
            }

            if (reader.TokenType != JsonTokenType.EndArray)
            {
                return false;
            }
        }

        return reader.TokenType == JsonTokenType.EndArray && vertices.Count >= FewestVertices
            && vertices[0].Equals2D(vertices[^1]);
    }

    private static double? ReadNumber(ref Utf8JsonReader reader) =>
        reader.Read() && reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out double number) ? number : null;

    private Coordinate[] RingFor(Coordinate[] vertices) =>
        vertices is [{ Y: Nowhere, X: >= 0 and var number }, _, _, _] && number < rings.Count ? rings[(int)number] : vertices;

    private sealed class Restoring(GeoJsonRings taken) : GeometryEditor.CoordinateOperation
    {
        public override Coordinate[] Edit(Coordinate[] coordinates, Geometry geometry) => taken.RingFor(coordinates);
    }

    private sealed class WholeLayer(IFeatureSource layer, GeoJsonRings taken) : IFeatureSource
    {
        public string Name => layer.Name;

        public Crs? Crs => layer.Crs;

        public Dimension Dimension => layer.Dimension;

        public (List<string> Fields, List<(Dictionary<string, string> Values, Geometry? Geometry)> Features) Read()
        {
            var (fields, features) = layer.Read();
            var restore = new Restoring(taken);
            return (fields, features.ConvertAll(
                feature => (feature.Values, feature.Geometry is { } shape ? new GeometryEditor().Edit(shape, restore) : null)));
        }
    }
}
