using IdfRaster.Gis;

namespace IdfRaster.Studies.Jobs.Report;

/// <summary>Asks for the calculation report of one site.</summary>
internal sealed record ReportRequest(Choices Choices) : RainRequest(Choices)
{
    public string Out => Choices.Need(Setting.Out);
}
