using IdfRaster.Gis.Regions;
using IdfRaster.Text;
using MathNet.Numerics.Statistics;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>What the gauges tell of their grids' errors, and the lines of a region.toml that state it.</summary>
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

    /// <summary>The keys for R.</summary>
    public static IEnumerable<string> OfR(SurfaceRecord r)
    {
        if (ErrorOf(r) is not { } error)
        {
            yield break;
        }

        yield return $"{ErrorKeys.R} = \"{error}\"";
        if (r.Gauges!.CorrelationWithDepths is { } correlation)
        {
            yield return $"{ErrorKeys.Correlation} = {NumberText.Format(correlation)}";
        }
    }

    /// <summary>The tables for the depths.</summary>
    public static IEnumerable<string> OfDepths(List<SurfaceRecord> depths) =>
    [
        .. Table(ErrorKeys.Daily, "Standard errors, for bounds.", depths, ErrorOf),
        .. Table(ErrorKeys.Nugget, "The part of them that is the gauges' own scatter.", depths, NuggetOf),
        .. Table(
            ErrorKeys.Sampling, "That of a usual gauge's fit, from the station table's intervals.", depths,
            surface => Percentage(surface.Gauges?.SamplingErrorPercent)),
    ];

    private static IEnumerable<string> Table(
        string key, string comment, List<SurfaceRecord> depths, Func<SurfaceRecord, string?> valueOf)
    {
        string[] lines =
        [
            .. from surface in depths
               let value = valueOf(surface)
               where value is not null
               select $"{surface.Label[1..]} = \"{value}\"",
        ];
        return lines.Length == 0 ? [] : ["", "# " + comment, $"[{key}]", .. lines];
    }

    /// <summary>The grid of standard errors, or else the error of gauges that were left out. Level data show none.</summary>
    private static string? ErrorOf(SurfaceRecord surface) => surface switch
    {
        { Layers: [_, { Quantity: GridLayer.ErrorQuantity } errors] } => errors.File,
        { Gauges: { Places: >= FewestPlaces, LogErrorPercent: >= 0.05 } gauges } => Percentage(gauges.LogErrorPercent),
        _ => null,
    };

    /// <summary>Without a variogram, the error at a gauge that was left out holds all its sampling error.</summary>
    private static string? NuggetOf(SurfaceRecord surface) => ErrorOf(surface) is null
        ? null
        : Percentage(surface.Gauges!.Nugget is { } nugget ? 100 * Math.Sqrt(nugget) : surface.Gauges.SamplingErrorPercent);

    private static string? Percentage(double? percent) =>
        percent is { } known ? NumberText.Format(Math.Min(known, 100), 1) + "%" : null;
}
