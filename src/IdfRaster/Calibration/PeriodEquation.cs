using IdfRaster.Arithmetic;
using IdfRaster.Methods;
using MathNet.Numerics;

namespace IdfRaster.Calibration;

/// <summary>i = a / (d + b)^c, with i in mm/h, and d and b in minutes. Chen's curves and their variants have this form.</summary>
/// <param name="A">Like the others, rounded as it is printed.</param>
/// <param name="B">In minutes.</param>
/// <param name="C">The exponent.</param>
internal sealed record ShortRainEquation(double A, double B, double C)
{
    public double Intensity(double minutes) => A / Math.Pow(minutes + B, C);
}

/// <summary>P = P24 (d / 1440)^k, in mm, for d of more than a day.</summary>
internal sealed record LongRainEquation(double P24, double K)
{
    public double Depth(double minutes) => P24 * Math.Pow(minutes / Duration.Day.Minutes, K);
}

/// <summary>An equation, the minutes that it was fitted over, and its greatest relative error against their depths.</summary>
internal sealed record Fitted<T>(T Equation, Interval Minutes, double Error);

/// <summary>One return period's curve, in a piece up to 24 hours and a piece beyond. A table may be too short for one.</summary>
internal sealed record PeriodEquation(
    ReturnPeriod Period, Fitted<ShortRainEquation>? WithinADay, Fitted<LongRainEquation>? BeyondADay)
{
    /// <summary>An error under this would print as 0.0 %, and is that of rounding.</summary>
    public const double Exact = 0.0005;

    /// <summary>Why a table with these axes can have no equation. Null when it can.</summary>
    public static Message? Obstacle(IdfAxes axes) =>
        axes.Durations.Count < ShiftedPowerFit.LeastDurations && !axes.PassesADay
            ? CurveFitMessages.TooFew(ShiftedPowerFit.LeastDurations, axes.Durations.Count)
            : null;

    /// <summary>One for each of the axes' return periods, by least squares on the logarithms.</summary>
    /// <param name="axes">Those of the table.</param>
    /// <param name="depths">In mm, above zero, for their pairs.</param>
    /// <param name="curves">They give the 24-hour depth, which the table may lack.</param>
    public static PeriodEquation[] AllOf(IdfAxes axes, IReadOnlyList<double> depths, IRainCurves curves) =>
    [
        .. from row in axes.Pairs.Zip(depths, (pair, depth) => (pair.Period, Rain: new Row(pair.Duration, depth)))
           group row.Rain by row.Period into curve
           let within = curve.Where(rain => !rain.Duration.IsBeyondADay).ToArray()
           let beyond = curve.Where(rain => rain.Duration.IsBeyondADay).ToArray()
           select new PeriodEquation(curve.Key, FitWithin(within), FitBeyond(beyond, curves, curve.Key)),
    ];

    private static Fitted<ShortRainEquation>? FitWithin(Row[] table)
    {
        if (table.Length < ShiftedPowerFit.LeastDurations)
        {
            return null;
        }

        var (a, b, c) = ShiftedPowerFit.Of(
            Array.ConvertAll(table, rain => rain.Minutes), Array.ConvertAll(table, rain => Math.Log(rain.Intensity)));
        var equation = new ShortRainEquation(Math.Round(a, 2), Math.Round(b, 3), Math.Round(c, 5));
        return Judge(equation, table, rain => equation.Intensity(rain.Minutes) / rain.Intensity);
    }

    private static Fitted<LongRainEquation>? FitBeyond(Row[] beyond, IRainCurves curves, ReturnPeriod period)
    {
        // Maps may have no layer of 24 hours.
        double day = beyond.Length > 0 ? curves.Evaluate(Duration.Day, period) : double.NaN;
        Row[] table = double.IsNaN(day) ? beyond : [new(Duration.Day, day), .. beyond];
        if (table.Length < 2)
        {
            return null;
        }

        var (logDay, k) = Fit.Line(
            Array.ConvertAll(table, rain => Math.Log(rain.Minutes / Duration.Day.Minutes)),
            Array.ConvertAll(table, rain => Math.Log(rain.Depth)));
        var equation = new LongRainEquation(Math.Round(Math.Exp(logDay), 3), Math.Round(k, 5));
        return Judge(equation, table, rain => equation.Depth(rain.Minutes) / rain.Depth);
    }

    private static Fitted<T> Judge<T>(T equation, Row[] table, Func<Row, double> ratio) =>
        new(equation, new Interval(table[0].Minutes, table[^1].Minutes), table.Max(rain => Math.Abs(ratio(rain) - 1)));

    private sealed record Row(Duration Duration, double Depth)
    {
        public double Minutes => Duration.Minutes;

        public double Intensity => Duration.IntensityOf(Depth);
    }
}
