using IdfRaster.Arithmetic;

namespace IdfRaster.Studies.Styles;

/// <summary>Round numbers that cut a range of values into classes.</summary>
internal static class ClassBreaks
{
    public const int MostClasses = 12;

    /// <summary>
    /// Where the greatest value is this many times the least, equal steps would put most of a map in one class.
    /// </summary>
    private const double WideRatio = 5;

    /// <summary>A range this narrow, relative to its values, is only the rounding of stored values.</summary>
    private const double LevelRatio = 2e-4;

    /// <summary>The rungs of one decade, from fine to coarse.</summary>
    private static readonly double[][] Ladders =
    [
        [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8],
        [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8],
        [1, 1.5, 2, 3, 4, 5, 6, 8],
        [1, 1.5, 2, 3, 5, 7],
        [1, 2, 3, 5],
        [1, 2, 5],
        [1],
    ];

    private static readonly double[] EvenSteps = [1, 2, 2.5, 5];

    /// <summary>From fine to coarse. Each starts low, so that only a change too small to matter is left blank.</summary>
    private static readonly double[][] Percents = [[1, 2, 3, 5, 10], [2, 5, 10, 20, 30], [2, 5, 15, 30, 50]];

    /// <summary>Breaks strictly inside the range, rising: even steps, or widening ones for a wide range.</summary>
    public static double[] Within(Interval range)
    {
        bool isWide = range.Least > 0 && range.Most > WideRatio * range.Least;
        if (!isWide)
        {
            return Even(range);
        }

        return Ladders.Select(ladder => Widening(range, ladder)).FirstOrDefault(Fits) ?? Even(range);
    }

    /// <summary>Breaks at the smallest round step that gives no more than <see cref="MostClasses"/> classes.</summary>
    public static double[] Even(Interval range)
    {
        double span = range.Most - range.Least;
        if (!(span > LevelRatio * Math.Abs(range.Most)))
        {
            return [];
        }

        return Rungs(EvenSteps, (int)Math.Floor(Math.Log10(span)) - 2).Select(step => Multiples(range, step)).First(Fits);
    }

    /// <summary>Five breaks either side of no change, for percent changes that reach this far.</summary>
    public static double[] AroundZero(double reach)
    {
        double[] above = Percents.FirstOrDefault(ladder => reach <= 1.2 * ladder[^1], Percents[^1]);
        return [.. above.Select(percent => -percent).Reverse(), .. above];
    }

    /// <summary>The multiples of a step that lie strictly inside a range.</summary>
    public static double[] Multiples(Interval range, double step)
    {
        double first = Math.Floor(range.Least / step);
        return [.. Enumerable.Range(0, (int)((range.Most - range.Least) / step) + 2)
            .Select(index => Tidy((first + index) * step))
            .Where(value => value > range.Least && value < range.Most)];
    }

    /// <summary>The greatest of 1, 2 or 5 times a power of ten that does not pass a value.</summary>
    public static double RoundDown(double value) =>
        Rungs([1, 2, 5], (int)Math.Floor(Math.Log10(value)) - 1).TakeWhile(rung => rung <= value).Last();

    private static bool Fits(double[] breaks) => breaks.Length < MostClasses;

    /// <summary>Rungs such as 12.5 are left out: they are round only from 125 up.</summary>
    private static double[] Widening(Interval range, double[] ladder) =>
    [
        .. Rungs(ladder, (int)Math.Floor(Math.Log10(range.Least)))
            .TakeWhile(rung => rung < range.Most)
            .Where(rung => rung > range.Least && IsRound(rung)),
    ];

    private static bool IsRound(double rung) =>
        rung > 100 || Tidy(rung / Math.Pow(10, Math.Floor(Math.Log10(rung)))) is not (1.25 or 1.75);

    private static IEnumerable<double> Rungs(double[] ladder, int firstPower) =>
        Enumerable.Range(firstPower, 80).SelectMany(power => ladder.Select(rung => Tidy(rung * Math.Pow(10, power))));

    /// <summary>Takes 0.30000000000000004 to 0.3: a decimal keeps 15 digits of a double.</summary>
    private static double Tidy(double value) => Math.Abs(value) is > 1e-12 and < 1e15 ? (double)(decimal)value : value;
}
