using System.Text;
using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Storage;

/// <summary>
/// The one way to write a file in a <see cref="StagingFolder"/>. A failure names the result as the user would know it.
/// </summary>
internal static class StagedFile
{
    public static Stream Create(string path) => new BufferedStream(Open(path), 65_536);

    public static void WriteAllText(string path, string text) => WriteAllBytes(path, Encoding.UTF8.GetBytes(text));

    public static void WriteAllBytes(string path, ReadOnlySpan<byte> bytes)
    {
        using var file = Open(path);
        file.Write(bytes);
    }

    public static void Copy(string source, string path)
    {
        using var original = File.OpenRead(source);
        using var file = Create(path);
        original.CopyTo(file);
    }

    private static ReportingStream Open(string path)
    {
        try
        {
            return new ReportingStream(path);
        }
        catch (Exception error) when (SystemFailure.Is(error))
        {
            throw Failure(path, error);
        }
    }

    /// <summary>Create truncates even a new file, which ext4 then flushes as it closes: slow for many tiles.</summary>
    private static FileMode ModeFor(string path) => Path.Exists(path) ? FileMode.Create : FileMode.CreateNew;

    private static WorkFailure Failure(string path, Exception error) =>
        new(StorageMessages.NotWritten(LocalPath.Final(path), SystemFailure.Describe(error)), error);

    /// <summary>It has no buffer, so only a write can fail, and the buffer above it writes through one method.</summary>
    private sealed class ReportingStream(string path)
        : FileStream(path, ModeFor(path), FileAccess.Write, FileShare.None, bufferSize: 0)
    {
        // FileStream sends a derived type's writes of spans here too.
        public override void Write(byte[] buffer, int offset, int count)
        {
            try
            {
                base.Write(buffer, offset, count);
            }
            catch (Exception error) when (SystemFailure.Is(error))
            {
                throw Failure(Name, error);
            }
        }
    }
}
