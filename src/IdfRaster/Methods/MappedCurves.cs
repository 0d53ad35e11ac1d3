using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>What a set of maps holds in one cell.</summary>
internal sealed record MappedCurves(MappedDepths Depths, double R, Quality InputQuality) : IRainCurves
{
    /// <summary>Null unless the set has bounds.</summary>
    public (MappedDepths Low, MappedDepths High)? Bounds { get; init; }

    public Interval RatedYears => Depths.Axes.Years;

    public IEnumerable<double> Bends => Depths.Axes.Periods.Select(period => period.Years);

    public double Evaluate(Duration duration, ReturnPeriod period) => Depths.At(duration, period);
}
