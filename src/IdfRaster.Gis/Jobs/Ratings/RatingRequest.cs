using IdfRaster.Gis.SiteLists;

namespace IdfRaster.Gis.Jobs.Ratings;

/// <summary>Asks for the return period of a depth, in mm, that fell in this time.</summary>
internal sealed record RatingRequest(RainfallInputs Inputs, double Depth, Duration Duration)
{
    /// <summary>Not needed when every input is a number.</summary>
    public Site? At { get; init; }
}
