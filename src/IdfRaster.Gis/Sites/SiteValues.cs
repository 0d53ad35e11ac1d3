using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Grids;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Sites;

/// <summary>What some fields hold at sites. At four bytes a value, it is kept in place of the results that follow.</summary>
internal sealed class SiteValues
{
    private readonly IReadOnlyList<Field> fields;
    private readonly float[][] columns;
    private readonly Quality[] flags;

    /// <param name="fields">They are prepared.</param>
    /// <param name="sites">Where to read them.</param>
    /// <param name="support">If given, the sites far from its gauges are flagged.</param>
    /// <param name="batches">How many sites are read at once.</param>
    /// <exception cref="InputException">A field varies from place to place, and a site has no position.</exception>
    public SiteValues(IReadOnlyList<Field> fields, IReadOnlyList<Site> sites, GaugeSupport? support, Batches batches)
    {
        RequirePositions(fields, sites);
        this.fields = fields;
        columns = [.. fields.Select(_ => new float[sites.Count])];
        flags = new Quality[sites.Count];
        var gauges = sites.All(site => site.Position is not null) ? support : null;
        int[] order = SiteOrder.ByPlace(sites);
        batches.Run(sites.Count, (start, end) => Read(sites, order[start..end], gauges));
    }

    public static void RequirePositions(IReadOnlyList<Field> fields, IReadOnlyList<Site> sites)
    {
        if (fields.FirstOrDefault(field => field.Layer is not null) is { } map && sites.Any(site => site.Position is null))
        {
            throw new InputException(SiteMessages.NeedsPosition(map.Source));
        }
    }

    public float ValueAt(int field, int site) => columns[field][site];

    public Quality QualityAt(int site) => flags[site];

    /// <summary>The first field that has no value at a site, or null.</summary>
    public Field? LackingAt(int site)
    {
        for (int field = 0; field < columns.Length; field++)
        {
            if (float.IsNaN(columns[field][site]))
            {
                return fields[field];
            }
        }

        return null;
    }

    /// <summary>The first site at which a field has no value, or -1.</summary>
    public int FirstGapOf(int field) => columns[field].AsSpan().IndexOf(float.NaN);

    private void Read(IReadOnlyList<Site> sites, int[] batch, GaugeSupport? support)
    {
        var positions = new Position[batch.Length];
        for (int sample = 0; sample < batch.Length; sample++)
        {
            positions[sample] = sites[batch[sample]].Position ?? default;
        }

        var samples = new Samples(positions);
        float[] values = new float[batch.Length];
        var met = new Quality[batch.Length];
        for (int field = 0; field < fields.Count; field++)
        {
            fields[field].Read(samples, values, met);
            for (int sample = 0; sample < batch.Length; sample++)
            {
                columns[field][batch[sample]] = values[sample];
            }
        }

        support?.FlagFar(Array.ConvertAll(positions, EarthPoint.Of), met);
        for (int sample = 0; sample < batch.Length; sample++)
        {
            flags[batch[sample]] = met[sample];
        }
    }
}
