using IdfRaster.Arithmetic;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Uncertainty;

/// <summary>
/// How a method's depths answer to its inputs: the change in ln P over the change in the input's logarithm, found by running
/// the method again with that input moved. One thread owns it.
/// </summary>
internal sealed class Sensitivities<T>
    where T : struct, IReal<T>
{
    private const double Step = 1.1;

    /// <summary>
    /// What a wetter day does to an R that follows the rain. A zone's range moves with it: otherwise the bounds would jump
    /// along the line where the range starts to hold R.
    /// </summary>
    private static readonly double StepOfRange = (Convectivity.FromRain<Scalar>(Step) / Convectivity.FromRain<Scalar>(1)).Value;

    private readonly RainModel model;
    private readonly LocalDepths<T> wetter;
    private readonly LocalDepths<T> lowerR;
    private readonly LocalDepths<T> higherR;
    private readonly T[] moved;
    private T ratioOfR;
    private T stepOfR;

    public Sensitivities(TermPlan plan)
    {
        model = plan.Model;
        var withMovedR = HasHours ? model.Layout : model.Layout with { Source = ConvectivitySource.Given };
        Estimate = new LocalDepths<T>(plan, model.Layout);
        wetter = new LocalDepths<T>(plan, model.Layout);
        lowerR = new LocalDepths<T>(plan, withMovedR);
        higherR = new LocalDepths<T>(plan, withMovedR);
        moved = new T[Math.Max(model.Layout.InputCount, withMovedR.InputCount)];
    }

    public LocalDepths<T> Estimate { get; }

    private bool HasHours => model.Layout.Source == ConvectivitySource.OneHourDepths;

    /// <summary>Moves to the place that has these input values.</summary>
    public void Load(ReadOnlySpan<T> inputs)
    {
        Estimate.Load(inputs);
        double stepOfOthers = model.Layout.Source == ConvectivitySource.RainInRange ? StepOfRange : 1;
        inputs.CopyTo(moved);
        for (int input = 0; input < model.Layout.InputsWithinADay; input++)
        {
            moved[input] *= input < model.Layout.Daily.Count ? Step : stepOfOthers;
        }

        wetter.Load(moved.AsSpan(0, inputs.Length));

        // A method that holds R at a limit would seem not to feel it there, so the step stays within the limits.
        var limits = ChenAnchored.FittedB.Domain;
        T r = model.Method.RUsed(Estimate.Rain);
        T lower = T.Max(r / Step, T.Min(r, limits.Least));
        T higher = T.Min(r * Step, T.Max(r, limits.Most));
        LoadWithR(lowerR, inputs, lower);
        LoadWithR(higherR, inputs, higher);
        ratioOfR = higher / lower;
        stepOfR = T.Log(ratioOfR);
    }

    /// <summary>To all the 24-hour depths together. R moves with them where it is worked out from them.</summary>
    public T ToDay(int pair) => T.Log(T.PositiveOr(wetter.Depths[pair] / Estimate.Depths[pair], Step)) / Math.Log(Step);

    /// <summary>To R, or to the 1-hour depths where those are given.</summary>
    public T ToR(int pair) => T.Log(T.PositiveOr(higherR.Depths[pair] / lowerR.Depths[pair], ratioOfR)) / stepOfR;

    private void LoadWithR(LocalDepths<T> depths, ReadOnlySpan<T> inputs, T r)
    {
        var layout = depths.Rain.Layout;
        inputs[..layout.Daily.Count].CopyTo(moved);
        for (int input = layout.Daily.Count; input < layout.InputsWithinADay; input++)
        {
            moved[input] = HasHours ? inputs[input] * r / Estimate.Rain.R : r;
        }

        inputs[model.Layout.InputsWithinADay..].CopyTo(moved.AsSpan(layout.InputsWithinADay));
        depths.Load(moved.AsSpan(0, layout.InputCount));
    }
}
