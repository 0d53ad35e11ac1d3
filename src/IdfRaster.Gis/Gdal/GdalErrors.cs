using System.Runtime.InteropServices;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal.Native;

namespace IdfRaster.Gis.Gdal;

/// <summary>
/// Collects the failures that GDAL reports on this thread while it is held, and keeps GDAL from printing. Every call
/// into GDAL that can fail runs under one. As a ref struct it cannot be held across an await.
/// </summary>
internal readonly unsafe ref struct GdalErrors : IDisposable
{
    private const int MostKept = 3;

    [ThreadStatic]
    private static List<string>? current;

    private readonly List<string> failures;
    private readonly List<string>? outer;

    private GdalErrors(List<string> failures)
    {
        this.failures = failures;
        outer = current;
        current = failures;
        Cpl.CPLPushErrorHandler(&Collect);
    }

    public bool Any => failures.Count > 0;

    /// <summary>GDAL's own words, if it had any.</summary>
    public Message? Explanation => Any ? GdalMessages.Says(string.Join("; ", failures)) : null;

    public static GdalErrors Watch()
    {
        GdalLibrary.EnsureLoaded();
        return new GdalErrors([]);
    }

    /// <summary>Fails when a step of reading a user's file did.</summary>
    public void CheckRead(bool succeeded, string file)
    {
        if (!succeeded || Any)
        {
            throw new InputException(GdalMessages.Unreadable(file, Explanation));
        }
    }

    /// <summary>Fails when a step of writing did.</summary>
    public void CheckWrite(bool succeeded, string file)
    {
        if (!succeeded || Any)
        {
            throw new WorkFailure(GdalMessages.Unwritable(LocalPath.Final(file), Explanation));
        }
    }

    public void Dispose()
    {
        Cpl.CPLPopErrorHandler();
        current = outer;
    }

    [UnmanagedCallersOnly]
    private static void Collect(int severity, int number, byte* text)
    {
        if (severity >= Cpl.Failure && current is { Count: < MostKept } failures)
        {
            string message = Strings.Borrowed(text).ReplaceLineEndings(" ").TrimEnd('.', ' ');
            if (!failures.Contains(message))
            {
                failures.Add(message);
            }
        }
    }
}
