using IdfRaster.Frequency;
using IdfRaster.Studies.Charts;

namespace IdfRaster.Studies.Gauges;

/// <summary>The curves on a <see cref="GumbelPaper"/>: the chosen fit, and the best fit of each other distribution.</summary>
internal static class CandidateCurves
{
    /// <summary>The legend lists the chosen fit first, and then the others from the least standard error up.</summary>
    public static void Add(ChartPanel panel, GaugeFit gauge, double[] variates, Language language)
    {
        var chosen = gauge.Fit!;
        var bold = panel.AddLine(
            variates.Zip(chosen.Law.Levels(variates)), 0,
            GaugeFitLabels.ChosenCurve(chosen.Estimator.Title, chosen.StandardError).In(language));
        bold.LineWidth = 4;

        // A pooled fit is not among the candidates, which are of the gauge's own record.
        var others = gauge.Candidates
            .Where(fit => gauge.Region is not null || fit.Estimator.Distribution != chosen.Estimator.Distribution)
            .DistinctBy(fit => fit.Estimator.Distribution);
        foreach (var fit in others)
        {
            // A distribution keeps its colour from gauge to gauge.
            int series = 1 + DistributionCatalogue.All.TakeWhile(family => family != fit.Estimator.Distribution).Count();
            var thin = panel.AddLine(
                variates.Zip(fit.Law.Levels(variates)), series,
                GaugeFitLabels.Curve(fit.Estimator.Title, fit.StandardError).In(language));
            thin.LineWidth = 1.3f;
        }
    }
}
