using IdfRaster.Methods;
using MathNet.Numerics;

namespace IdfRaster.Calibration;

/// <summary>
/// i = k T^m / (d + c)^n, with i in mm/h, T in years, and d and c in minutes, fitted to a table by least squares on ln i.
/// The coefficients are rounded as they are printed, and the errors are those of the rounded ones.
/// </summary>
internal sealed record IdfEquation(double K, double M, double C, double N)
{
    /// <summary>With a greater error than this, it is not offered.</summary>
    public const double MostError = 0.10;

    private const int LeastPeriods = 2;

    /// <summary>The table that it was fitted to, and so the range in which it holds.</summary>
    public required IdfAxes Axes { get; init; }

    /// <summary>For each of the axes' pairs, its intensity over the table's, less 1.</summary>
    public IReadOnlyList<double> Errors { get; private init; } = [];

    /// <summary>The error that is furthest from zero, with its sign, and where it falls.</summary>
    public (double Error, Duration Duration, ReturnPeriod Period) Worst
    {
        get
        {
            var (error, pair) = Errors.Zip(Axes.Pairs).MaxBy(entry => Math.Abs(entry.First));
            return (error, pair.Duration, pair.Period);
        }
    }

    public double RootMeanSquareError => Math.Sqrt(Errors.Average(error => error * error));

    public bool IsOffered => Math.Abs(Worst.Error) <= MostError;

    /// <summary>For a table's durations of up to 24 hours. Null if it has too few of them, or one return period.</summary>
    /// <param name="table">Its axes.</param>
    /// <param name="depths">In mm, above zero, for their pairs.</param>
    public static IdfEquation? Of(IdfAxes table, IReadOnlyList<double> depths)
    {
        Duration[] withinADay = [.. table.Durations.Where(duration => !duration.IsBeyondADay)];
        if (withinADay.Length < ShiftedPowerFit.LeastDurations || table.Periods.Count < LeastPeriods)
        {
            return null;
        }

        var axes = new IdfAxes(withinADay, table.Periods);
        double[] intensities = [.. axes.Pairs.Zip(depths, (pair, depth) => pair.Duration.IntensityOf(depth))];
        double[][] rows = [.. intensities.Select(intensity => Math.Log(intensity)).Chunk(axes.Periods.Count)];
        double[] logYears = [.. axes.Periods.Select(period => Math.Log(period.Years))];

        // Every duration has every return period, so the least squares split: m from the columns' means, the rest from the rows'.
        double m = Fit.Line(logYears, [.. logYears.Select((_, column) => rows.Average(row => row[column]))]).B;
        var (k, c, n) = ShiftedPowerFit.Of(
            [.. axes.Durations.Select(duration => duration.Minutes)],
            [.. rows.Select(row => row.Average() - (m * logYears.Average()))]);

        var fitted = new IdfEquation(Math.Round(k, 2), Math.Round(m, 4), Math.Round(c, 3), Math.Round(n, 4)) { Axes = axes };
        var errors = axes.Pairs.Zip(intensities, (pair, given) => (fitted.Intensity(pair.Duration, pair.Period) / given) - 1);
        return fitted with { Errors = [.. errors] };
    }

    /// <summary>In mm/h.</summary>
    public double Intensity(Duration duration, ReturnPeriod period) =>
        K * Math.Pow(period.Years, M) / Math.Pow(duration.Minutes + C, N);
}
