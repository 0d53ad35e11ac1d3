using System.Xml.Linq;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Contours;

/// <summary>Fills the polygons of a KML. GDAL's KML driver writes a pen but no brush, and many builds lack LIBKML.</summary>
internal static class KmlFills
{
    /// <summary>Three quarters, so that the ground shows through.</summary>
    private const byte Opacity = 0xC0;

    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    /// <summary>Gives each placemark of a staged file its colour, in their order.</summary>
    public static void Add(string path, IEnumerable<Colour> colours)
    {
        var root = XElement.Parse(File.ReadAllText(path));
        foreach (var (placemark, colour) in root.Descendants(Kml + "Placemark").Zip(colours).ToList())
        {
            var style = placemark.Element(Kml + "Style")!;
            style.Elements(Kml + "PolyStyle").Remove();
            string text = Convert.ToHexStringLower([Opacity, colour.Blue, colour.Green, colour.Red]);
            style.Add(new XElement(Kml + "PolyStyle", new XElement(Kml + "color", text)));
        }

        XmlFile.Save(root, path);
    }
}
