using System.IO.Compression;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>Reads a .docx as plain XML, without the library that wrote it.</summary>
internal sealed class WordDocument(string path)
{
    public static XNamespace W { get; } = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public XElement Body => field ??= Part("word/document.xml").Element(W + "body")!;

    /// <summary>A line for each paragraph.</summary>
    public string Text => string.Join('\n', Body.Descendants(W + "p").Select(TextOf));

    public XElement Part(string name)
    {
        using var zip = ZipFile.OpenRead(path);
        return XElement.Load(zip.GetEntry(name)!.Open());
    }

    public List<string> InStyle(string style) =>
        [.. Body.Descendants(W + "pStyle").Where(used => used.Attribute(W + "val")!.Value == style)
            .Select(used => TextOf(used.Parent!.Parent!))];

    /// <summary>What the Open XML validator finds, a line each.</summary>
    public string Faults()
    {
        using var package = WordprocessingDocument.Open(path, isEditable: false);
        var errors = new[] { FileFormatVersions.Office2007, FileFormatVersions.Microsoft365 }
            .SelectMany(version => new OpenXmlValidator(version).Validate(package));
        return string.Join('\n', errors.Select(error => $"{error.Path?.XPath}: {error.Description}"));
    }

    /// <summary>The cells of the table whose caption holds this phrase, with the headings first.</summary>
    public string[][] Table(string phrase)
    {
        var table = Body.Elements(W + "tbl")
            .Single(table => TextOf((XElement)table.PreviousNode!).Contains(phrase, StringComparison.Ordinal));
        return [.. table.Elements(W + "tr").Select(row => row.Elements(W + "tc").Select(TextOf).ToArray())];
    }

    private static string TextOf(XElement element) => string.Concat(element.Descendants(W + "t").Select(text => text.Value));
}
