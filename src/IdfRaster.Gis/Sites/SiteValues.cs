using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Grids;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Sites;

/// <summary>What some fields hold at sites. At four bytes a value, it is kept in place of the results that follow.</summary>
internal sealed class SiteValues
{
    private readonly float[][] columns;
    private readonly Quality[] flags;

    /// <param name="fields">They are prepared.</param>
    /// <param name="sites">Where to read them.</param>
    /// <param name="support">If given, the sites far from its gauges are flagged.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InputException">A field varies from place to place, and a site has no position.</exception>
    public SiteValues(
        IReadOnlyList<Field> fields, IReadOnlyList<Site> sites, GaugeSupport? support, CancellationToken cancellation)
    {
        RequirePositions(fields, sites);
        columns = [.. fields.Select(_ => new float[sites.Count])];
        flags = new Quality[sites.Count];
        var gauges = sites.All(site => site.Position is not null) ? support : null;
        foreach (var (batch, samples) in Samples.InBatches([.. sites.Select(site => site.Position ?? default)]))
        {
            cancellation.ThrowIfCancellationRequested();
            float[] values = new float[batch.Length];
            var met = new Quality[batch.Length];
            foreach (var (field, column) in fields.Zip(columns))
            {
                field.Read(samples, values, met);
                Scatter(values, batch, column);
            }

            gauges?.FlagFar(Array.ConvertAll(batch, site => EarthPoint.Of(sites[site].Position!.Value)), met);
            Scatter(met, batch, flags);
        }
    }

    public static void RequirePositions(IReadOnlyList<Field> fields, IReadOnlyList<Site> sites)
    {
        if (fields.FirstOrDefault(field => field.Layer is not null) is { } map && sites.Any(site => site.Position is null))
        {
            throw new InputException(SiteMessages.NeedsPosition(map.Source));
        }
    }

    /// <summary>A value for each field, or NaN.</summary>
    public float[] At(int site) => Array.ConvertAll(columns, column => column[site]);

    public Quality QualityAt(int site) => flags[site];

    /// <summary>The first field that has no value at a site, or -1.</summary>
    public int FirstGapAt(int site) => Array.FindIndex(columns, column => float.IsNaN(column[site]));

    /// <summary>Whether a site has values in the first so many fields.</summary>
    public bool HasAt(int site, int fields) => FirstGapAt(site) is int gap && (gap < 0 || gap >= fields);

    /// <summary>The first site at which a field has no value, or -1.</summary>
    public int FirstGapOf(int field) => Array.FindIndex(columns[field], float.IsNaN);

    private static void Scatter<T>(T[] values, int[] sites, T[] column)
    {
        for (int sample = 0; sample < sites.Length; sample++)
        {
            column[sites[sample]] = values[sample];
        }
    }
}
