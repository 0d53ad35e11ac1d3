using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Text;

namespace IdfRaster.Studies.Points;

/// <summary>The numbers that programs get for each site and pair, and the names of their columns.</summary>
internal sealed class PointValues(PointResult result)
{
    /// <summary>More than the methods can claim, but enough to check a map against.</summary>
    private const int Decimals = 4;

    /// <summary>The duration and the return period, which come first.</summary>
    private const int PairColumns = 2;

    private static readonly string[] UsualColumns = ["duration_min", "return_period_yr", "depth_mm", "intensity_mm_h"];

    private static readonly string[] RangeColumns =
        ["depth_lower_r_mm", "depth_upper_r_mm", "intensity_lower_r_mm_h", "intensity_upper_r_mm_h"];

    private static readonly string[] BoundColumns =
        ["depth_low_mm", "depth_high_mm", "intensity_low_mm_h", "intensity_high_mm_h"];

    private static readonly string[] ArealColumns = ["areal_factor"];

    public string[] Columns { get; } =
    [
        .. UsualColumns,
        .. result.First.Range is null ? [] : RangeColumns,
        .. result.HasBounds ? BoundColumns : [],
        .. result.IsReduced ? ArealColumns : [],
    ];

    public bool AreNamed { get; } = result.First.Site.Name is not null;

    /// <summary>Those of a table, which begin with the site's name if it has one.</summary>
    public string[] Headings => AreNamed ? ["site", .. Columns] : Columns;

    /// <summary>Each pair's values, in the order of the <see cref="Columns"/>. A site with no data has nulls.</summary>
    public IEnumerable<double?[]> Of(SiteResult? site) =>
        Enumerable.Range(0, result.Axes.Pairs.Count).Select(pair => Of(site, pair));

    /// <summary>The cells under the <see cref="Headings"/>.</summary>
    /// <param name="pairsAsText">For CSV. Durations and return periods are half of its numbers, and are formatted once.</param>
    public IEnumerable<object?[]> Rows(bool pairsAsText = false)
    {
        object Cell(double number) => pairsAsText ? NumberText.Format(number) : number;
        object[][] pairs = [.. result.Axes.Pairs.Select(pair => new[] { Cell(pair.Duration.Minutes), Cell(pair.Period.Years) })];
        foreach (var (asked, site) in result.Answers())
        {
            object?[] name = AreNamed ? [asked.Name] : [];
            for (int pair = 0; pair < pairs.Length; pair++)
            {
                yield return [.. name, .. pairs[pair], .. Of(site, pair).AsSpan(PairColumns)];
            }
        }
    }

    private double?[] Of(SiteResult? site, int pair)
    {
        var (duration, period) = result.Axes.Pairs[pair];
        double?[] values = new double?[Columns.Length];
        values[0] = duration.Minutes;
        values[1] = period.Years;
        if (site is null)
        {
            return values;
        }

        int filled = PairColumns;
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

        if (result.IsReduced)
        {
            values[filled] = Math.Round(result.Reduction.At(duration), Decimals);
        }

        return values;
    }
}
