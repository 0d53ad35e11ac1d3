using IdfRaster.Arithmetic;

namespace IdfRaster.Rain;

/// <summary>The rain of one place, or of several cells side by side, as the formulas ask for it. Depths are in mm.</summary>
internal sealed class LocalRain<T>(RainLayout layout)
    where T : struct, IReal<T>
{
    private readonly Dictionary<double, GivenPeriods.Blend> dailyBlends = [];
    private readonly Dictionary<double, GivenPeriods.Blend> hourlyBlends = [];

    /// <summary>The input values, in the layout's order.</summary>
    public T[] Inputs { get; } = new T[layout.InputCount];

    /// <summary>R as the inputs give it, before any limit.</summary>
    public T R => layout.Source switch
    {
        ConvectivitySource.Given => Inputs[^1],
        ConvectivitySource.Elevation => Convectivity.FromElevation(Inputs[^1]),
        _ => GivenP60(layout.RatioPeriod) / P24(layout.RatioPeriod),
    };

    /// <summary>Chen's x: the 100-year depth over the 10-year depth.</summary>
    public T Growth => layout.HasHourlyGrowth
        ? GivenP60(RainLayout.HundredYears) / GivenP60(RainLayout.TenYears)
        : P24(RainLayout.HundredYears) / P24(RainLayout.TenYears);

    public T P24(ReturnPeriod period) => Blend(dailyBlends, layout.Daily, period, 0).Of(Inputs);

    public T P60(ReturnPeriod period) => Convectivity.Possible.Hold(R) * P24(period);

    private static GivenPeriods.Blend Blend(
        Dictionary<double, GivenPeriods.Blend> known, GivenPeriods given, ReturnPeriod period, int firstInput)
    {
        if (!known.TryGetValue(period.Years, out var blend))
        {
            blend = given.BlendFor(period);
            known[period.Years] = blend = blend with { First = blend.First + firstInput, Second = blend.Second + firstInput };
        }

        return blend;
    }

    private T GivenP60(ReturnPeriod period) => Blend(hourlyBlends, layout.Hourly, period, layout.Daily.Count).Of(Inputs);
}
