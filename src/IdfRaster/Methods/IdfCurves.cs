using IdfRaster.Arithmetic;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster;

/// <summary>The depth and intensity of rain at one place, for any duration and return period. Not thread-safe.</summary>
public sealed class IdfCurves : IRainCurves
{
    private readonly Quality readQuality;
    private readonly WarningLog warnings;

    /// <summary>Curves from R and 24-hour depths.</summary>
    /// <param name="r">The ratio of the 1-hour depth to the 24-hour depth.</param>
    /// <param name="p24">24-hour depths in mm, for one return period or more.</param>
    /// <param name="method">A method's name. The default is <c>chen-scaled</c>.</param>
    /// <exception cref="InputException">A value is impossible, or no method has this name.</exception>
    public IdfCurves(double r, IReadOnlyDictionary<ReturnPeriod, double> p24, string? method = null)
        : this(
            ModelFor(r, p24, method),
            [.. p24.OrderBy(depth => depth.Key.Years).Select(depth => depth.Value), r],
            Quality.Good,
            new()) => Warn(InputQuality);

    internal IdfCurves(RainModel model, IReadOnlyList<double> inputs, Quality quality, WarningLog warnings)
    {
        Model = model;
        this.warnings = warnings;
        readQuality = quality;
        Rain = new LocalRain<Scalar>(model.Layout, model.Method.Line);
        var values = new Scalar[inputs.Count];
        for (int i = 0; i < inputs.Count; i++)
        {
            values[i] = inputs[i];
        }

        Rain.Load(values);

        bool falls = model.Layout.RisingInputs.Any(i => inputs[i] < inputs[i - 1] * Consistency.FallShare);
        InputQuality = quality
            | Consistency.OfR(Rain.R.Value, model.Layout.Source, model.Method.RRange)
            | (falls ? Quality.InputsFall : Quality.Good);
    }

    /// <summary>The R that multiplies the 24-hour depth, after any limit that the method sets.</summary>
    public double R => Model.Method.RUsed(Rain).Value;

    /// <summary>
    /// What to know about the inputs, and about the values asked for so far. Each kind of warning comes once, and names the first
    /// duration or return period that called for it.
    /// </summary>
    public IReadOnlyList<Warning> Warnings => warnings.All;

    Quality IRainCurves.InputQuality => InputQuality;

    Interval IRainCurves.RatedYears => Model.RatedYears;

    IEnumerable<double> IRainCurves.Bends => Model.Bends;

    internal RainModel Model { get; }

    internal LocalRain<Scalar> Rain { get; }

    /// <summary>What is doubtful about the inputs, whatever is asked of them.</summary>
    internal Quality InputQuality { get; }

    /// <summary>The depth in mm.</summary>
    /// <exception cref="InputException">The duration or the return period is outside the method's range.</exception>
    public double Depth(Duration duration, ReturnPeriod period)
    {
        Model.Check(duration, period, warnings);
        if (IdfAxes.RestsOnTheHour(duration) && !warnings.Has(QualityTally.ImplausibleHourCode) && HasImplausibleHour(period))
        {
            Warn(Quality.ImplausibleHour);
        }

        double depth = Evaluate(duration, period);
        if (double.IsNaN(depth))
        {
            throw NoResult(duration, period, MethodMessages.ThisPlace);
        }

        return depth;
    }

    /// <summary>The mean intensity in mm/h.</summary>
    /// <exception cref="InputException">The duration or the return period is outside the method's range.</exception>
    public double Intensity(Duration duration, ReturnPeriod period) => duration.IntensityOf(Depth(duration, period));

    double IRainCurves.Evaluate(Duration duration, ReturnPeriod period) => Evaluate(duration, period);

    /// <summary>The curves that another method draws from the same inputs.</summary>
    internal IdfCurves Under(Method method) =>
        new(Model with { Method = method }, [.. Rain.Inputs.Select(input => input.Value)], readQuality, warnings);

    /// <summary>The depth in mm with no check of the method's range, or NaN where the formula has no positive value.</summary>
    internal double Evaluate(Duration duration, ReturnPeriod period)
    {
        var (depth, hour) = Model.Method.Branch(duration, period).Depth(Rain, duration, period);
        return RainOrNaN(depth, hour);
    }

    /// <summary>What a formula gave from this 1-hour depth, or NaN if it is no depth of rain.</summary>
    internal double RainOrNaN(Scalar depth, Scalar hour)
    {
        bool isRain = hour.Value > 0 && depth.Value > 0 && double.IsFinite(depth.Value);
        return isRain && (InputQuality & Quality.NoResult) == 0 ? depth.Value : double.NaN;
    }

    internal InputException NoResult(Duration duration, ReturnPeriod period, Message place)
    {
        if (InputQuality.HasFlag(Quality.NoResult))
        {
            return new(MethodMessages.ImpossibleRAt(place, Rain.R.Value));
        }

        return duration.IsBeyondADay && double.IsNaN(Rain.TenDayRatio.Value)
            ? new(MethodMessages.NoTenDayRatioAt(place))
            : new(MethodMessages.NoDepthAt(place, Model.Method.Name, duration, period));
    }

    internal bool HasImplausibleHour(ReturnPeriod period) => Evaluate(Duration.Hour, period) > Consistency.PlausibleHour(period);

    private static RainModel ModelFor(double r, IReadOnlyDictionary<ReturnPeriod, double> p24, string? method)
    {
        if (!Convectivity.IsPossible(r))
        {
            throw new InputException(MethodMessages.ImpossibleR(r));
        }

        if (p24.Count == 0 || !p24.Values.All(depth => depth > 0 && double.IsFinite(depth)))
        {
            throw new InputException(MethodMessages.ImpossibleDailyDepths);
        }

        return new RainModel(MethodCatalogue.Create(method, null, Series.Partial, new()), RainLayout.WithGivenR(p24.Keys), false);
    }

    private void Warn(Quality quality)
    {
        var tally = new QualityTally();
        tally.Add([quality]);
        tally.Report(warnings, Model.Method, PlaceKind.Site);
    }
}
