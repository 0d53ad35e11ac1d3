using System.Runtime.InteropServices;

namespace IdfRaster.Gis.Gdal.Native;

/// <summary>Reading layers, features and geometries: ogr_api.h.</summary>
internal static unsafe partial class Ogr
{
    public const int RealField = 2;
    public const int LittleEndian = 1;

    private const string Lib = GdalLibrary.ImportName;

    [LibraryImport(Lib)]
    public static partial byte* OGR_L_GetName(nint layer);

    [LibraryImport(Lib)]
    public static partial uint OGR_L_GetGeomType(nint layer);

    [LibraryImport(Lib)]
    public static partial nint OGR_L_GetSpatialRef(nint layer);

    [LibraryImport(Lib)]
    public static partial nint OGR_L_GetLayerDefn(nint layer);

    [LibraryImport(Lib)]
    public static partial void OGR_L_ResetReading(nint layer);

    [LibraryImport(Lib)]
    public static partial FeatureHandle OGR_L_GetNextFeature(nint layer);

    [LibraryImport(Lib)]
    public static partial int OGR_FD_GetFieldCount(nint definition);

    [LibraryImport(Lib)]
    public static partial nint OGR_FD_GetFieldDefn(nint definition, int index);

    [LibraryImport(Lib)]
    public static partial byte* OGR_Fld_GetNameRef(nint field);

    [LibraryImport(Lib)]
    public static partial int OGR_Fld_GetType(nint field);

    [LibraryImport(Lib)]
    public static partial void OGR_F_Destroy(nint feature);

    [LibraryImport(Lib)]
    public static partial int OGR_F_IsFieldSetAndNotNull(FeatureHandle feature, int index);

    [LibraryImport(Lib)]
    public static partial byte* OGR_F_GetFieldAsString(FeatureHandle feature, int index);

    [LibraryImport(Lib)]
    public static partial double OGR_F_GetFieldAsDouble(FeatureHandle feature, int index);

    [LibraryImport(Lib)]
    public static partial nint OGR_F_GetGeometryRef(FeatureHandle feature);

    [LibraryImport(Lib)]
    public static partial uint OGR_GT_Flatten(uint type);

    [LibraryImport(Lib)]
    public static partial int OGR_G_IsEmpty(nint geometry);

    [LibraryImport(Lib)]
    public static partial GeometryHandle OGR_G_GetLinearGeometry(nint geometry, double maxDegreesPerStep, nint options);

    [LibraryImport(Lib)]
    public static partial void OGR_G_DestroyGeometry(nint geometry);

    [LibraryImport(Lib)]
    public static partial void OGR_G_FlattenTo2D(GeometryHandle geometry);

    [LibraryImport(Lib)]
    public static partial void OGR_G_CloseRings(GeometryHandle geometry);

    [LibraryImport(Lib)]
    public static partial int OGR_G_WkbSize(GeometryHandle geometry);

    [LibraryImport(Lib)]
    public static partial int OGR_G_ExportToIsoWkb(GeometryHandle geometry, int byteOrder, Span<byte> buffer);
}
