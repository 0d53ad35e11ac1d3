namespace IdfRaster.Studies.Jobs.Contours;

/// <summary>Which contours to trace. With no interval and no levels, they are the breaks of the layer's legend.</summary>
internal sealed record ContourRequest(Choices Choices) : Request(Choices)
{
    public string Layer => Choices.Need(Setting.Layer);

    public double? Interval => Get(Setting.Interval);

    public IReadOnlyList<double>? Levels => Get(Setting.Levels);
}
