using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace IdfRaster.Gis.Tables;

/// <summary>The XML parts of an xlsx file. Tags are known by their local names, so strict OOXML reads like the rest.</summary>
internal sealed class XlsxPackage(byte[] bytes)
{
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Prohibit, CloseInput = true };

    // The archive holds only memory, and must last as long as the tabs that read through it.
    private readonly ILookup<string, ZipArchiveEntry> parts = new ZipArchive(new MemoryStream(bytes)).Entries
        .ToLookup(entry => entry.FullName.Replace('\\', '/').TrimStart('/'), StringComparer.OrdinalIgnoreCase);

    public bool Has(string part) => parts.Contains(part);

    public long SizeOf(string part) => Entry(part).Length;

    /// <summary>Streams a part's elements that have one of these names. A null part has none.</summary>
    public IEnumerable<XElement> Elements(string? part, params string[] names)
    {
        using var xml = part is null ? null : XmlReader.Create(Entry(part).Open(), Settings);
        while (xml is { EOF: false })
        {
            if (xml.NodeType == XmlNodeType.Element && names.Contains(xml.LocalName))
            {
                yield return (XElement)XNode.ReadFrom(xml);
            }
            else
            {
                xml.Read();
            }
        }
    }

    /// <summary>The parts that this one refers to. The empty name stands for the whole package.</summary>
    public List<(string? Id, string? Kind, string Part)> LinksOf(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        string list = $"{folder}_rels/{part[folder.Length..]}.rels";
        string Resolve(string? target) =>
            new Uri(new Uri($"zip://package/{folder}"), target?.Replace('\\', '/')).LocalPath.TrimStart('/');
        return [.. Elements(Has(list) ? list : null, "Relationship").Where(link => link.Text("TargetMode") != "External")
            .Select(link => (link.Text("Id"), link.Text("Type")?.Split('/')[^1], Resolve(link.Text("Target"))))];
    }

    private ZipArchiveEntry Entry(string part) =>
        parts[part].FirstOrDefault() ?? throw new InvalidDataException($"{part} is missing");
}
