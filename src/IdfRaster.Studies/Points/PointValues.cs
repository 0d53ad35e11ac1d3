using IdfRaster.Gis.Jobs.Points;

namespace IdfRaster.Studies.Points;

/// <summary>The numbers that programs get for each site and pair, and the names of their columns.</summary>
internal sealed class PointValues(PointResult result)
{
    /// <summary>More than the methods can claim, but enough to check a map against.</summary>
    private const int Decimals = 4;

    private static readonly string[] UsualColumns = ["duration_min", "return_period_yr", "depth_mm", "intensity_mm_h"];

    private static readonly string[] RangeColumns =
        ["depth_lower_r_mm", "depth_upper_r_mm", "intensity_lower_r_mm_h", "intensity_upper_r_mm_h"];

    private static readonly string[] BoundColumns =
        ["depth_low_mm", "depth_high_mm", "intensity_low_mm_h", "intensity_high_mm_h"];

    public string[] Columns { get; } =
        [.. UsualColumns, .. result.Sites[0].Range is null ? [] : RangeColumns, .. result.HasBounds ? BoundColumns : []];

    public bool AreNamed { get; } = result.Sites[0].Site.Name is not null;

    /// <summary>Those of a table, which begin with the site's name if it has one.</summary>
    public string[] Headings => AreNamed ? ["site", .. Columns] : Columns;

    /// <summary>Gives one pair's values, in the order of the <see cref="Columns"/>. A site with no data has NaN.</summary>
    public void Fill(double[] values, SiteResult? site, int pair)
    {
        var (duration, period) = result.Axes.Pairs[pair];
        values[0] = duration.Minutes;
        values[1] = period.Years;
        int filled = 2;
        if (site is null)
        {
            values.AsSpan(filled).Fill(double.NaN);
            return;
        }

        void Add(params ReadOnlySpan<double> depths)
        {
            foreach (double depth in depths)
            {
                values[filled] = Math.Round(depth, Decimals);
                values[filled + depths.Length] = Math.Round(duration.IntensityOf(depth), Decimals);
                filled++;
            }

            filled += depths.Length;
        }

        Add(site.Depths[pair]);
        if (site.Range is var (lower, upper))
        {
            Add(lower.Depths[pair], upper.Depths[pair]);
        }

        if (site.Bounds is { } bounds)
        {
            Add(bounds.Low[pair], bounds.High[pair]);
        }
    }

    /// <summary>The cells under the <see cref="Headings"/>.</summary>
    public IEnumerable<object?[]> Rows()
    {
        double[] values = new double[Columns.Length];
        foreach (var (place, asked) in result.Asked.Index())
        {
            var site = result.At(place);
            for (int pair = 0; pair < result.Axes.Pairs.Count; pair++)
            {
                Fill(values, site, pair);
                yield return AreNamed ? [asked.Name, .. values] : [.. values];
            }
        }
    }
}
