namespace IdfRaster.Storms;

/// <summary>Where a storm lies against the return periods that the inputs and the method support.</summary>
internal enum RatingSide
{
    Under,
    Within,
    Over,
}
