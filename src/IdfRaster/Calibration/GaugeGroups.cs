using IdfRaster.Accuracy;
using IdfRaster.Methods;

namespace IdfRaster.Calibration;

/// <summary>Groups recording gauges by R, as Genovez and Pegoraro (2001) do, and tries the result on gauges left out.</summary>
/// <param name="Width">A group holds the gauges of one step of R this wide, and of the next steps while it is too small.</param>
/// <param name="LeastGauges">The fewest gauges in a group, unless there are fewer in all.</param>
internal sealed record GaugeGroups(double Width = GaugeGroups.DefaultWidth, int LeastGauges = GaugeGroups.DefaultLeastGauges)
{
    public const double DefaultWidth = 0.05;
    public const int DefaultLeastGauges = 3;

    /// <summary>With fewer, the error on gauges left out says more about chance than about the fit.</summary>
    public const int LeastForTrial = 8;

    private const int Folds = 10;

    /// <summary>How many folds a trial on so many gauges has.</summary>
    public static int FoldsFor(int gauges) => Math.Min(Folds, gauges);

    /// <summary>The mean curve of each group, by rising R.</summary>
    public List<RatioCurve> Curves(IEnumerable<SiteDepths> gauges)
    {
        List<List<RatioCurve>> groups = [[]];
        foreach (var step in gauges.Select(RatioCurve.Of).OrderBy(curve => curve.R).GroupBy(curve => Math.Floor(curve.R / Width)))
        {
            if (groups[^1].Count >= LeastGauges)
            {
                groups.Add([]);
            }

            groups[^1].AddRange(step);
        }

        if (groups.Count > 1 && groups[^1].Count < LeastGauges)
        {
            groups[^2].AddRange(groups[^1]);
            groups.RemoveAt(groups.Count - 1);
        }

        return [.. groups.Select(RatioCurve.MeanOf)];
    }

    /// <summary>
    /// Cross-validation. The gauges are dealt by rising R into ten folds, and each is estimated, from its own R and 24-hour
    /// depths, with coefficients fitted to the other folds. The built-in coefficients are scored on the same values.
    /// </summary>
    public Comparison Trial(IEnumerable<SiteDepths> gauges, CancellationToken cancellation)
    {
        SiteDepths[] sorted = [.. gauges.OrderBy(gauge => gauge.R)];
        CoefficientTable FitWithout(int fold) =>
            new("calibrated", Curves(sorted.Where((_, index) => index % Folds != fold)).Select(ChenFit.Of));

        CoefficientTable[] fitted = [.. Enumerable.Range(0, FoldsFor(sorted.Length)).Select(FitWithout)];
        DepthEstimator Using(Func<string, Message> caption, Func<CoefficientTable, Method> methodWith)
        {
            Method[] methods = [.. fitted.Select(methodWith)];
            IdfCurves?[] curves = [.. sorted.Select((gauge, index) => gauge.OwnCurves(methods[index % Folds]))];
            return DepthEstimator.Of(methods[0].Name, curves) with { Caption = caption(methods[0].Name) };
        }

        DepthEstimator[] estimators =
        [
            Using(CurveFitMessages.WithBuiltIn, _ => new ChenScaled(null)),
            Using(CurveFitMessages.WithCalibrated, table => new ChenScaled(table)),
            Using(CurveFitMessages.WithBuiltIn, _ => new Chen(ChenCoefficients.Conde, Series.Partial)),
            Using(CurveFitMessages.WithCalibrated, table => new Chen(table, Series.Partial)),
        ];
        return new Comparison(sorted, estimators, fromOwnInputs: true, cancellation);
    }
}
