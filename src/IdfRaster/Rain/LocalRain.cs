using IdfRaster.Arithmetic;

namespace IdfRaster.Rain;

/// <summary>The rain of one place, or of several cells side by side, as the formulas ask for it. Depths are in mm.</summary>
internal sealed class LocalRain<T>(RainLayout layout, PeriodLine line)
    where T : struct, IReal<T>
{
    /// <summary>Maps ask for the same few return periods at every cell. A caller that asks for ever more gains nothing.</summary>
    private const int MostRemembered = 256;

    private readonly T[] inputs = new T[layout.InputCount];
    private readonly Dictionary<double, GivenPeriods.Blend> dailyBlends = [];
    private readonly Dictionary<double, GivenPeriods.Blend> hourlyBlends = [];

    public RainLayout Layout => layout;

    /// <summary>The input values, in the layout's order.</summary>
    public IReadOnlyList<T> Inputs => inputs;

    /// <summary>R as the inputs give it, before any limit of the method's.</summary>
    public T R { get; private set; }

    /// <summary>The R that the 10-year 24-hour depth suggests. A climate factor changes the rain, not its kind.</summary>
    public T RFromRain => Convectivity.FromRain(P24(RainLayout.TenYears) / layout.ClimateFactor);

    /// <summary>L, or NaN where it is not known.</summary>
    public T TenDayRatio => layout.HasTenDayRatio ? inputs[^1] : double.NaN;

    /// <summary>Chen's x: the 100-year depth over the 10-year depth.</summary>
    public T Growth => layout.HasHourlyGrowth
        ? GivenP60(RainLayout.HundredYears) / GivenP60(RainLayout.TenYears)
        : P24(RainLayout.HundredYears) / P24(RainLayout.TenYears);

    /// <summary>A value that several terms of one method need, kept by that method until the place changes.</summary>
    /// <remarks>Not a nullable T: compiled ahead of time, a nullable vector loses half of its lanes.</remarks>
    public T Shared { get; set; }

    public bool HasShared { get; set; }

    /// <summary>Moves to the place that has these input values.</summary>
    public void Load(ReadOnlySpan<T> values)
    {
        values.CopyTo(inputs);
        HasShared = false;
        int firstOfR = layout.Daily.Count;
        R = layout.Source switch
        {
            ConvectivitySource.Given => inputs[firstOfR],
            ConvectivitySource.Elevation => Convectivity.FromElevation(inputs[firstOfR]),
            ConvectivitySource.Rain => RFromRain,
            ConvectivitySource.RainInRange => T.Min(T.Max(RFromRain, inputs[firstOfR]), inputs[firstOfR + 1]),
            _ => GivenP60(layout.RatioPeriod) / P24(layout.RatioPeriod),
        };
    }

    public T P24(ReturnPeriod period) => Blend(dailyBlends, layout.Daily, period, 0).Of(inputs, line);

    public T P60(ReturnPeriod period) => Convectivity.Possible.Hold(R) * P24(period);

    /// <summary>The 1-hour depth that was given, or that lies on the line through those that were.</summary>
    public T GivenP60(ReturnPeriod period) => Blend(hourlyBlends, layout.Hourly, period, layout.Daily.Count).Of(inputs, line);

    private static GivenPeriods.Blend Blend(
        Dictionary<double, GivenPeriods.Blend> known, GivenPeriods given, ReturnPeriod period, int firstInput)
    {
        if (known.TryGetValue(period.Years, out var blend))
        {
            return blend;
        }

        blend = given.BlendFor(period);
        blend = blend with { First = blend.First + firstInput, Second = blend.Second + firstInput };
        if (known.Count < MostRemembered)
        {
            known[period.Years] = blend;
        }

        return blend;
    }
}
