namespace IdfRaster.Methods;

/// <summary>
/// The planes of values from which all layers of a map set follow: R, then each distinct duration term, then each
/// distinct period term. A depth is the product of two planes.
/// </summary>
internal sealed class TermPlan
{
    public const int RPlane = 0;

    public TermPlan(RainModel model, IdfAxes axes)
    {
        Model = model;
        Axes = axes;
        var pairs = axes.Pairs.Select(
            pair => (Formula: model.Method.Branch(pair.Duration, pair.Period), pair.Duration, pair.Period)).ToList();
        DurationTerms = [.. pairs.Select(pair => (pair.Formula, pair.Duration)).Distinct()];
        PeriodTerms = [.. pairs.Select(pair => (pair.Formula, pair.Period)).Distinct()];
        Factors = [.. pairs.Select(pair => (
            FirstDurationPlane + Array.IndexOf(DurationTerms, (pair.Formula, pair.Duration)),
            FirstPeriodPlane + Array.IndexOf(PeriodTerms, (pair.Formula, pair.Period))))];
    }

    public static int FirstDurationPlane => RPlane + 1;

    public RainModel Model { get; }

    public IdfAxes Axes { get; }

    public (Method Formula, Duration Duration)[] DurationTerms { get; }

    public (Method Formula, ReturnPeriod Period)[] PeriodTerms { get; }

    public int FirstPeriodPlane => FirstDurationPlane + DurationTerms.Length;

    public int PlaneCount => FirstPeriodPlane + PeriodTerms.Length;

    /// <summary>For each of the axes' pairs, the two planes whose product is its depth.</summary>
    public (int Duration, int Period)[] Factors { get; }
}
