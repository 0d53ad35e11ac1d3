using System.Runtime.InteropServices;

namespace IdfRaster.Gis.Gdal.Native;

/// <summary>Writing layers and features: ogr_api.h.</summary>
internal static partial class Ogr
{
    public const int TextField = 4;
    public const int Integer64Field = 12;

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint GDALDatasetCreateLayer(
        DatasetHandle dataset, string name, SpatialReferenceHandle reference, uint geometryType, string?[] options);

    [LibraryImport(Lib)]
    public static partial int OGR_L_StartTransaction(nint layer);

    [LibraryImport(Lib)]
    public static partial int OGR_L_CommitTransaction(nint layer);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial FieldHandle OGR_Fld_Create(string name, int type);

    [LibraryImport(Lib)]
    public static partial void OGR_Fld_Destroy(nint field);

    [LibraryImport(Lib)]
    public static partial int OGR_L_CreateField(nint layer, FieldHandle field, int mayApproximate);

    [LibraryImport(Lib)]
    public static partial FeatureHandle OGR_F_Create(nint definition);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial void OGR_F_SetFieldString(FeatureHandle feature, int index, string value);

    [LibraryImport(Lib)]
    public static partial void OGR_F_SetFieldDouble(FeatureHandle feature, int index, double value);

    [LibraryImport(Lib)]
    public static partial void OGR_F_SetFieldInteger64(FeatureHandle feature, int index, long value);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial void OGR_F_SetStyleString(FeatureHandle feature, string style);

    [LibraryImport(Lib)]
    public static partial int OGR_F_SetGeometry(FeatureHandle feature, GeometryHandle geometry);

    [LibraryImport(Lib)]
    public static partial int OGR_G_CreateFromWkb(
        ReadOnlySpan<byte> wkb, nint reference, out GeometryHandle geometry, int length);

    [LibraryImport(Lib)]
    public static partial int OGR_L_CreateFeature(nint layer, FeatureHandle feature);
}
