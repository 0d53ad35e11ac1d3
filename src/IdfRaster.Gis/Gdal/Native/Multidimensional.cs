using System.Runtime.InteropServices;

namespace IdfRaster.Gis.Gdal.Native;

/// <summary>Arrays with named dimensions, as a NetCDF file stores them: gdal.h.</summary>
internal static unsafe partial class Multidimensional
{
    public const int OpenArrays = 0x10;

    private const string Lib = GdalLibrary.ImportName;

    [LibraryImport(Lib)]
    public static partial GroupHandle GDALDatasetGetRootGroup(DatasetHandle dataset);

    [LibraryImport(Lib)]
    public static partial void GDALGroupRelease(nint group);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial ArrayHandle GDALGroupResolveMDArray(GroupHandle group, string name, string start, nint options);

    [LibraryImport(Lib)]
    public static partial void GDALMDArrayRelease(nint array);

    [LibraryImport(Lib)]
    public static partial nint* GDALMDArrayGetDimensions(ArrayHandle array, out nuint count);

    [LibraryImport(Lib)]
    public static partial void GDALReleaseDimensions(nint* dimensions, nuint count);

    [LibraryImport(Lib)]
    public static partial byte* GDALDimensionGetName(nint dimension);

    [LibraryImport(Lib)]
    public static partial ulong GDALDimensionGetSize(nint dimension);

    [LibraryImport(Lib)]
    public static partial ArrayHandle GDALDimensionGetIndexingVariable(nint dimension);

    [LibraryImport(Lib)]
    public static partial ArrayHandle GDALMDArrayGetUnscaled(ArrayHandle array);

    [LibraryImport(Lib)]
    public static partial nuint GDALMDArrayGetDimensionCount(ArrayHandle array);

    [LibraryImport(Lib)]
    public static partial byte* GDALMDArrayGetUnit(ArrayHandle array);

    [LibraryImport(Lib, StringMarshalling = StringMarshalling.Utf8)]
    public static partial AttributeHandle GDALMDArrayGetAttribute(ArrayHandle array, string name);

    [LibraryImport(Lib)]
    public static partial byte* GDALAttributeReadAsString(AttributeHandle attribute);

    [LibraryImport(Lib)]
    public static partial DataTypeHandle GDALAttributeGetDataType(AttributeHandle attribute);

    [LibraryImport(Lib)]
    public static partial CellType GDALExtendedDataTypeGetNumericDataType(DataTypeHandle type);

    [LibraryImport(Lib)]
    public static partial void GDALAttributeRelease(nint attribute);

    [LibraryImport(Lib)]
    public static partial DataTypeHandle GDALExtendedDataTypeCreate(CellType type);

    [LibraryImport(Lib)]
    public static partial void GDALExtendedDataTypeRelease(nint type);

    [LibraryImport(Lib)]
    public static partial int GDALMDArrayRead(
        ArrayHandle array, in ulong start, in nuint count, nint step, nint stride, DataTypeHandle type, double* values,
        nint allocation, nuint allocationSize);

    [LibraryImport(Lib)]
    public static partial DatasetHandle GDALMDArrayAsClassicDataset(ArrayHandle array, nuint columns, nuint rows);
}
