using IdfRaster.Text;
using MathNet.Numerics.Statistics;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>What the gauges tell of their grids' errors, as a region states it.</summary>
internal static class RegionErrors
{
    /// <summary>As with kriging's own errors, fewer places say next to nothing about a variance.</summary>
    private const int FewestPlaces = 3;

    /// <summary>A correlation among so many gauges is halved, since that of a few is mostly chance.</summary>
    private const double Caution = 10;

    /// <summary>The correlation of the errors of R and of the depths, at the gauges that have both.</summary>
    public static double? CorrelationOf(IEnumerable<GaugeCheck> ofR, IEnumerable<GaugeCheck> ofDepths)
    {
        var both = ofR.Join(ofDepths, r => r.Gauge, depth => depth.Gauge, (r, depth) => (R: r.LogError, Depth: depth.LogError))
            .ToList();
        if (both.Count < FewestPlaces)
        {
            return null;
        }

        double found = Correlation.Pearson(both.Select(gauge => gauge.R), both.Select(gauge => gauge.Depth));
        return double.IsFinite(found) ? Math.Round(found * both.Count / (both.Count + Caution), 2) + 0.0 : null;
    }

    /// <summary>The grid of standard errors, or else the error of gauges that were left out. Level data show none.</summary>
    public static string? ErrorOf(SurfaceRecord surface) => surface switch
    {
        { Layers: [_, { Quantity: GridLayer.ErrorQuantity } errors] } => errors.File,
        { Gauges: { Places: >= FewestPlaces, LogErrorPercent: >= 0.05 } gauges } => Percentage(gauges.LogErrorPercent),
        _ => null,
    };

    /// <summary>Without a variogram, the error at a gauge that was left out holds all its sampling error.</summary>
    public static string? NuggetOf(SurfaceRecord surface) => ErrorOf(surface) is null
        ? null
        : Percentage(surface.Gauges!.Nugget is { } nugget ? 100 * Math.Sqrt(nugget) : surface.Gauges.SamplingErrorPercent);

    public static string? Percentage(double? percent) =>
        percent is { } known ? NumberText.Format(Math.Min(known, 100), 1) + "%" : null;
}
