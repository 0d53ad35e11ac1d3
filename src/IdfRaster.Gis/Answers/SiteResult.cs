using IdfRaster.Calibration;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Storms;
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

    /// <summary>One for each return period. Null unless they were asked for.</summary>
    public IReadOnlyList<PeriodEquation>? Equations { get; init; }

    /// <summary>A single one for all the return periods, where the table allows it. It may not be fit to offer.</summary>
    public IdfEquation? Equation { get; init; }

    /// <summary>What a basin's mean was taken from. Null for a point.</summary>
    public BasinSample? Sample { get; init; }

    /// <summary>The result before its areal reduction. Null where it has none.</summary>
    public SiteResult? Unreduced { get; init; }

    /// <summary>The rain at one point, which can be worked out by hand: the site's own, or that at the basin's centre.</summary>
    public SiteResult AtPoint => Sample?.Central ?? Unreduced ?? this;

    public SiteResult WithEquations(IdfAxes axes) =>
        this with { Equations = PeriodEquation.AllOf(axes, Depths, Curves), Equation = IdfEquation.Of(axes, Depths) };

    public SiteResult Reduced(ArealReduction reduction, IdfAxes axes) => reduction == ArealReduction.None ? this : this with
    {
        Curves = new ArealCurves([(Curves, 1)], reduction),
        Depths = reduction.Apply(axes, Depths),
        Bounds = Bounds is var (low, high) ? new DepthRange(reduction.Apply(axes, low), reduction.Apply(axes, high)) : null,
        Unreduced = this,
    };
}

/// <summary>How many points a basin's mean is of, and the one nearest to its centre.</summary>
internal sealed record BasinSample(int Count, SiteResult Central);
