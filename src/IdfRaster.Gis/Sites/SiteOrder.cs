using IdfRaster.Gis.SiteLists;

namespace IdfRaster.Gis.Sites;

/// <summary>The order in which to read rasters at sites, so that a block is not unpacked again for each site in it.</summary>
internal static class SiteOrder
{
    private const int BitsOfAngle = 16;

    /// <summary>The sites' indexes along a Z-order curve, which keeps most neighbours together.</summary>
    public static int[] ByPlace(IReadOnlyList<Site> sites)
    {
        if (sites.Count == 1)
        {
            return [0];
        }

        int[] order = new int[sites.Count];
        uint[] keys = new uint[sites.Count];
        for (int site = 0; site < order.Length; site++)
        {
            order[site] = site;
            keys[site] = KeyOf(sites[site].Position ?? default);
        }

        Array.Sort(keys, order);
        return order;
    }

    private static uint KeyOf(Position position)
    {
        const double StepsPerDegree = ((1 << BitsOfAngle) - 1) / 360.0;
        uint east = (uint)((position.Longitude + 180) * StepsPerDegree);
        uint south = (uint)((90 - position.Latitude) * StepsPerDegree);
        uint key = 0;
        for (int bit = BitsOfAngle - 1; bit >= 0; bit--)
        {
            key = (key << 2) | (((south >> bit) & 1) << 1) | ((east >> bit) & 1);
        }

        return key;
    }
}
