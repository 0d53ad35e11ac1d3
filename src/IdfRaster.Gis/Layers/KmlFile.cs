using System.Xml;
using System.Xml.Linq;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal;

namespace IdfRaster.Gis.Layers;

/// <summary>
/// Opens what GDAL would open without its fields: a KML where LIBKML is missing, and any KMZ, in which LIBKML misses the schemas.
/// </summary>
internal static class KmlFile
{
    public const string Format = "KML";

    public static bool IsLeftToUs(string path) =>
        HasExtension(path, ".kmz") || (HasExtension(path, ".kml") && !GdalLibrary.HasDriver("LIBKML"));

    /// <summary>Its documents and folders, each before those inside it. A file that is no KML has none.</summary>
    /// <param name="path">A path that GDAL can open, which may be inside a zip archive.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="XmlException">It is not well formed.</exception>
    public static List<KmlFolder> Open(string path, string name)
    {
        var roots = HasExtension(path, ".kmz") ? LoadArchive(path, name) : [Load(path, name)];
        return [.. roots.Where(root => root.Name.LocalName is "kml" or "Document" or "Folder")
            .SelectMany(root => root.DescendantsAndSelf())
            .Where(element => element.Name.LocalName is "Document" or "Folder" || element.Children("Placemark").Any())
            .Select(folder => new KmlFolder(folder, name))];
    }

    /// <summary>KML has had several namespaces, and some files have none.</summary>
    public static IEnumerable<XElement> Children(this XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);

    public static IEnumerable<XElement> Within(this XElement parent, params string[] names) =>
        parent.Descendants().Where(element => names.Contains(element.Name.LocalName));

    /// <summary>An element's content. A description may hold HTML that was not escaped, which is kept.</summary>
    public static string Text(this XElement? element) => string.Concat((element?.Nodes() ?? [])
        .Select(node => node is XText text ? text.Value : node.ToString(SaveOptions.DisableFormatting))).Trim();

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The main document, then those that it links to inside the archive. No other link is followed.</summary>
    private static List<XElement> LoadArchive(string path, string name)
    {
        var unread = Dataset.ListArchive(path).Distinct()
            .Where(member => HasExtension(member, ".kml") && !Path.GetFileName(member).StartsWith("._", StringComparison.Ordinal))
            .OrderBy(member => member.Count(letter => letter == '/'))
            .ThenBy(member => Path.GetFileName(member) != "doc.kml")
            .ToList();
        var roots = new List<XElement>();
        var pending = new Queue<string>(unread.Take(1));
        while (pending.TryDequeue(out string? member))
        {
            if (!unread.Remove(member))
            {
                continue;
            }

            var root = Load(member, name);
            roots.Add(root);
            foreach (var link in root.Within("NetworkLink").SelectMany(link => link.Within("href")))
            {
                pending.Enqueue(Beside(member, link.Text()));
                pending.Enqueue(Beside(member, Uri.UnescapeDataString(link.Text())));
            }
        }

        return roots;
    }

    private static string Beside(string member, string link)
    {
        var steps = member.Split('/').SkipLast(1).ToList();
        foreach (string step in link.Split('/', '\\').Where(step => step != "."))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    private static XElement Load(string path, string name)
    {
        using var text = new StringReader(TextFile.Decode(Dataset.ReadBytes(path, name), name).TrimStart());
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
        using var reader = XmlReader.Create(text, settings, new XmlParserContext(null, new AnyPrefix(), null, XmlSpace.None));
        return XElement.Load(reader);
    }

    /// <summary>Exported files often use a prefix, such as xsi or gx, that they never declare.</summary>
    private sealed class AnyPrefix() : XmlNamespaceManager(new NameTable())
    {
        public override string LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? "urn:" + prefix;
    }
}
