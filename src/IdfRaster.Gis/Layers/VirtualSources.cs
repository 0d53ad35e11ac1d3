using System.Xml;
using System.Xml.Linq;
using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Layers;

/// <summary>Checks the files that a VRT names before GDAL sees it, since GDAL may open them at once.</summary>
internal static class VirtualSources
{
    /// <summary>GDAL looks this far into a file for a VRT's first tag.</summary>
    private const int HeadBytes = 1024;

    public static void RequireLocal(string path) => RequireLocal(path, []);

    private static void RequireLocal(string path, HashSet<string> seen)
    {
        if (!seen.Add(path) || !IsVirtual(path))
        {
            return;
        }

        foreach (string source in Sources(path))
        {
            if (LocalPath.IsRemote(source))
            {
                throw new InputException(LayerFileMessages.RemoteSource(path, source));
            }

            RequireLocal(Path.GetFullPath(source, Path.GetDirectoryName(path)!), seen);
            RequireLocal(Path.GetFullPath(source), seen);
        }
    }

    private static bool IsVirtual(string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return false;
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        Span<byte> head = stackalloc byte[HeadBytes];
        head = head[..file.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false)];
        return head.IndexOf("<VRTDataset"u8) >= 0 || head.IndexOf("<OGRVRTDataSource"u8) >= 0;
    }

    /// <summary>GDAL takes a setting from an element or an attribute alike, and its name in any case.</summary>
    private static IEnumerable<string> Sources(string path)
    {
        static bool NamesFile(XName name) => name.LocalName.ToLowerInvariant() is var lower
            && (lower.EndsWith("filename", StringComparison.Ordinal) || lower is "sourcedataset" or "srcdatasource" or "dempath");

        try
        {
            var elements = XDocument.Parse(TextFile.Read(path)).Descendants().ToList();
            return elements.Where(element => NamesFile(element.Name)).Select(element => element.Value)
                .Concat(elements.Attributes().Where(attribute => NamesFile(attribute.Name)).Select(attribute => attribute.Value))
                .Select(source => source.Trim())
                .Where(source => source.Length > 0);
        }
        catch (XmlException error)
        {
            throw new InputException(LayerFileMessages.MalformedVrt(path, SystemFailure.WordsOf(error)), error);
        }
    }
}
