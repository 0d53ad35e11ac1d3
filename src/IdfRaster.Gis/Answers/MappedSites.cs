using IdfRaster.Gis.MapSets;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Answers;

/// <summary>
/// What a set of maps holds at sites. Every layer is read and checked at once, but the depths are kept for only a stretch of
/// the sites, and the layers are read again for the next. So ask for the sites in their order. Threads can share it.
/// </summary>
internal sealed class MappedSites
{
    /// <summary>For each site of a batch. With the usual batches they take 100 MB.</summary>
    private const int ValuesKept = 1500;

    private readonly Lock gate = new();
    private readonly MapFolder maps;
    private readonly SiteCells.Cell[] cells;
    private readonly IdfAxes axes;
    private readonly ManifestLayer[] layers;
    private readonly CancellationToken cancellation;
    private readonly float[] r;
    private readonly Quality[] flags;

    /// <summary>For each layer, its values at the stretch of sites that begins at <see cref="firstKept"/>.</summary>
    private readonly float[][] kept;

    private int firstKept;

    /// <param name="maps">The set.</param>
    /// <param name="cells">Each site's.</param>
    /// <param name="axes">Those of the layers.</param>
    /// <param name="layers">The layers to read.</param>
    /// <param name="batches">Sets the length of a stretch.</param>
    public MappedSites(MapFolder maps, SiteCells.Cell[] cells, IdfAxes axes, SiteLayers layers, Batches batches)
    {
        this.maps = maps;
        this.cells = cells;
        this.axes = axes;
        this.layers = layers.Rain;
        cancellation = batches.Cancellation;
        int stretch = (int)Math.Min(cells.Length, 1 + ((long)ValuesKept * batches.Size / layers.Rain.Length));
        kept = Array.ConvertAll(layers.Rain, _ => new float[stretch]);

        var all = new SiteCells(cells);
        r = new float[cells.Length];
        Read(layers.R, all, r);
        float[] values = new float[cells.Length];
        for (int layer = 0; layer < kept.Length; layer++)
        {
            Read(layers.Rain[layer], all, values);
            Array.Copy(values, kept[layer], stretch);
            if (layer < axes.Pairs.Count)
            {
                DropSitesWithoutRain(values);
            }
        }

        Read(layers.Quality, all, values);
        flags = new Quality[cells.Length];
        for (int site = 0; site < flags.Length; site++)
        {
            flags[site] = HasData(site) ? (Quality)values[site] : Quality.Good;
        }
    }

    public ReadOnlySpan<Quality> Flags => flags;

    public bool HasData(int site) => !float.IsNaN(r[site]);

    /// <summary>Null where the maps have no value.</summary>
    public MappedCurves? CurvesAt(int site)
    {
        if (!HasData(site))
        {
            return null;
        }

        lock (gate)
        {
            Keep(site);
            return new MappedCurves(DepthsAt(site, 0), r[site], flags[site])
            {
                Bounds = layers.Length > axes.Pairs.Count ? (DepthsAt(site, 1), DepthsAt(site, 2)) : null,
            };
        }
    }

    private void DropSitesWithoutRain(float[] depths)
    {
        for (int site = 0; site < depths.Length; site++)
        {
            if (!(depths[site] > 0))
            {
                r[site] = float.NaN;
            }
        }
    }

    private void Keep(int site)
    {
        int stretch = kept[0].Length;
        if (site >= firstKept && site - firstKept < stretch)
        {
            return;
        }

        // Other threads may still be at sites a little before this one.
        int first = Math.Clamp(site - (stretch / 16), 0, cells.Length - stretch);
        var some = new SiteCells(new ArraySegment<SiteCells.Cell>(cells, first, stretch));

        // A failure must not leave two stretches mixed for those threads.
        firstKept = cells.Length;
        for (int layer = 0; layer < layers.Length; layer++)
        {
            Read(layers[layer], some, kept[layer]);
        }

        firstKept = first;
    }

    private MappedDepths DepthsAt(int site, int table)
    {
        double[] depths = new double[axes.Pairs.Count];
        for (int pair = 0; pair < depths.Length; pair++)
        {
            int layer = (table * depths.Length) + pair;
            double toDepth = layers[layer].Unit == "mm/h" ? layers[layer].DurationMin!.Value / Duration.Hour.Minutes : 1;
            depths[pair] = kept[layer][site - firstKept] * toDepth;
        }

        return new MappedDepths(axes, depths);
    }

    private void Read(ManifestLayer layer, SiteCells some, float[] values)
    {
        cancellation.ThrowIfCancellationRequested();
        using var raster = maps.Open(layer);
        some.Read(raster, values);
    }
}

/// <summary>The layers that answer for a site.</summary>
/// <param name="Rain">One for each pair. If there are bounds, the lower ones follow, and then the upper ones.</param>
/// <param name="R">That of R.</param>
/// <param name="Quality">That of the flags.</param>
internal sealed record SiteLayers(ManifestLayer[] Rain, ManifestLayer R, ManifestLayer Quality);
