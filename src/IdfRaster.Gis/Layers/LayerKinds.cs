namespace IdfRaster.Gis.Layers;

/// <summary>What a setting accepts.</summary>
[Flags]
internal enum LayerKinds
{
    None = 0,
    Raster = 1,
    Polygons = 2,
    Lines = 4,
    Points = 8,
    Features = Polygons | Lines | Points,
}
