using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Storage;

/// <summary>Finds the earlier results that another program holds, since Windows lets nobody replace those.</summary>
internal static class FilesInUse
{
    /// <summary>A virus scanner or a thumbnail holds a file for a moment only.</summary>
    private const int Tries = 4;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);

    /// <exception cref="InputException">Some of these files are held. It names them.</exception>
    public static void RequireNone(IEnumerable<string> paths)
    {
        var held = paths.Where(IsHeld).Order(StringComparer.Ordinal).ToList();
        for (int tried = 1; tried < Tries && held.Count > 0; tried++)
        {
            Thread.Sleep(Pause);
            held = held.FindAll(IsHeld);
        }

        if (held.Count > 0)
        {
            throw new InputException(OutputMessages.InUse(held.Count, held));
        }
    }

    private static bool IsHeld(string path)
    {
        // A link is replaced without touching its target. A pipe, which has no length, would wait for a writer.
        var file = new FileInfo(path);
        if (!file.Exists || file.LinkTarget is not null || (file.Length == 0 && !OperatingSystem.IsWindows()))
        {
            return false;
        }

        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (Exception error) when (SystemFailure.Is(error))
        {
            // A file that we may not read can still be replaced.
            return SystemFailure.IsInUse(error);
        }
    }
}
