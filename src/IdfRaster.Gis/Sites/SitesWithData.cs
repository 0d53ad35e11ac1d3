using IdfRaster.Gis.SiteLists;

namespace IdfRaster.Gis.Sites;

/// <summary>Those of a list of sites that have data. The rest cost the list only their own values.</summary>
internal sealed class SitesWithData
{
    private readonly bool[] hasData;

    /// <param name="all">The list.</param>
    /// <param name="hasData">For each of its sites.</param>
    /// <param name="explain">Says why there are no data, given all the sites that have none.</param>
    /// <param name="warnings">Told of those sites.</param>
    /// <exception cref="InputException">No site has data.</exception>
    public SitesWithData(IReadOnlyList<Site> all, bool[] hasData, Func<Site[], Message> explain, WarningLog warnings)
    {
        this.hasData = hasData;
        All = all;
        Sites = [.. all.Where((_, place) => hasData[place])];
        Site[] lacking = [.. all.Where((_, place) => !hasData[place])];
        if (lacking.Length == 0)
        {
            return;
        }

        Gap = explain(lacking);
        if (Sites.Count == 0)
        {
            throw new InputException(Gap);
        }

        warnings.Add("sites-without-data", Message.Join(SiteMessages.LeftEmpty(lacking.Length), Gap), lacking.Length);
    }

    public IReadOnlyList<Site> All { get; }

    /// <summary>In the order of the list.</summary>
    public IReadOnlyList<Site> Sites { get; }

    /// <summary>Which sites have no data, and why. Null when all have.</summary>
    public Message? Gap { get; }

    /// <summary>Whether the site at this place in the whole list has data.</summary>
    public bool HasData(int place) => hasData[place];
}
