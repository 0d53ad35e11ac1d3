namespace IdfRaster.Accuracy;

/// <summary>Something whose depths are set against observed ones: a method, or a file of estimates.</summary>
/// <param name="Name">What reports call it.</param>
/// <param name="Depth">The depth in mm at a site, by its index, or NaN where it has none.</param>
internal sealed record DepthEstimator(string Name, Func<int, Duration, ReturnPeriod, double> Depth)
{
    /// <summary>
    /// Curves for each site, or null. They answer only within their method's range, unless they may extrapolate.
    /// </summary>
    public static DepthEstimator Of(string name, IReadOnlyList<IdfCurves?> curves) => new(name, (site, duration, period) =>
        curves[site] is { Model: var model } one && (model.Extrapolate || model.Method.Covers(duration, period))
            ? one.Evaluate(duration, period)
            : double.NaN);

    /// <summary>Known depths for each site, or null.</summary>
    public static DepthEstimator Of(string name, IReadOnlyList<SiteDepths?> sites) => new(name, (site, duration, period) =>
        sites[site]?.Depths.GetValueOrDefault((duration, period), double.NaN) ?? double.NaN);
}
