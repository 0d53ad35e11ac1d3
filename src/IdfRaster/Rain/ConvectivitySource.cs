namespace IdfRaster.Rain;

/// <summary>What R is worked out from.</summary>
internal enum ConvectivitySource
{
    Given,
    Elevation,
    OneHourDepths,
}
