using System.IO.Compression;
using System.Xml;

namespace IdfRaster.Gis.Tables;

/// <summary>
/// The XML parts of an xlsx file, and the links between them. Tags are known by their local names alone, so that strict
/// OOXML and prefixed tags read like the rest.
/// </summary>
internal sealed class XlsxPackage
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        CloseInput = true,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);

    public XlsxPackage(byte[] bytes)
    {
        // The archive holds only memory, and must last as long as the sheets that are read from it.
        foreach (var entry in new ZipArchive(new MemoryStream(bytes)).Entries)
        {
            parts.TryAdd(entry.FullName.Replace('\\', '/').TrimStart('/'), entry);
        }
    }

    public bool Has(string part) => parts.ContainsKey(part);

    public long SizeOf(string part) => Entry(part).Length;

    /// <summary>The part that lists the sheets, if there is one.</summary>
    public string? MainPart() =>
        LinksOf("").Where(link => link.Kind == "officeDocument").Select(link => link.Part).Append("xl/workbook.xml")
            .FirstOrDefault(Has);

    /// <summary>Streams a part, and stops at the start of each element.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        using var xml = XmlReader.Create(Entry(part).Open(), Settings);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>The parts that this one refers to. The empty name stands for the whole package.</summary>
    public List<Link> LinksOf(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        string list = $"{folder}_rels/{part[folder.Length..]}.rels";
        if (!Has(list))
        {
            return [];
        }

        return [.. Elements(list).Where(xml => xml.LocalName == "Relationship").Select(xml => new Link(
            xml["Id"], xml["Type"]?.Split('/')[^1], Resolve(folder, xml["Target"] ?? "")))];
    }

    private static string Resolve(string folder, string target)
    {
        var steps = new List<string>();
        string path = target.Replace('\\', '/');
        foreach (string step in (path.StartsWith('/') ? path : folder + path).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "."))
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    private ZipArchiveEntry Entry(string part) =>
        parts.GetValueOrDefault(part) ?? throw new InvalidDataException($"{part} is missing");

    internal sealed record Link(string? Id, string? Kind, string Part);
}
