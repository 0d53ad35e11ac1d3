using System.Security.Cryptography;
using System.Text;

namespace IdfRaster.Gis.Disk;

/// <summary>The SHA-256 of files, as records hold it.</summary>
internal static class Checksum
{
    public static string Of(string path)
    {
        // A pipe, which has no length, would wait for a writer.
        using var stream = new FileInfo(path).Length == 0
            ? Stream.Null
            : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>That of some lines of text.</summary>
    public static string OfTexts(IEnumerable<string> lines) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))));

    /// <summary>Those of some files in a folder, by their names, on every core.</summary>
    public static Dictionary<string, string> Of(string folder, IReadOnlyList<string> names)
    {
        string[] sums = new string[names.Count];
        new Workers(Workers.DefaultThreads, null, CancellationToken.None)
            .Run(Message.Verbatim(""), sums.Length, index => sums[index] = Of(Path.Combine(folder, names[index])));
        return names.Zip(sums).ToDictionary();
    }
}
