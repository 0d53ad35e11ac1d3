namespace IdfRaster.Gis.Gdal;

/// <summary>The values of GDALDataType that we name.</summary>
internal enum CellType
{
    Unknown = 0,
    Byte = 1,
    Float32 = 6,
    Float64 = 7,
}
