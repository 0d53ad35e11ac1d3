using IdfRaster.Arithmetic;
using IdfRaster.Methods;

namespace IdfRaster.Storms;

/// <summary>
/// The factors that take point rain to the rain that falls over a whole area at once. They never fall as the duration grows, so
/// depths that rise with it still do.
/// </summary>
internal sealed class ArealReduction
{
    /// <summary>Those of Technical Paper 29's curves, to which the formula was fitted.</summary>
    private const double MostFormulaArea = 1000;

    private const double SquareKilometresInAMile = 2.589988110336;

    /// <inheritdoc cref="MostFormulaArea"/>
    private static readonly Interval FormulaMinutes = new(30, 1440);

    private readonly Func<double, double> ofMinutes;
    private readonly Interval minutes;
    private readonly Message? source;

    private ArealReduction(Func<double, double> ofMinutes, Interval minutes, Message? source)
    {
        this.ofMinutes = ofMinutes;
        this.minutes = minutes;
        this.source = source;
    }

    /// <summary>The factors that are believable.</summary>
    public static Interval Factors { get; } = new(0.1, 1);

    public static ArealReduction None { get; } = new(_ => 1, AnyMinutes, null);

    /// <summary>The formula with its figures, for a working. Null where the factors were given.</summary>
    public Message? Formula { get; private init; }

    private static Interval AnyMinutes => new(0, double.MaxValue);

    /// <summary>One factor for every duration.</summary>
    public static ArealReduction Of(double factor) => factor == 1 ? None : new(_ => factor, AnyMinutes, null);

    /// <summary>
    /// Leclerc and Schaake's (1972) fit to the curves of the US Weather Bureau's Technical Paper 29:
    /// 1 - exp(-1.1 t^0.25) + exp(-1.1 t^0.25 - 0.01 A), with t in hours and A in square miles.
    /// </summary>
    /// <param name="area">In km².</param>
    /// <param name="warnings">Told of an area beyond the curves.</param>
    public static ArealReduction ByFormula(double area, WarningLog warnings)
    {
        double held = Hold(area, MostFormulaArea, warnings);
        double Factor(double minutes)
        {
            double time = -1.1 * Math.Pow(minutes / 60, 0.25);
            return 1 - Math.Exp(time) + Math.Exp(time - (0.01 * held / SquareKilometresInAMile));
        }

        return new ArealReduction(Factor, FormulaMinutes, ArealMessages.ByFormula(Shown(held)))
        {
            Formula = ArealMessages.Formula(Shown(held)),
        };
    }

    /// <summary>A table's factors for an area in km². Between its durations, they are linear in the logarithm.</summary>
    public static ArealReduction ByTable(ArealTable table, double area, WarningLog warnings)
    {
        double held = Hold(area, table.MostArea, warnings);
        double[] stated = table.FactorsAt(held);
        double[] rising = [.. stated.Select((_, index) => stated.Take(index + 1).Max())];
        double[] raised = [.. table.Minutes.Where((_, index) => rising[index] > stated[index] + 1e-9)];
        warnings.Add("areal-factor-raised", ArealMessages.Raised(table.Name, raised), raised.Length);

        var source = ArealMessages.ByTable(table.Name, Shown(held));
        if (!table.HasDurations)
        {
            return new ArealReduction(_ => rising[0], AnyMinutes, source);
        }

        var line = new Polyline([.. table.Minutes.Select(duration => Math.Log(duration))], rising);
        var covered = new Interval(table.Minutes[0], table.Minutes[^1]);
        return new ArealReduction(minutes => line.At<Scalar>(Math.Log(minutes)).Value, covered, source);
    }

    /// <summary>An area in km², rounded as people are told it.</summary>
    public static double Shown(double area) => Math.Round(area, area < 10 ? 3 : 1);

    /// <summary>Beyond the durations that it covers, the factor is that of the nearest.</summary>
    public double At(Duration duration) => ofMinutes(Math.Clamp(duration.Minutes, minutes.Least, minutes.Most));

    /// <summary>Point depths, for the axes' pairs, as depths over the area.</summary>
    public double[] Apply(IdfAxes axes, IEnumerable<double> depths) =>
        [.. axes.Pairs.Zip(depths, (pair, depth) => depth * At(pair.Duration))];

    /// <summary>Says which factors these axes get, where they come from, and where they were held at a limit.</summary>
    public Message Describe(IdfAxes axes)
    {
        if (this == None)
        {
            return ArealMessages.NoReduction;
        }

        var (shortest, longest) = (axes.Durations[0], axes.Durations[^1]);
        var factors = At(shortest) == At(longest)
            ? ArealMessages.OneFactor(At(shortest))
            : ArealMessages.Factors(At(shortest), shortest, At(longest), longest);
        return Message.Join([factors, source, .. Limits(axes)]);
    }

    private static double Hold(double area, double most, WarningLog warnings)
    {
        if (area > most)
        {
            warnings.Add("areal-reduction-held", ArealMessages.AreaHeld(area, most));
        }

        return Math.Min(area, most);
    }

    private IEnumerable<Message> Limits(IdfAxes axes)
    {
        if (axes.Minutes.Least < minutes.Least)
        {
            yield return ArealMessages.HeldBelow(minutes.Least);
        }

        if (axes.Minutes.Most > minutes.Most)
        {
            yield return ArealMessages.HeldAbove(minutes.Most);
        }
    }
}
