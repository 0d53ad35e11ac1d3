using System.IO.Compression;
using System.Text;
using IdfRaster.Text;

namespace IdfRaster.Gis.Disk;

/// <summary>A zip of tables, read as a folder would be: <c>datos.zip/smn/14001.txt</c>. Zipped layers are for GDAL.</summary>
internal static class ZipFolder
{
    /// <summary>Each is found by going through the list of all. Mexico has had some 5,500 gauges.</summary>
    private const int MostFiles = 10_000;

    public static bool IsOne(string path) => path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase) && File.Exists(path);

    /// <summary>The zip that a path leads into, if it does.</summary>
    public static string? Holding(string path)
    {
        string? outer = Path.GetDirectoryName(path);
        while (outer is [_, ..] && !Path.Exists(outer))
        {
            outer = Path.GetDirectoryName(outer);
        }

        return outer is not null && IsOne(outer) ? outer : null;
    }

    /// <summary>The names of its files, with forward slashes. None of them leads out of a folder.</summary>
    public static List<string> Names(string zip) => Read(zip, archive => Members(archive).Select(NameOf).ToList());

    /// <summary>The paths of its files, for a caller that will read them.</summary>
    /// <exception cref="InputException">They are too many or too large.</exception>
    public static List<string> Files(string zip)
    {
        var names = Names(zip);
        if (names.Count > MostFiles)
        {
            throw new InputException(StorageMessages.TooManyZipped(zip, names.Count, MostFiles));
        }

        if (names.CountBy(name => name, LocalPath.Comparer).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new InputException(StorageMessages.ZippedTwice(zip, twice));
        }

        return Read(zip, archive =>
        {
            if (archive.Entries.Any(entry => entry.IsEncrypted))
            {
                throw new InputException(StorageMessages.BadZip(zip));
            }

            using var file = File.OpenRead(zip);
            UnpackedSize.Check(file, zip, _ => true);
            return names.ConvertAll(name => Path.Join([zip, .. name.Split('/')]));
        });
    }

    /// <summary>Writes its files into a new folder, under the same limits.</summary>
    public static string UnpackAll(string zip, string folder)
    {
        Files(zip);
        return Read(zip, archive =>
        {
            foreach (var member in Members(archive))
            {
                string target = Path.Join(folder, NameOf(member));
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                using var packed = member.Open();
                using var file = File.Create(target);
                packed.CopyTo(file);
            }

            return folder;
        });
    }

    /// <summary>What a file of it holds.</summary>
    public static MemoryStream Unpack(string zip, string path) => Read(zip, archive =>
    {
        string name = Path.GetRelativePath(zip, path).Replace('\\', '/');
        var member = archive.Entries.FirstOrDefault(entry => entry.FullName == name)
            ?? Members(archive).FirstOrDefault(entry => NameOf(entry) == name)
            ?? throw new InputException(FileMessages.Missing(path, null));
        if (member.Length > TextFile.MaxBytes)
        {
            string limit = NumberText.Bytes(TextFile.MaxBytes);
            throw new InputException(StorageMessages.UnpacksTooLarge(path, NumberText.Bytes(member.Length), limit));
        }

        using var packed = member.IsEncrypted ? throw new InvalidDataException() : member.Open();
        var bytes = new MemoryStream((int)member.Length);
        packed.CopyTo(bytes);
        bytes.Position = 0;
        return bytes;
    });

    /// <summary>Without its folders, and what macOS adds.</summary>
    private static IEnumerable<ZipArchiveEntry> Members(ZipArchive archive) =>
        archive.Entries.Where(entry => entry.FullName.Split('/', '\\')[^1] is [not '.', ..]);

    private static string NameOf(ZipArchiveEntry member) =>
        string.Join('/', member.FullName.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).Select(PortableName.Of));

    private static T Read<T>(string zip, Func<ZipArchive, T> read)
    {
        try
        {
            using var archive = ZipFile.OpenRead(zip);
            if (!archive.Entries.Any(entry => entry.FullName.Contains('\uFFFD', StringComparison.Ordinal)))
            {
                return read(archive);
            }

            // Explorer writes names in the code page of DOS.
            using var older = ZipFile.Open(zip, ZipArchiveMode.Read, CodePagesEncodingProvider.Instance.GetEncoding(850));
            return read(older);
        }
        catch (InvalidDataException error)
        {
            throw new InputException(StorageMessages.BadZip(zip), error);
        }
    }
}
