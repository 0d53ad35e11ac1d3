using IdfRaster.Frequency;

namespace IdfRaster.Gis.Jobs.Fitting;

/// <summary>Which gauge records to read, and how to screen and fit them.</summary>
internal sealed record FitRequest(Choices Choices) : Request(Choices)
{
    /// <summary>Files of records, and folders of them.</summary>
    public IReadOnlyList<string> Paths => Get(Setting.Files);

    public FitSettings Settings { get; init; } =
        FitSettings.Of(Choices) with { FitsCandidates = Choices.Has(Setting.Candidates, Setting.Plots) };

    public string? Catalogue => Get(Setting.Catalogue);

    public string? Units => Get(Setting.Units);

    /// <summary>Whether automatic gauges' sliding maxima are a result in themselves, even if no gauge can be fitted.</summary>
    public bool WantsSlidingMaxima => Choices.Has(Setting.SlidingMaxima);
}
