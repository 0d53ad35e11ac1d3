using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>The rain of one place, whether a method works it out or finished maps hold it.</summary>
internal interface IRainCurves
{
    /// <inheritdoc cref="IdfCurves.R"/>
    double R { get; }

    /// <summary>What is doubtful about the place, whatever is asked of it.</summary>
    Quality InputQuality { get; }

    /// <summary>The return periods that a storm can be given.</summary>
    Interval RatedYears { get; }

    /// <summary>The return periods at which the curves may turn or jump.</summary>
    IEnumerable<double> Bends { get; }

    /// <summary>The depth in mm with no checks, or NaN where there is none.</summary>
    double Evaluate(Duration duration, ReturnPeriod period);
}
