using IdfRaster.Calibration;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Surfaces;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Answers;

/// <summary>A site's curves, and its depths in mm for the pairs of some axes.</summary>
internal sealed record SiteResult(Site Site, IRainCurves Curves, double[] Depths, Quality Quality)
{
    /// <summary>The results with the two ends of the site's range of R, where they were asked for.</summary>
    public (SiteResult Lower, SiteResult Upper)? Range { get; init; }

    /// <summary>Nearest first. There are none where the gauges are not known.</summary>
    public IReadOnlyList<NearGauge> NearestGauges { get; init; } = [];

    /// <summary>The 90 % bounds of the depths, where they were asked for or the maps have them.</summary>
    public DepthRange? Bounds { get; init; }

    /// <summary>Fitted to the intensities, where it was asked for.</summary>
    public IdfEquation? Equation { get; init; }
}
