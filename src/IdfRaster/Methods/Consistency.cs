using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>The checks that places and cells share.</summary>
internal static class Consistency
{
    /// <summary>A depth has fallen when it is under this share of the one before. The margin is for rounding.</summary>
    public const float FallShare = 1 - 1e-5f;

    /// <summary>What R, as the inputs give it, says about the result.</summary>
    public static Quality OfR(double r, ConvectivitySource source, Arithmetic.Interval range)
    {
        // The elevation formula passes 1 on the highest peaks, where holding it is all that can be done.
        if (!Convectivity.IsPossible(r) && !(source == ConvectivitySource.Elevation && r > 0))
        {
            return Quality.NoResult;
        }

        return range.Contains(r) ? Quality.Good : Quality.RHeldAtLimit;
    }
}
