using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Inputs;
using IdfRaster.Methods;
using IdfRaster.Storms;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Jobs.Storms;

/// <summary>A design storm.</summary>
/// <param name="Storm">Its blocks.</param>
/// <param name="Axes">One step, two steps and so on, at its return period.</param>
/// <param name="Rain">The place, and the design depths of those durations.</param>
/// <param name="Provenance">What went into them.</param>
/// <param name="Warnings">All of the job's.</param>
internal sealed record StormResult(
    Hyetograph Storm, IdfAxes Axes, SiteResult Rain, Provenance Provenance, IReadOnlyList<Warning> Warnings)
{
    public ReturnPeriod Period => Axes.Periods[0];

    /// <summary>What the depths are a mean over. Null for a point.</summary>
    public Basin? Basin { get; init; }

    /// <summary>Each duration's depth took it before the blocks were formed.</summary>
    public ArealReduction Reduction { get; init; } = ArealReduction.None;

    /// <summary>When the first block starts, if that was given.</summary>
    public DateTime? Start { get; init; }

    /// <summary>Nearest first, to the position or the basin's centre. There are none where the gauges are not known.</summary>
    public IReadOnlyList<NearGauge> NearestGauges { get; init; } = [];
}
