using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Layers;

/// <summary>
/// Limits the unpacked size of vector layers in a zip or a KMZ, since they are read whole. Rasters are read by windows,
/// and shapefiles that are not chosen are not read, so neither counts.
/// </summary>
internal static class ZippedFeatures
{
    private static readonly string[] ParsedOnOpening = [".geojson", ".json", ".kml", ".gml", ".xml"];

    /// <summary>Checks the members that GDAL parses merely to list their layers.</summary>
    public static void CheckBeforeOpening(string path, string name) => Check(path, name, member =>
        ParsedOnOpening.Contains(Path.GetExtension(member), StringComparer.OrdinalIgnoreCase));

    /// <summary>Checks the chosen layer, given the files and folders that GDAL says it is made of.</summary>
    public static void CheckChosen(string path, string name, IReadOnlyList<string> files)
    {
        if (!path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
        {
            Check(path, name, member => true);
            return;
        }

        var inside = files.Select(file => file.Replace('\\', '/').Split(Path.GetFileName(path) + "/", 2)[^1]).ToList();
        Check(path, name, member => inside.Any(part =>
            (member.Replace('\\', '/') + "/").StartsWith(part + "/", StringComparison.Ordinal)));
    }

    private static void Check(string path, string name, Func<string, bool> isRead)
    {
        if (!File.Exists(path))
        {
            return;
        }

        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            Span<byte> start = stackalloc byte[4];
            if (file.CanSeek && UnpackedSize.IsZip(start[..file.Read(start)]))
            {
                UnpackedSize.Check(file, name, isRead);
            }
        }
        catch (InvalidDataException)
        {
            // GDAL says what is wrong with an archive that cannot be opened.
        }
    }
}
