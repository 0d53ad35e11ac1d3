using IdfRaster.Gis;
using IdfRaster.Gis.SiteLists;

namespace IdfRaster.Studies.Jobs.Report;

/// <summary>Asks for the calculation report of one site.</summary>
/// <param name="Inputs">The rain, with the durations and return periods of the tables.</param>
/// <param name="Out">The .docx file to write.</param>
/// <param name="Language">That of the document.</param>
internal sealed record ReportRequest(RainfallInputs Inputs, string Out, Language Language)
{
    /// <summary>A site or a position. It is not needed when every input is a number, and there is then no map.</summary>
    public Site? At { get; init; }

    public string? Project { get; init; }

    public string? Author { get; init; }

    public string? Agency { get; init; }

    /// <summary>As it is to be printed. The clock is never read.</summary>
    public string? Date { get; init; }

    /// <summary>Null stands for two hours.</summary>
    public Duration? StormDuration { get; init; }

    /// <summary>Null stands for a round step that suits the duration.</summary>
    public Duration? StormStep { get; init; }

    /// <summary>Null stands for the tables' return period that is nearest to 10 years.</summary>
    public ReturnPeriod? StormPeriod { get; init; }

    /// <summary>Where the storm's peak falls, from 0, the start, to 1, the end. Null puts it in the middle.</summary>
    public double? StormPeak { get; init; }

    /// <summary>Multiplies the storm's blocks. The tables stay those of a point.</summary>
    public double? ArealReduction { get; init; }

    public bool Overwrite { get; init; }
}
