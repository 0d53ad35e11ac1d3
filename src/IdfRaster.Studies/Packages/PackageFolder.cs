using System.IO.Compression;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Packages;

/// <summary>The scratch folder in which a package's files are gathered, to be zipped.</summary>
internal sealed class PackageFolder(string root)
{
    /// <summary>Every entry has this time, so that the same files give the same zip.</summary>
    private static readonly DateTimeOffset FixedTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>Where to write the file that will have this name in the zip.</summary>
    public string PathOf(string name)
    {
        string path = Path.Combine(root, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    public void Zip(string path, CancellationToken cancellation)
    {
        var names = Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(root, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);
        using var file = StagedFile.Create(path);
        using var zip = new ZipArchive(file, ZipArchiveMode.Create);
        foreach (string name in names)
        {
            cancellation.ThrowIfCancellationRequested();
            bool isCompressed = Path.GetExtension(name) is ".tif" or ".docx";
            var entry = zip.CreateEntry(name, isCompressed ? CompressionLevel.NoCompression : CompressionLevel.Optimal);
            entry.LastWriteTime = FixedTime;
            using var source = File.OpenRead(Path.Combine(root, name));
            using var target = entry.Open();
            source.CopyTo(target);
        }
    }
}
