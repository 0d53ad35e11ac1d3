using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>
/// A formula for P(d, T), the depth in mm. Every one is a term in R and the duration times a term in the return
/// period, so a map set needs each term once, not once a layer.
/// </summary>
internal abstract class Method
{
    /// <summary>The name that <c>--method</c> takes.</summary>
    public abstract string Name { get; }

    /// <summary>Whose formula it is, for headings and metadata.</summary>
    public abstract string Credit { get; }

    /// <summary>The formula in plain text.</summary>
    public abstract string Formula { get; }

    /// <summary>The credit in Spanish.</summary>
    public virtual string CreditEs => Credit;

    /// <summary>The formula in Spanish.</summary>
    public virtual string FormulaEs => Formula;

    public abstract Interval Minutes { get; }

    public virtual Interval Years => new(1, double.PositiveInfinity);

    /// <summary>The R for which no limit is applied.</summary>
    public virtual Interval RRange => Convectivity.Possible;

    /// <summary>The coefficient set in use, for the methods that have one.</summary>
    public virtual ChenCoefficients? Coefficients => null;

    /// <summary>The series in use, for the methods that tell the two apart.</summary>
    public virtual Series? Series => null;

    public string Title => $"{Name} ({Credit})";

    public bool Covers(Duration duration, ReturnPeriod period) =>
        Minutes.Contains(duration.Minutes) && Years.Contains(period.Years);

    /// <summary>The return periods whose 24-hour depths go into the result for this one.</summary>
    public virtual IEnumerable<ReturnPeriod> PeriodsUsed(ReturnPeriod period) => [period];

    /// <summary>The formula that applies here, for a method that joins several.</summary>
    public virtual Method Branch(Duration duration, ReturnPeriod period) => this;

    /// <summary>The values that the formula's own symbols take at a place, for showing the working.</summary>
    public virtual IEnumerable<(string Symbol, double Value)> Symbols(LocalRain<Scalar> rain) => [];

    /// <summary>The R that multiplies the 24-hour depth.</summary>
    public virtual T RUsed<T>(T r)
        where T : struct, IReal<T> => Convectivity.Possible.Hold(r);

    /// <summary>The factor that takes a 1-hour depth to this duration.</summary>
    public abstract T DurationTerm<T>(T r, double minutes)
        where T : struct, IReal<T>;

    /// <summary>The 1-hour depth in mm that the duration term multiplies.</summary>
    public virtual T PeriodTerm<T>(LocalRain<T> rain, ReturnPeriod period)
        where T : struct, IReal<T> => RUsed(rain.R) * rain.P24(period);
}
