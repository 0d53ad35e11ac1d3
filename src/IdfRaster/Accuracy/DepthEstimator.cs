namespace IdfRaster.Accuracy;

/// <summary>Something whose depths are set against observed ones: a method, or a file of estimates.</summary>
/// <param name="Name">What result files call it, in every language.</param>
/// <param name="Depth">The depth in mm at a site, by its index, or NaN where it has none.</param>
internal sealed record DepthEstimator(string Name, Func<int, Duration, ReturnPeriod, double> Depth)
{
    /// <summary>What people read in place of the name, where the name alone would not tell two estimators apart.</summary>
    public Message? Caption { get; init; }

    /// <summary>
    /// Curves for each site, or null. They answer only within their method's range, unless they may extrapolate.
    /// </summary>
    public static DepthEstimator Of(string name, IReadOnlyList<IdfCurves?> curves) =>
        new(name, (site, duration, period) => DepthOn(curves[site], duration, period));

    /// <summary>Known depths for each site, or null.</summary>
    public static DepthEstimator Of(string name, IReadOnlyList<SiteDepths?> sites) => new(name, (site, duration, period) =>
        sites[site]?.Depths.GetValueOrDefault((duration, period), double.NaN) ?? double.NaN);

    private static double DepthOn(IdfCurves? curves, Duration duration, ReturnPeriod period)
    {
        if (curves is null)
        {
            return double.NaN;
        }

        bool mayAnswer = curves.Model.MayExtrapolateTo(duration) || curves.Model.Covers(duration, period);
        return mayAnswer ? curves.Evaluate(duration, period) : double.NaN;
    }
}
