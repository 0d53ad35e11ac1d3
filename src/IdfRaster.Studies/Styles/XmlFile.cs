using System.Text;
using System.Xml;
using System.Xml.Linq;
using IdfRaster.Gis.Storage;
using IdfRaster.Text;

namespace IdfRaster.Studies.Styles;

/// <summary>Builds and writes the XML that GIS programs read.</summary>
internal static class XmlFile
{
    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        Indent = true,
        NewLineChars = "\n",
        OmitXmlDeclaration = true,
    };

    /// <summary>An element. A pair among its contents is an attribute; the rest are text or elements.</summary>
    public static XElement Element(XName name, params object?[] contents) => new(name, contents.Select(content => content switch
    {
        System.Runtime.CompilerServices.ITuple and [string key, var value] => new XAttribute(key, Text(value)),
        string or double => Text(content),
        _ => content,
    }));

    /// <summary>Writes a file, after its XML declaration or its document type if it is to have one.</summary>
    public static void Save(XElement root, string path, string prologue = "")
    {
        using var file = StagedFile.Create(path);
        file.Write(Encoding.UTF8.GetBytes(prologue));
        using var writer = XmlWriter.Create(file, Settings);
        root.WriteTo(writer);
        writer.WriteWhitespace("\n");
    }

    private static string Text(object? value) => value switch
    {
        double.PositiveInfinity => "inf",
        double number => NumberText.Format(number),
        _ => Legal($"{value}"),
    };

    /// <summary>XML has no way to hold control characters, which a damaged name may have.</summary>
    public static string Legal(string text) => text.AsSpan().ContainsAnyExceptInRange(' ', '\ud7ff')
        ? string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)))
        : text;
}
