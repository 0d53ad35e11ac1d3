using IdfRaster.Gis.SiteLists;

namespace IdfRaster.Gis.Sites;

/// <summary>Those of a list of sites that have data. The rest cost the list only their own values.</summary>
internal sealed class SitesWithData
{
    private readonly int[] found;

    /// <param name="all">The list.</param>
    /// <param name="hasData">Of a site's place in it.</param>
    /// <param name="explain">Says why there are no data, given the place of the first such site, and all of them.</param>
    /// <param name="warnings">Told of those sites.</param>
    /// <exception cref="InputException">No site has data.</exception>
    public SitesWithData(
        IReadOnlyList<Site> all, Func<int, bool> hasData, Func<int, IReadOnlyList<Site>, Message> explain, WarningLog warnings)
    {
        var places = Enumerable.Range(0, all.Count);
        found = [.. places.Where(hasData)];
        All = all;
        Sites = all;
        if (found.Length == all.Count)
        {
            return;
        }

        int[] lacking = [.. places.Where(place => !hasData(place))];
        Gap = explain(lacking[0], Some(lacking));
        Sites = found.Length > 0 ? Some(found) : throw new InputException(Gap);
        warnings.Add("sites-without-data", Message.Join(SiteMessages.LeftEmpty(lacking.Length), Gap), lacking.Length);
    }

    public IReadOnlyList<Site> All { get; }

    /// <summary>In the order of the list.</summary>
    public IReadOnlyList<Site> Sites { get; }

    /// <summary>Which sites have no data, and why. Null when all have.</summary>
    public Message? Gap { get; }

    /// <summary>The place in the whole list of one of the <see cref="Sites"/>.</summary>
    public int PlaceOf(int site) => found[site];

    /// <summary>Which of the <see cref="Sites"/> has this place in the whole list, if any.</summary>
    public int? SiteAt(int place) => Array.BinarySearch(found, place) is >= 0 and int site ? site : null;

    private ComputedList<Site> Some(int[] places) => new(places.Length, index => All[places[index]]);
}
