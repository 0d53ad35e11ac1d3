using System.Xml.Linq;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Packages;

/// <summary>The ways in which ISO 19139 encodes a property: as an object, a text, a number or a code of a list.</summary>
internal static class IsoXml
{
    public static readonly XNamespace Gmd = "http://www.isotc211.org/2005/gmd";
    public static readonly XNamespace Gco = "http://www.isotc211.org/2005/gco";
    public static readonly XNamespace Gml = "http://www.opengis.net/gml/3.2";

    private const string CodeLists = "http://www.isotc211.org/2005/resources/Codelist/gmxCodelists.xml";

    /// <summary>A property that holds one object. The path names the two, and may go on to deeper ones.</summary>
    public static XElement Nested(string path, params object?[] contents)
    {
        string[] names = path.Split('/');
        var innermost = new XElement(Gmd + names[^1], contents);
        return names.SkipLast(1).Reverse().Aggregate(innermost, (inner, name) => new XElement(Gmd + name, inner));
    }

    public static XElement Phrase(string property, string text) => Value(property, "CharacterString", text);

    public static XElement Value(string property, string type, params object?[] contents) =>
        new(Gmd + property, XmlFile.Element(Gco + type, contents));

    public static XElement Code(string property, string list, string value) =>
        new(Gmd + property, XmlFile.Element(Gmd + list, ("codeList", $"{CodeLists}#{list}"), ("codeListValue", value), value));

    /// <summary>A property that the schema asks for, and that nobody gave.</summary>
    public static XElement Missing(string property) => new(Gmd + property, new XAttribute(Gco + "nilReason", "missing"));
}
