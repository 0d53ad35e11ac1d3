namespace IdfRaster.Gis;

/// <summary>The kind of GeoTIFF to write. Both are tiled and DEFLATE-compressed, with overviews.</summary>
public enum TiffProfile
{
    /// <summary>Cloud Optimized GeoTIFF, with a predictor.</summary>
    Cog,

    /// <summary>Plain GeoTIFF with no predictor, for older programs. The files are about twice as large.</summary>
    Compatible,
}
