using IdfRaster.Gis.SiteLists;

namespace IdfRaster.Gis;

/// <summary>A request of a job that needs rainfall.</summary>
internal abstract record RainRequest(Choices Choices) : Request(Choices)
{
    public RainfallInputs Inputs { get; init; } = RainfallInputs.Of(Choices);

    /// <summary>The place that it is about, once found. None is needed when every input is a number.</summary>
    public Site? At { get; init; }
}
