using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>
/// A formula for P(d, T), the depth in mm, as terms in the duration and terms in the return period. So a map set needs
/// each term once, not once a layer. Most methods multiply two terms; one that does not has a <see cref="ShapeTerm"/> and
/// its own <see cref="Join"/>.
/// </summary>
internal abstract class Method
{
    /// <summary>The name by which users choose it.</summary>
    public abstract string Name { get; }

    /// <summary>Whose formula it is, for headings and metadata.</summary>
    public abstract Message Credit { get; }

    /// <summary>The formula in plain text.</summary>
    public abstract Message Formula { get; }

    public abstract Interval Minutes { get; }

    public virtual Interval Years => new(1, double.PositiveInfinity);

    /// <summary>The R for which no limit is applied.</summary>
    public virtual Interval RRange => Convectivity.Possible;

    /// <summary>The coefficient set in use, for the methods that have one.</summary>
    public virtual ChenCoefficients? Coefficients => null;

    /// <summary>The series in use, for the methods that tell the two apart.</summary>
    public virtual Series? Series => null;

    public virtual PeriodLine Line => PeriodLine.Depth;

    /// <summary>Whether the curve's shape changes with the return period, so that a depth is no product of two terms.</summary>
    public virtual bool HasShapeTerm => false;

    public Message Title => QualityMessages.Title(Name, Credit);

    private LongRain BeyondADay => field ??= new LongRain(this);

    /// <summary>The return periods whose 24-hour depths go into the result for this one.</summary>
    public virtual IEnumerable<ReturnPeriod> PeriodsUsed(ReturnPeriod period) => [period];

    /// <summary>The formula that applies here.</summary>
    public Method Branch(Duration duration, ReturnPeriod period) =>
        duration.IsBeyondADay ? BeyondADay : BranchWithinADay(duration, period);

    /// <summary>One depth of this formula, and its <see cref="PeriodTerm"/>, in mm.</summary>
    public (T Depth, T PeriodTerm) Depth<T>(LocalRain<T> rain, Duration duration, ReturnPeriod period)
        where T : struct, IReal<T>
    {
        T periodTerm = PeriodTerm(rain, period);
        T shapeTerm = ShapeTerm(rain, period, periodTerm);
        return (Join(DurationTerm(rain, duration.Minutes), periodTerm, shapeTerm, duration.Minutes), periodTerm);
    }

    /// <summary>The values that the formula's own symbols take at a place, for showing the working.</summary>
    public virtual IEnumerable<(string Symbol, double Value)> Symbols(LocalRain<Scalar> rain) => [];

    /// <summary>The R that multiplies the 24-hour depth.</summary>
    public virtual T RUsed<T>(LocalRain<T> rain)
        where T : struct, IReal<T> => Convectivity.Possible.Hold(rain.R);

    /// <summary>The term in the duration. In a product, it is the factor that takes a 1-hour depth to this duration.</summary>
    public abstract T DurationTerm<T>(LocalRain<T> rain, double minutes)
        where T : struct, IReal<T>;

    /// <summary>The 1-hour depth in mm from which the other durations follow.</summary>
    public virtual T PeriodTerm<T>(LocalRain<T> rain, ReturnPeriod period)
        where T : struct, IReal<T> => RUsed(rain) * rain.P24(period);

    /// <summary>A second term in the return period, for a method that <see cref="HasShapeTerm"/>.</summary>
    /// <param name="rain">The place.</param>
    /// <param name="period">The return period.</param>
    /// <param name="periodTerm">Its <see cref="PeriodTerm"/>.</param>
    public virtual T ShapeTerm<T>(LocalRain<T> rain, ReturnPeriod period, T periodTerm)
        where T : struct, IReal<T> => 1;

    /// <summary>The depth in mm from its terms.</summary>
    public virtual T Join<T>(T durationTerm, T periodTerm, T shapeTerm, double minutes)
        where T : struct, IReal<T> => durationTerm * periodTerm;

    /// <summary>For a method that joins several formulas.</summary>
    protected virtual Method BranchWithinADay(Duration duration, ReturnPeriod period) => this;
}
