using IdfRaster.Arithmetic;
using IdfRaster.Frequency.Diagnostics;
using IdfRaster.Frequency.Regional;
using IdfRaster.Frequency.Screening;

namespace IdfRaster.Frequency;

/// <summary>A gauge's results. Depths are in mm, with the daily factor applied.</summary>
/// <param name="Gauge">The years that were used.</param>
/// <param name="Sample">Their maxima.</param>
/// <param name="Fit">Null where the record is too short, and gives only R.</param>
/// <param name="Intervals">One for each return period, or none.</param>
/// <param name="R">Null without 1-hour maxima.</param>
internal sealed record GaugeFit(ScreenedGauge Gauge, Sample Sample, Fit? Fit, Interval[] Intervals, GaugeRatio? R)
{
    /// <summary>Null without a fit, or for an undated record.</summary>
    public RecordTests? Tests { get; init; }

    /// <summary>Null without enough maxima of several days.</summary>
    public double? TenDayRatio { get; init; }

    /// <summary>From the least standard error up. Empty unless <see cref="FitSettings.FitsCandidates"/>.</summary>
    public IReadOnlyList<Fit> Candidates { get; init; } = [];

    /// <summary>Null unless the fit borrows from other gauges.</summary>
    public GaugeRegion? Region { get; init; }
}
