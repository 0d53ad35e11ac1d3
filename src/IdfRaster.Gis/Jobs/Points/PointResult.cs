using IdfRaster.Arithmetic;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Storms;
using IdfRaster.Surfaces;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Jobs.Points;

/// <summary>The depths at one site or more, with what their working cites.</summary>
/// <remarks>
/// Every site has been checked, and the warnings are complete. But the results are worked out each time that they are gone
/// through, so that a million need not be held.
/// </remarks>
internal sealed record PointResult(
    IEnumerable<SiteResult> Sites, IdfAxes Axes, Method Method, Provenance Provenance, IReadOnlyList<Warning> Warnings)
{
    /// <summary>Which of the sites that were asked about have data. Only they have results.</summary>
    public required SitesWithData Found { get; init; }

    /// <summary>The first of the results, which shows what they all hold.</summary>
    public SiteResult First { get; } = Sites.First();

    /// <summary>All the sites that were asked about, which are quick to go through.</summary>
    public IReadOnlyList<Site> Asked => Found.All;

    /// <summary>The durations that the method covers, or that the maps do.</summary>
    public required Interval Minutes { get; init; }

    /// <summary>What the method was given. Null where the depths were read from finished maps.</summary>
    public RainLayout? Layout { get; init; }

    /// <summary>What the one result is a mean over. Null for points.</summary>
    public Basin? Basin { get; init; }

    /// <summary>The depths and their bounds already hold it.</summary>
    public ArealReduction Reduction { get; init; } = ArealReduction.None;

    public bool IsReduced => Reduction != ArealReduction.None;

    /// <summary>Which factors of areal reduction were used. Null for plain point rain.</summary>
    public Message? ReductionAccount => Basin is null && !IsReduced ? null : Reduction.Describe(Axes);

    /// <summary>What sets it apart from plain point rain: the basin, and the areal reduction.</summary>
    public IEnumerable<Message> ArealLines => new[] { Basin?.Site.Origin, ReductionAccount }.OfType<Message>();

    public bool HasBounds => First.Bounds is not null;

    /// <summary>The unit that the depths were given in, if one was named.</summary>
    public string? Units { get; init; }

    /// <summary>What is known of the inputs' errors. Null unless bounds were worked out from them.</summary>
    public ErrorLayout? Errors { get; init; }

    /// <summary>If not, any error that is known of R came with its data.</summary>
    public bool UserStatesErrorOfR { get; init; }

    /// <summary>All the gauges that the 24-hour depths rest on. There are none where they are not known.</summary>
    public IReadOnlyList<ListedGauge> Gauges { get; init; } = [];

    /// <summary>Each of the <see cref="Asked"/> with its result, or with null where it has no data.</summary>
    public IEnumerable<(Site Asked, SiteResult? Result)> Answers()
    {
        using var results = Sites.GetEnumerator();
        foreach (var (place, site) in Asked.Index())
        {
            yield return (site, Found.HasData(place) && results.MoveNext() ? results.Current : null);
        }
    }
}
