using IdfRaster.Storms;

namespace IdfRaster.Gis.Jobs.Ratings;

/// <summary>Asks for the return period of a depth, in mm, that fell in some time.</summary>
internal sealed record RatingRequest(Choices Choices) : RainRequest(Choices)
{
    public double Depth => Choices.Need(Setting.Depth);

    public Duration Duration => Choices.Need(Setting.Duration);
}
