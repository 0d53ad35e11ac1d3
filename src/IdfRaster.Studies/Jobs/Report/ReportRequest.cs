using IdfRaster.Gis;

namespace IdfRaster.Studies.Jobs.Report;

/// <summary>Asks for the calculation report of one site or one basin.</summary>
internal sealed record ReportRequest(Choices Choices) : RainRequest(Choices)
{
    public string Out => Choices.Need(Setting.Out);

    /// <summary>For the tables, beside those of the inputs.</summary>
    public IReadOnlyList<Duration> MoreDurations { get; init; } = [];

    /// <summary>The folder of the study that is being made, whose gauges and maps are written by now.</summary>
    public string? StudyFolder { get; init; }
}
