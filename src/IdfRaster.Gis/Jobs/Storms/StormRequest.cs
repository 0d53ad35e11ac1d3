using IdfRaster.Storms;

namespace IdfRaster.Gis.Jobs.Storms;

/// <summary>Asks for a design storm, in blocks of one step each.</summary>
internal sealed record StormRequest(Choices Choices) : RainRequest(Choices)
{
    public Duration Duration => Choices.Need(Setting.Duration);

    public Duration Step => Choices.Need(Setting.Step);

    public ReturnPeriod Period => Choices.Need(Setting.StormPeriod);
}
