using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal.Native;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Gdal;

/// <summary>An open raster or vector file. It serves one thread at a time, and its bands and layers end with it.</summary>
internal sealed unsafe class Dataset : IDisposable
{
    public Dataset(DatasetHandle handle, string name)
    {
        Handle = handle;
        Name = name;
    }

    public DatasetHandle Handle { get; }

    /// <summary>What messages call it.</summary>
    public string Name { get; }

    /// <summary>What GDAL opened: a path, or a part of a file such as <c>NETCDF:"lluvia.nc":pr</c>.</summary>
    public string Address => Strings.Borrowed(Api.GDALGetDescription(Handle.DangerousGetHandle()));

    public string Driver => Strings.Borrowed(Api.GDALGetDescription(Api.GDALGetDatasetDriver(Handle)));

    public int Width => Api.GDALGetRasterXSize(Handle);

    public int Height => Api.GDALGetRasterYSize(Handle);

    public IReadOnlyList<Band> Bands =>
        [.. Enumerable.Range(1, Api.GDALGetRasterCount(Handle))
            .Select(number => new Band(this, Api.GDALGetRasterBand(Handle, number)))];

    public IReadOnlyList<VectorLayer> Layers =>
        [.. Enumerable.Range(0, Api.GDALDatasetGetLayerCount(Handle)).Select(index => new VectorLayer(this, index))];

    /// <summary>Every file that it is made of.</summary>
    public IReadOnlyList<string> Files
    {
        get
        {
            using var errors = GdalErrors.Watch();
            return Strings.Owned(Api.GDALGetFileList(Handle));
        }
    }

    public Crs? Crs
    {
        get
        {
            using var errors = GdalErrors.Watch();
            return Crs.Borrow(Api.GDALGetSpatialRef(Handle));
        }
    }

    /// <summary>Null when the file does not say where its cells are.</summary>
    public GeoTransform? GeoTransform
    {
        get
        {
            using var errors = GdalErrors.Watch();
            Span<double> terms = stackalloc double[6];
            return Api.GDALGetGeoTransform(Handle, terms) == 0
                ? new GeoTransform(terms[0], terms[1], terms[2], terms[3], terms[4], terms[5])
                : null;
        }
    }

    /// <summary>
    /// Opens a file for reading. When GDAL cannot, the result is null. The explanation is that of the driver that tried,
    /// so a format that no driver knows has none.
    /// </summary>
    public static Dataset? TryOpen(string path, string name, bool vector, out Message? explanation)
    {
        using var errors = GdalErrors.Watch();

        // The NetCDF driver honours only some valid ranges, so all are left to the caller. With @, other drivers do not object.
        string?[]? options = vector ? null : Strings.List("@HONOUR_VALID_RANGE=NO");
        var handle = Api.GDALOpenEx(path, vector ? Api.OpenVector : Api.OpenRaster, null, options, 0);
        explanation = errors.Explanation;
        return handle.IsInvalid ? null : new Dataset(handle, name);
    }

    /// <summary>Creates a file with one band, or with none for a vector file.</summary>
    public static Dataset Create(string driver, string path, Window size, CellType type, params IEnumerable<string> options)
    {
        using var errors = GdalErrors.Watch();
        int bands = type == CellType.Unknown ? 0 : 1;
        var handle = Api.GDALCreate(
            GdalLibrary.Driver(driver), path, size.Width, size.Height, bands, type, Strings.List(options));
        errors.CheckWrite(!handle.IsInvalid, path);
        return new Dataset(handle, path);
    }

    /// <summary>The whole of a file, which may be one that <see cref="ListArchive"/> gave.</summary>
    public static byte[] ReadBytes(string path, string name)
    {
        if (Path.Exists(path))
        {
            return TextFile.ReadBytes(path);
        }

        using var errors = GdalErrors.Watch();
        bool wasRead = Cpl.VSIIngestFile(0, path, out byte* bytes, out ulong size, TextFile.MaxBytes) != 0;
        try
        {
            errors.CheckRead(wasRead, name);
            return new ReadOnlySpan<byte>(bytes, (int)size).ToArray();
        }
        finally
        {
            Cpl.VSIFree(bytes);
        }
    }

    /// <summary>The paths inside a zip archive, as GDAL opens them.</summary>
    public static IEnumerable<string> ListArchive(string path)
    {
        using var errors = GdalErrors.Watch();
        string root = path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase) ? $"/vsizip/{path}" : $"/vsizip/{{{path}}}";
        return Strings.Owned(Cpl.VSIReadDirRecursive(root)).Select(entry => $"{root}/{entry.TrimEnd('/')}");
    }

    public Dictionary<string, string> Metadata(string? domain = null)
    {
        using var errors = GdalErrors.Watch();
        return Strings.Pairs(Api.GDALGetMetadata(Handle.DangerousGetHandle(), domain));
    }

    /// <summary>Closes a file that was written, and fails if its last bytes could not be.</summary>
    public void Close()
    {
        using var errors = GdalErrors.Watch();
        Handle.Dispose();
        errors.CheckWrite(true, Name);
    }

    public void Dispose()
    {
        using var errors = GdalErrors.Watch();
        Handle.Dispose();
    }
}
