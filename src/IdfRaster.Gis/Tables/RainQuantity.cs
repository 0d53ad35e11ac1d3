namespace IdfRaster.Gis.Tables;

/// <summary>What a table's values of rain are.</summary>
internal enum RainQuantity
{
    Depth,
    Intensity,
}
