namespace IdfRaster.Gis.Jobs.Comparing;

/// <summary>What to set against what. Its method may be a list or <c>all</c>.</summary>
internal sealed record CompareRequest(Choices Choices) : RainRequest(Choices)
{
    public string Observed => Choices.Need(Setting.Observed);

    public string? Estimated => Get(Setting.Estimated);

    public string? EstimatedColumn => Get(Setting.EstimatedColumn);
}
