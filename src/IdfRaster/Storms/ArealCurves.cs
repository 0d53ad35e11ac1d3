using IdfRaster.Arithmetic;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Storms;

/// <summary>The rain over an area: the weighted mean of its places' curves, times the areal reduction.</summary>
/// <param name="places">Their weights add up to 1.</param>
/// <param name="reduction">That of the area.</param>
internal sealed class ArealCurves(IReadOnlyList<(IRainCurves Curves, double Weight)> places, ArealReduction reduction)
    : IRainCurves
{
    /// <summary>A basin has thousands of places, and a plot asks for each depth several times.</summary>
    private readonly Dictionary<(Duration, ReturnPeriod), double> known = [];

    public double R { get; } = places.Sum(place => place.Weight * place.Curves.R);

    public Quality InputQuality { get; } = places.Aggregate(Quality.Good, (all, place) => all | place.Curves.InputQuality);

    public Interval RatedYears => places[0].Curves.RatedYears;

    public IEnumerable<double> Bends => places[0].Curves.Bends;

    public double Evaluate(Duration duration, ReturnPeriod period)
    {
        if (!known.TryGetValue((duration, period), out double depth))
        {
            depth = reduction.At(duration) * places.Sum(place => place.Weight * place.Curves.Evaluate(duration, period));
            known[(duration, period)] = depth;
        }

        return depth;
    }
}
