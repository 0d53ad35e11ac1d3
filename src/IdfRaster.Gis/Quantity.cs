namespace IdfRaster.Gis;

/// <summary>What a layer shows.</summary>
public enum Quantity
{
    /// <summary>The rain that falls in the duration, in mm.</summary>
    Depth,

    /// <summary>Its mean rate, in mm/h.</summary>
    Intensity,
}
