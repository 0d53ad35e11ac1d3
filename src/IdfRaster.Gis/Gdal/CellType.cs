namespace IdfRaster.Gis.Gdal;

/// <summary>The values of GDALDataType that we name.</summary>
internal enum CellType
{
    Unknown = 0,
    Byte = 1,
    UInt16 = 2,
    Int16 = 3,
    UInt32 = 4,
    Int32 = 5,
    Float32 = 6,
    Float64 = 7,

    /// <summary>From GDAL 3.7.</summary>
    Int8 = 14,
}
