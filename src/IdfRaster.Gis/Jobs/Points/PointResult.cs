using IdfRaster.Arithmetic;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Surfaces;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Jobs.Points;

/// <summary>The depths at one site or more, with what their working cites.</summary>
/// <remarks>
/// Every site has been checked, and the warnings are complete. But a site's result is worked out each time that it is asked
/// for, from any thread, so that a million need not be held.
/// </remarks>
internal sealed record PointResult(
    IReadOnlyList<SiteResult> Sites, IdfAxes Axes, Method Method, Provenance Provenance, IReadOnlyList<Warning> Warnings)
{
    /// <summary>Which of the sites that were asked about have data. Only they have results.</summary>
    public required SitesWithData Found { get; init; }

    /// <summary>All the sites that were asked about, which are quick to go through.</summary>
    public IReadOnlyList<Site> Asked => Found.All;

    /// <summary>The durations that the method covers, or that the maps do.</summary>
    public required Interval Minutes { get; init; }

    /// <summary>What the method was given. Null where the depths were read from finished maps.</summary>
    public RainLayout? Layout { get; init; }

    public bool HasBounds => Sites[0].Bounds is not null;

    /// <summary>The unit that the depths were given in, if one was named.</summary>
    public string? Units { get; init; }

    /// <summary>What is known of the inputs' errors. Null unless bounds were worked out from them.</summary>
    public ErrorLayout? Errors { get; init; }

    /// <summary>All the gauges that the 24-hour depths rest on. There are none where they are not known.</summary>
    public IReadOnlyList<ListedGauge> Gauges { get; init; } = [];

    /// <summary>The result of one of the <see cref="Asked"/>, or null where it has no data.</summary>
    public SiteResult? At(int place) => Found.SiteAt(place) is { } site ? Sites[site] : null;
}
