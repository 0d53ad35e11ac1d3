using System.Xml.Linq;

namespace IdfRaster.Gis.Tables;

/// <summary>Reads the elements of an xlsx file, whichever namespace it gives them.</summary>
internal static class XlsxXml
{
    public static IEnumerable<XElement> Children(this XElement? parent, string name) =>
        parent?.Elements().Where(child => child.Name.LocalName == name) ?? [];

    public static XElement? Child(this XElement? parent, string name) => parent.Children(name).FirstOrDefault();

    public static string? Text(this XElement? element, string attribute) => element?.Attribute(attribute)?.Value;

    /// <summary>Excel writes 1 where LibreOffice writes true.</summary>
    public static bool IsTrue(string? flag) => flag?.Trim().ToLowerInvariant() is "1" or "true";

    /// <summary>The text of a child that holds nothing else.</summary>
    public static string? ChildText(this XElement parent, string name) => parent.Child(name) switch
    {
        { HasElements: true } => throw new InvalidDataException($"There are tags inside <{name}>"),
        var child => child?.Value,
    };
}
