namespace IdfRaster.Studies.Atlas;

/// <summary>The size of the sheets.</summary>
internal enum Paper
{
    Letter,
    A4,
}
