using IdfRaster.Gis.Gdal.Native;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Gdal;

/// <summary>One band of an open raster, for reading.</summary>
internal sealed unsafe class Band
{
    private const int AlphaInterpretation = 6;

    private readonly Dataset dataset;
    private readonly nint handle;

    public Band(Dataset dataset, nint handle)
    {
        using var errors = GdalErrors.Watch();
        this.dataset = dataset;
        this.handle = handle;
        Type = Api.GDALGetRasterDataType(handle);
        double declared = Api.GDALGetRasterNoDataValue(handle, out int found);
        NoData = found == 0 ? null : declared;
        Scale = Api.GDALGetRasterScale(handle, out _);
        Offset = Api.GDALGetRasterOffset(handle, out _);
    }

    /// <summary>The handle, which is good while the dataset is open.</summary>
    public nint Handle => dataset.Handle.IsClosed ? throw new ObjectDisposedException(dataset.Name) : handle;

    /// <summary>The stored value that stands for no data, or null when it declares none.</summary>
    public double? NoData { get; }

    public CellType Type { get; }

    /// <summary>Before 3.7, GDAL has no type for signed bytes. It marks them so, and reads them as unsigned.</summary>
    public bool HasSignedBytes => Type == CellType.Int8
        || Strings.Pairs(Api.GDALGetMetadata(Handle, "IMAGE_STRUCTURE")).GetValueOrDefault("PIXELTYPE") == "SIGNEDBYTE";

    public double Scale { get; }

    public double Offset { get; }

    /// <summary>A GeoTIFF that was made from a NetCDF may keep its unit only among the band's metadata.</summary>
    public string Unit => Strings.Borrowed(Api.GDALGetRasterUnitType(Handle)) is { Length: > 0 } unit
        ? unit
        : Metadata.GetValueOrDefault("units", "");

    public string Description => Strings.Borrowed(Api.GDALGetDescription(Handle));

    /// <summary>The NetCDF variable that it belongs to, if any.</summary>
    public string Variable => Metadata.GetValueOrDefault("NETCDF_VARNAME", "");

    public Dictionary<string, string> Metadata => Strings.Pairs(Api.GDALGetMetadata(Handle, null));

    public bool IsAlpha => Api.GDALGetRasterColorInterpretation(Handle) == AlphaInterpretation;

    /// <summary>
    /// Reads the numbers as they are stored, with NaN where a mask hides them. A buffer smaller than the window takes
    /// evenly spaced cells.
    /// </summary>
    public void Read(Window window, Span<double> values, int bufferWidth)
    {
        using var errors = GdalErrors.Watch();
        errors.CheckRead(ReadInto(Handle, window, values, bufferWidth, CellType.Float64), dataset.Name);
        if (MaskBand() is not 0 and var maskBand)
        {
            byte[] mask = new byte[values.Length];
            errors.CheckRead(ReadInto(maskBand, window, mask.AsSpan(), bufferWidth, CellType.Byte), dataset.Name);
            for (int cell = 0; cell < mask.Length; cell++)
            {
                values[cell] = mask[cell] == 0 ? double.NaN : values[cell];
            }
        }
    }

    /// <summary>The band that is 0 where there is no data, if any. GDAL's mask passes over an alpha band of floats.</summary>
    private nint MaskBand()
    {
        bool hasOwnMask = (Api.GDALGetMaskFlags(handle) & (Api.MaskAllValid | Api.MaskIsNoData)) == 0;
        if (hasOwnMask)
        {
            return Api.GDALGetMaskBand(handle);
        }

        nint last = Api.GDALGetRasterBand(dataset.Handle, Api.GDALGetRasterCount(dataset.Handle));
        return Api.GDALGetRasterColorInterpretation(last) == AlphaInterpretation ? last : 0;
    }

    private static bool ReadInto<T>(nint band, Window window, Span<T> buffer, int bufferWidth, CellType type)
        where T : unmanaged
    {
        fixed (T* cells = buffer)
        {
            return Api.GDALRasterIO(
                band, Api.Read, window.Column, window.Row, window.Width, window.Height,
                cells, bufferWidth, buffer.Length / bufferWidth, type, 0, 0) == 0;
        }
    }
}
