using System.Runtime.InteropServices;

namespace IdfRaster.Gis.Gdal.Native;

/// <summary>Spatial references and transformations: ogr_srs_api.h.</summary>
internal static unsafe partial class Osr
{
    public const int TraditionalGisOrder = 0;

    private const string Lib = GdalLibrary.ImportName;

    [LibraryImport(Lib)]
    public static partial SpatialReferenceHandle OSRNewSpatialReference(nint wkt);

    [LibraryImport(Lib)]
    public static partial SpatialReferenceHandle OSRClone(nint reference);

    [LibraryImport(Lib)]
    public static partial void OSRRelease(nint reference);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int OSRSetFromUserInput(SpatialReferenceHandle reference, string definition);

    [LibraryImport(Lib)]
    public static partial void OSRSetAxisMappingStrategy(SpatialReferenceHandle reference, int strategy);

    [LibraryImport(Lib)]
    public static partial int OSRDemoteTo2D(SpatialReferenceHandle reference, nint name);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int OSRExportToWktEx(SpatialReferenceHandle reference, out byte* wkt, string?[] options);

    [LibraryImport(Lib)]
    public static partial int OSRIsGeographic(SpatialReferenceHandle reference);

    [LibraryImport(Lib)]
    public static partial int OSRIsProjected(SpatialReferenceHandle reference);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int OSRIsSameEx(SpatialReferenceHandle first, SpatialReferenceHandle second, string?[] options);

    [LibraryImport(Lib)]
    public static partial byte* OSRGetName(SpatialReferenceHandle reference);

    [LibraryImport(Lib)]
    public static partial byte* OSRGetAuthorityName(SpatialReferenceHandle reference, nint node);

    [LibraryImport(Lib)]
    public static partial byte* OSRGetAuthorityCode(SpatialReferenceHandle reference, nint node);

    [LibraryImport(Lib)]
    public static partial double OSRGetLinearUnits(SpatialReferenceHandle reference, nint name);

    [LibraryImport(Lib)]
    public static partial byte** OSRGetPROJSearchPaths();

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial void OSRSetPROJSearchPaths(string?[] paths);

    [LibraryImport(Lib)]
    public static partial void OSRSetPROJEnableNetwork(int enabled);

    [LibraryImport(Lib)]
    public static partial void OSRGetPROJVersion(out int major, out int minor, out int patch);

    [LibraryImport(Lib)]
    public static partial TransformationHandle OCTNewCoordinateTransformation(
        SpatialReferenceHandle from, SpatialReferenceHandle to);

    [LibraryImport(Lib)]
    public static partial void OCTDestroyCoordinateTransformation(nint transformation);

    [LibraryImport(Lib)]
    public static partial int OCTTransformEx(
        TransformationHandle transformation, int count, Span<double> x, Span<double> y, nint z, Span<int> succeeded);
}
