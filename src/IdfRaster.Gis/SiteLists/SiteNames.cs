using System.Text;

namespace IdfRaster.Gis.SiteLists;

/// <summary>The names of a table's sites, end to end as UTF-8, which takes under half the memory of a string for each.</summary>
internal sealed class SiteNames
{
    private readonly byte[] letters;

    /// <summary>Where each name starts, and then where the last ends.</summary>
    private readonly int[] starts;

    public SiteNames(int count, Func<int, string> nameOf)
    {
        starts = new int[count + 1];
        for (int site = 0; site < count; site++)
        {
            starts[site + 1] = starts[site] + Encoding.UTF8.GetByteCount(nameOf(site));
        }

        letters = new byte[starts[count]];
        for (int site = 0; site < count; site++)
        {
            Encoding.UTF8.GetBytes(nameOf(site), LettersOf(site));
        }
    }

    public string this[int site] => Encoding.UTF8.GetString(LettersOf(site));

    /// <summary>Those that several sites have, in the order in which they first come.</summary>
    public string[] Repeated()
    {
        var byName = EqualityComparer<int>.Create(
            (site, other) => LettersOf(site).SequenceEqual(LettersOf(other)),
            site => this[site].GetHashCode(StringComparison.Ordinal));
        var sites = Enumerable.Range(0, starts.Length - 1);
        var seen = new HashSet<int>(starts.Length, byName);
        var repeated = sites.Where(site => !seen.Add(site)).ToHashSet(byName);
        return [.. sites.Where(repeated.Remove).Select(site => this[site])];
    }

    private Span<byte> LettersOf(int site) => letters.AsSpan(starts[site]..starts[site + 1]);
}
