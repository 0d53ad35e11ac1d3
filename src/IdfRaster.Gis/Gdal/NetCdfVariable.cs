using IdfRaster.Gis.Gdal.Native;
using static IdfRaster.Gis.Gdal.Native.Multidimensional;

namespace IdfRaster.Gis.Gdal;

/// <summary>A dimension of a NetCDF variable, with what its coordinate variable says. It may have no coordinates.</summary>
internal sealed record NetCdfAxis(string Name, string Units, string StandardName, string Letter, double[] Coordinates);

/// <summary>
/// A variable as its file stores it. GDAL's multidimensional interface neither flips nor turns an array, whereas what its
/// raster interface does depends on the release and on the attributes.
/// </summary>
internal sealed unsafe class NetCdfVariable : IDisposable
{
    private const string PartPrefix = "NETCDF:";

    private readonly ArrayHandle array;
    private readonly string file;

    private NetCdfVariable(ArrayHandle array, string file)
    {
        this.array = array;
        this.file = file;
    }

    /// <summary>The variable that a band belongs to, or null when the raster is no NetCDF.</summary>
    public static NetCdfVariable? Of(Dataset dataset, Band band)
    {
        if (dataset.Driver != "netCDF")
        {
            return null;
        }

        // A part's address has the variable's groups too.
        string path = dataset.Address;
        string name = band.Variable;
        if (path.StartsWith(PartPrefix, StringComparison.Ordinal))
        {
            int colon = path.LastIndexOf(':');
            name = path[(colon + 1)..].Trim('"');
            path = path[PartPrefix.Length..colon].Trim('"');
        }

        // The array keeps its file open.
        using var errors = GdalErrors.Watch();
        using var arrays = Api.GDALOpenEx(path, OpenArrays, Strings.List("netCDF"), null, 0);
        errors.CheckRead(!arrays.IsInvalid, dataset.Name);
        using var root = GDALDatasetGetRootGroup(arrays);
        errors.CheckRead(!root.IsInvalid, dataset.Name);
        var found = GDALGroupResolveMDArray(root, name, "/", 0);
        errors.CheckRead(!found.IsInvalid, dataset.Name);
        return new NetCdfVariable(found, dataset.Name);
    }

    /// <summary>Its dimensions, the slowest first.</summary>
    public List<NetCdfAxis> ReadAxes()
    {
        using var errors = GdalErrors.Watch();
        nint* dimensions = GDALMDArrayGetDimensions(array, out nuint count);
        try
        {
            return [.. new Span<nint>(dimensions, (int)count).ToArray().Select(ReadAxis)];
        }
        finally
        {
            GDALReleaseDimensions(dimensions, count);
        }
    }

    /// <summary>A raster whose columns and rows follow two dimensions in their stored order. The others make its bands.</summary>
    public Dataset AsRaster(int columns, int rows)
    {
        using var errors = GdalErrors.Watch();
        var raster = GDALMDArrayAsClassicDataset(array, (nuint)columns, (nuint)rows);
        errors.CheckRead(!raster.IsInvalid, file);
        return new Dataset(raster, file);
    }

    /// <summary>Whether it has this attribute, stored in floating point. A band's metadata have only its text.</summary>
    public bool HasRealAttribute(string name)
    {
        using var errors = GdalErrors.Watch();
        using var attribute = GDALMDArrayGetAttribute(array, name);
        if (attribute.IsInvalid)
        {
            return false;
        }

        using var type = GDALAttributeGetDataType(attribute);
        return GDALExtendedDataTypeGetNumericDataType(type) is CellType.Float32 or CellType.Float64;
    }

    public void Dispose() => array.Dispose();

    private static string Attribute(ArrayHandle variable, string name)
    {
        using var errors = GdalErrors.Watch();
        using var attribute = GDALMDArrayGetAttribute(variable, name);
        return attribute.IsInvalid ? "" : Strings.Borrowed(GDALAttributeReadAsString(attribute));
    }

    private NetCdfAxis ReadAxis(nint dimension)
    {
        using var errors = GdalErrors.Watch();
        string name = Strings.Borrowed(GDALDimensionGetName(dimension));
        using var variable = GDALDimensionGetIndexingVariable(dimension);
        if (variable.IsInvalid || GDALMDArrayGetDimensionCount(variable) != 1)
        {
            return new NetCdfAxis(name, "", "", "", []);
        }

        string units = Strings.Borrowed(GDALMDArrayGetUnit(variable));
        double[] coordinates = ReadCoordinates(variable, GDALDimensionGetSize(dimension));
        return new NetCdfAxis(name, units, Attribute(variable, "standard_name"), Attribute(variable, "axis"), coordinates);
    }

    private double[] ReadCoordinates(ArrayHandle variable, ulong size)
    {
        using var errors = GdalErrors.Watch();
        using var unpacked = GDALMDArrayGetUnscaled(variable);
        using var type = GDALExtendedDataTypeCreate(CellType.Float64);
        double[] coordinates = new double[size];
        fixed (double* values = coordinates)
        {
            bool isRead = !unpacked.IsInvalid && GDALMDArrayRead(unpacked, 0, (nuint)size, 0, 0, type, values, 0, 0) != 0;
            errors.CheckRead(isRead, file);
        }

        return coordinates;
    }
}
