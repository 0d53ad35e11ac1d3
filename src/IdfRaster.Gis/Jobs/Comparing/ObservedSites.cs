using IdfRaster.Accuracy;

namespace IdfRaster.Gis.Jobs.Comparing;

/// <summary>The observed sites, twice over and in one order.</summary>
/// <param name="Whole">With all their values.</param>
/// <param name="Chosen">With only the durations and return periods that were asked for.</param>
internal sealed record ObservedSites(List<SiteDepths> Whole, List<SiteDepths> Chosen)
{
    public static ObservedSites Read(DepthSource observed, CompareRequest request, CancellationToken cancellation)
    {
        var sites = WithPosition(observed.Sites(cancellation), request.At?.Position);
        return new ObservedSites(sites, Choose(sites, request.Inputs.Durations, request.Inputs.ReturnPeriods));
    }

    private static List<SiteDepths> WithPosition(List<SiteDepths> sites, Position? at) => (at, sites) switch
    {
        (null, _) => sites,
        (_, [{ Position: null } only]) => [only with { Position = at }],
        _ => throw new InputException(ComparisonMessages.PositionNotWanted),
    };

    private static List<SiteDepths> Choose(
        List<SiteDepths> sites, IReadOnlyList<Duration>? durations, IReadOnlyList<ReturnPeriod>? periods)
    {
        var pairs = sites.SelectMany(site => site.Depths.Keys).ToHashSet();
        var absentDurations = (durations ?? []).Except(pairs.Select(pair => pair.Duration));
        var absentPeriods = (periods ?? []).Except(pairs.Select(pair => pair.Period));
        Message[] absent =
        [
            .. absentDurations.Select(duration => Message.Verbatim(duration.ToString())),
            .. absentPeriods.Select(period => CommonMessages.Years(period.Years)),
        ];
        if (absent.Length > 0)
        {
            throw new InputException(ComparisonMessages.NotObserved(absent));
        }

        pairs.RemoveWhere(pair => durations?.Contains(pair.Duration) == false || periods?.Contains(pair.Period) == false);
        if (pairs.Count == 0)
        {
            throw new InputException(ComparisonMessages.PairsNotObserved);
        }

        if (durations is null && periods is null)
        {
            return sites;
        }

        return sites.ConvertAll(
            site => site with { Depths = site.Depths.Where(depth => pairs.Contains(depth.Key)).ToDictionary() });
    }
}
