using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal;
using NetTopologySuite.Geometries;

namespace IdfRaster.Gis.Layers;

/// <summary>The placemarks that lie directly in one document or folder of a KML, with the field names of LIBKML.</summary>
internal sealed partial class KmlFolder(XElement folder, string file) : IFeatureSource
{
    private static readonly GeometryFactory Factory = GeometryFactory.Default;

    public string Name => folder.Children("name").FirstOrDefault().Text() is { Length: > 0 } name
        ? name
        : Path.GetFileNameWithoutExtension(file);

    public Crs Crs => Crs.Wgs84;

    public Dimension Dimension => Dimension.Dontcare;

    public (List<string> Fields, List<(Dictionary<string, string> Values, Geometry? Geometry)> Features) Read()
    {
        List<string> fields = ["Name", "description"];
        var known = fields.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var features = new List<(Dictionary<string, string>, Geometry?)>();
        foreach (var placemark in folder.Children("Placemark"))
        {
            var values = new Dictionary<string, string>();
            foreach (var (written, text) in ValuesOf(placemark))
            {
                if (!known.TryGetValue(written, out string? field))
                {
                    field = written;
                    known.Add(field);
                    fields.Add(field);
                }

                if (text.Length > 0)
                {
                    values[field] = text;
                }
            }

            features.Add((values, ShapeOf(placemark, features.Count + 1)));
        }

        return (fields, features);
    }

    private static IEnumerable<(string Field, string Text)> ValuesOf(XElement placemark)
    {
        yield return ("Name", placemark.Children("name").FirstOrDefault().Text());
        yield return ("description", placemark.Children("description").FirstOrDefault().Text());
        foreach (var data in placemark.Children("ExtendedData").SelectMany(extended => extended.Within("Data", "SimpleData")))
        {
            if (data.Attribute("name") is { } field)
            {
                var holder = data.Name.LocalName == "Data" ? data.Children("value").FirstOrDefault() : data;
                yield return (field.Value, holder.Text());
            }
        }
    }

    /// <summary>Null for a ring that bounds a polygon, and for a part with no coordinates.</summary>
    private static Geometry? Part(XElement part)
    {
        if (part.Name.LocalName == "Polygon")
        {
            var holes = Rings(part, "innerBoundaryIs");
            return Rings(part, "outerBoundaryIs") is [var shell, ..] ? Factory.CreatePolygon(shell, holes) : null;
        }

        if (part.Parent!.Name.LocalName is "outerBoundaryIs" or "innerBoundaryIs" || Points(part) is not [_, ..] points)
        {
            return null;
        }

        return part.Name.LocalName == "Point" ? Factory.CreatePoint(points[0]) : Factory.CreateLineString(points);
    }

    private static LinearRing[] Rings(XElement polygon, string side) =>
    [
        .. polygon.Children(side).SelectMany(boundary => boundary.Children("LinearRing"))
            .Select(Points)
            .Where(points => points.Length > 0)
            .Select(points => Factory.CreateLinearRing(points[0].Equals2D(points[^1]) ? points : [.. points, points[0].Copy()])),
    ];

    private static Coordinate[] Points(XElement part)
    {
        string text = SpacedComma().Replace(part.Children("coordinates").FirstOrDefault().Text(), ",");
        return Array.ConvertAll(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), Point);
    }

    /// <summary>Longitude, latitude and perhaps a height. More numbers mean decimal commas, or points run together.</summary>
    private static Coordinate Point(string text)
    {
        static bool IsNumber(string word, out double number) =>
            double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

        string[] words = text.TrimEnd(',').Split(',');
        return words.Length is 2 or 3 && IsNumber(words[0], out double longitude) && IsNumber(words[1], out double latitude)
            ? new Coordinate(longitude, latitude)
            : throw new FormatException($"<coordinates>{text[..Math.Min(text.Length, 60)]}");
    }

    [GeneratedRegex(@"(?<!\s)\s*,\s*")]
    private static partial Regex SpacedComma();

    private GeometryCollection? ShapeOf(XElement placemark, int number)
    {
        try
        {
            var stored = placemark.Within("Point", "LineString", "LinearRing", "Polygon");
            Geometry[] parts = [.. stored.Select(Part).OfType<Geometry>()];
            return parts.Length == 0 ? null : Factory.CreateGeometryCollection(parts);
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            throw new InputException(GdalMessages.UnusableShape(number, file, SystemFailure.WordsOf(error)), error);
        }
    }
}
