namespace IdfRaster.Methods;

/// <summary>
/// The planes of values from which all layers of a map set follow: R, each distinct duration term, and each distinct period
/// term, which is followed by its shape term if it has one.
/// </summary>
internal sealed class TermPlan
{
    public const int RPlane = 0;

    public TermPlan(RainModel model, IdfAxes axes)
    {
        Model = model;
        Axes = axes;
        Depths = [.. axes.Pairs.Select(pair => PlanesOf(pair.Duration, pair.Period))];
        Hours = [.. axes.PeriodsThatRestOnTheHour.Select(period => (period, PlanesOf(Duration.Hour, period)))];
    }

    public RainModel Model { get; }

    public IdfAxes Axes { get; }

    public List<DurationTerm> DurationTerms { get; } = [];

    public List<PeriodTerm> PeriodTerms { get; } = [];

    public int PlaneCount { get; private set; } = RPlane + 1;

    /// <summary>Whether the depths are fewer than their terms, so that R and they are all that is worth storing.</summary>
    public bool StoresDepths => DepthPlane(Depths.Length) < PlaneCount;

    public int StoredPlaneCount => Math.Min(DepthPlane(Depths.Length), PlaneCount);

    /// <summary>For each of the axes' pairs.</summary>
    public DepthPlanes[] Depths { get; }

    /// <summary>The 1-hour depths, which are checked whether or not they are mapped.</summary>
    public (ReturnPeriod Period, DepthPlanes Planes)[] Hours { get; }

    /// <summary>Where a pair's depths are stored, if they are.</summary>
    public static int DepthPlane(int pair) => RPlane + 1 + pair;

    private DepthPlanes PlanesOf(Duration duration, ReturnPeriod period)
    {
        var formula = Model.Method.Branch(duration, period);
        var ofDuration = DurationTerms.Find(term => term.Formula == formula && term.Duration == duration);
        if (ofDuration is null)
        {
            ofDuration = new DurationTerm(formula, duration, PlaneCount);
            DurationTerms.Add(ofDuration);
            PlaneCount++;
        }

        var ofPeriod = PeriodTerms.Find(term => term.Formula == formula && term.Period == period);
        if (ofPeriod is null)
        {
            ofPeriod = new PeriodTerm(formula, period, PlaneCount);
            PeriodTerms.Add(ofPeriod);
            PlaneCount += formula.HasShapeTerm ? 2 : 1;
        }

        return new DepthPlanes(formula, duration, ofDuration.Plane, ofPeriod.Plane);
    }

    internal sealed record DurationTerm(Method Formula, Duration Duration, int Plane);

    internal sealed record PeriodTerm(Method Formula, ReturnPeriod Period, int Plane);
}
