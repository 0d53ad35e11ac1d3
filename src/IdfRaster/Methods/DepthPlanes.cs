using System.Numerics.Tensors;
using IdfRaster.Arithmetic;

namespace IdfRaster.Methods;

/// <summary>Which of a <see cref="TermPlan"/>'s planes hold the terms of one depth, and how they make it.</summary>
internal sealed class DepthPlanes(Method formula, Duration duration, int durationPlane, int periodPlane)
{
    // Looking up a generic virtual method costs more than the formula, so it is done once.
    private readonly Func<Lanes, Lanes, Lanes, double, Lanes>? join = formula.HasShapeTerm ? formula.Join : null;

    public int DurationPlane => durationPlane;

    public int PeriodPlane => periodPlane;

    /// <summary>Null for a product of two terms.</summary>
    public int? ShapePlane => join is null ? null : periodPlane + 1;

    /// <summary>
    /// Works out the depths of the first cells. Every array holds whole vectors. The depths may take the place of the
    /// duration terms.
    /// </summary>
    public void Join(float[] durationTerms, float[] periodTerms, float[]? shapeTerms, int cells, float[] depths)
    {
        if (join is null)
        {
            TensorPrimitives.Multiply(durationTerms.AsSpan(0, cells), periodTerms.AsSpan(0, cells), depths);
            return;
        }

        for (int cell = 0; cell < cells; cell += Lanes.Count)
        {
            var depth = join(
                Lanes.Load(durationTerms, cell), Lanes.Load(periodTerms, cell), Lanes.Load(shapeTerms!, cell), duration.Minutes);
            depth.Values.CopyTo(depths, cell);
        }
    }

    /// <summary>The same, from all the planes of the plan.</summary>
    public void Join(float[][] planes, int cells, float[] depths) =>
        Join(planes[DurationPlane], planes[PeriodPlane], ShapePlane is { } shape ? planes[shape] : null, cells, depths);
}
