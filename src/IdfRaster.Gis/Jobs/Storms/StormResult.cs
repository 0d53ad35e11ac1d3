using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Storms;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Jobs.Storms;

/// <summary>A design storm, whose depths already hold the areal reduction factor.</summary>
internal sealed record StormResult(
    Hyetograph Storm, ReturnPeriod Period, double ArealReduction, Provenance Provenance, IReadOnlyList<Warning> Warnings)
{
    public Site? At { get; init; }

    /// <summary>What the depths are a mean over, with its area in km².</summary>
    public (string Name, double Area)? Basin { get; init; }

    /// <summary>Nearest first, to the position or the basin's centre. There are none where the gauges are not known.</summary>
    public IReadOnlyList<NearGauge> NearestGauges { get; init; } = [];
}
