using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>Works out and checks the table of depths of one place after another. One thread owns it.</summary>
internal sealed class Tabulator(RainModel model, IdfAxes axes)
{
    private readonly LocalDepths<Scalar> local = new(new TermPlan(model, axes), model.Layout);

    /// <summary>The depths of the axes' pairs, in their order, with what is doubtful about them.</summary>
    /// <param name="curves">They are of the same model.</param>
    /// <param name="place">What messages call their place.</param>
    /// <exception cref="InputException">One of the depths has no value.</exception>
    public (double[] Depths, Quality Quality) Tabulate(IdfCurves curves, Message place)
    {
        local.Load([.. curves.Rain.Inputs]);
        double[] depths = new double[axes.Pairs.Count];
        for (int pair = 0; pair < depths.Length; pair++)
        {
            depths[pair] = curves.RainOrNaN(local.Depths[pair], local.PeriodTerm(pair));
            if (double.IsNaN(depths[pair]))
            {
                throw curves.NoResult(axes.Pairs[pair].Duration, axes.Pairs[pair].Period, place);
            }
        }

        var quality = curves.InputQuality;
        if (axes.Steps().Any(step => depths[step.Higher] < depths[step.Lower] * Consistency.FallShare))
        {
            quality |= Quality.CurvesCross;
        }

        if (axes.PeriodsThatRestOnTheHour.Any(curves.HasImplausibleHour))
        {
            quality |= Quality.ImplausibleHour;
        }

        return (depths, quality);
    }
}
