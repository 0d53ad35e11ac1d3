using System.Runtime.InteropServices;

namespace IdfRaster.Gis.Gdal.Native;

/// <summary>GDAL's portability layer: cpl_conv.h, cpl_error.h, cpl_http.h and cpl_vsi.h. Strings come back as pointers.</summary>
internal static unsafe partial class Cpl
{
    public const int Failure = 3;

    private const string Lib = GdalLibrary.ImportName;

    [LibraryImport(Lib)]
    public static partial void CPLPushErrorHandler(delegate* unmanaged<int, int, byte*, void> handler);

    [LibraryImport(Lib)]
    public static partial void CPLPopErrorHandler();

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial void CPLSetConfigOption(string key, string? value);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial void CPLSetThreadLocalConfigOption(string key, string? value);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial byte* CPLGetConfigOption(string key, byte* fallback);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial byte* CPLFindFile(string kind, string name);

    [LibraryImport(Lib)]
    public static partial void CPLHTTPSetFetchCallback(
        delegate* unmanaged<nint, nint, nint, nint, nint, nint, nint, void*> fetch, nint userData);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial byte* CPLStrdup(string text);

    [LibraryImport(Lib)]
    public static partial void CSLDestroy(byte** list);

    [LibraryImport(Lib)]
    public static partial void* VSICalloc(nuint count, nuint size);

    [LibraryImport(Lib)]
    public static partial void VSIFree(void* memory);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial byte** VSIReadDirRecursive(string path);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int VSIIngestFile(nint file, string path, out byte* bytes, out ulong size, long mostBytes);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint VSIFileFromMemBuffer(string path, void* bytes, ulong size, int takeOwnership);

    [LibraryImport(Lib)]
    public static partial int VSIFCloseL(nint file);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int VSIRmdirRecursive(string path);

    [LibraryImport(Lib)]
    public static partial nint VSIAllocFilesystemPluginCallbacksStruct();

    [LibraryImport(Lib)]
    public static partial int VSIInstallPluginHandler(byte* prefix, nint callbacks);
}
