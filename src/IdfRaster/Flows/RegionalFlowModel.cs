using IdfRaster.Text;

namespace IdfRaster.Flows;

/// <summary>
/// Arganis et al.'s regional model: a1 is a line in one trait of the basin, and a2 a line in a1. It is stored as it
/// stands, and stored models must open in every later release: a new member needs a default, and none may be renamed.
/// </summary>
/// <param name="Format">The stored form's number.</param>
/// <param name="Trait">The trait that fits best, or that the user named.</param>
/// <param name="LongestDays">The longest duration that was fitted.</param>
/// <param name="A2FromA1">The regional line.</param>
/// <param name="Traits">The regression of a1 on each trait, best first.</param>
/// <param name="Gauges">Each gauge's own curve.</param>
internal sealed record RegionalFlowModel(
    int Format,
    string Trait,
    double LongestDays,
    Line A2FromA1,
    IReadOnlyList<RegionalFlowModel.TraitFit> Traits,
    IReadOnlyList<RegionalFlowModel.GaugeFit> Gauges)
{
    public const int CurrentFormat = 1;

    /// <summary>Leaving one out must still leave more than the two points that any line fits.</summary>
    private const int FewestBasins = 4;

    /// <summary>Fits every trait that all the basins have.</summary>
    public static RegionalFlowModel Fit(IReadOnlyList<GaugedBasin> basins, string? chosenTrait)
    {
        if (basins.Count < FewestBasins)
        {
            throw new InputException(FlowMessages.TooFewBasins(FewestBasins, basins.Count));
        }

        var regional = LineOfA2(basins) ?? throw new InputException(FlowMessages.SameSlope);
        List<TraitFit> traits = [.. basins[0].Traits.Keys
            .Where(name => basins.All(basin => basin.Traits.ContainsKey(name)) && LineOfA1(basins, name) is not null)
            .Select(name => new TraitFit(
                name, basins.Min(basin => basin.Traits[name]), basins.Max(basin => basin.Traits[name]),
                LineOfA1(basins, name)!, LeaveOneOutError(basins, name)))
            .OrderByDescending(trait => trait.A1.R2)];
        if (traits.Count == 0)
        {
            throw new InputException(FlowMessages.NoUsableTrait);
        }

        string trait = chosenTrait is null
            ? traits[0].Name
            : Names.Choose(chosenTrait, Setting.Trait, [.. traits.Select(fit => (fit.Name, fit.Name))]);
        var gauges =
            basins.Select(basin => new GaugeFit(basin.Gauge, basin.Curve.Slope, basin.Curve.Intercept, basin.Curve.R2));
        return new RegionalFlowModel(
            CurrentFormat, trait, basins.Max(basin => basin.Factors.Max(point => point.Days)), regional, traits, [.. gauges]);
    }

    /// <summary>The regression on <see cref="Trait"/>. As a property, it would be stored.</summary>
    public TraitFit ChosenFit() => Traits.First(fit => fit.Name == Trait);

    private static Line? LineOfA2(IEnumerable<GaugedBasin> basins) =>
        Line.Through(basins.Select(basin => (basin.Curve.Slope, basin.Curve.Intercept)));

    private static Line? LineOfA1(IEnumerable<GaugedBasin> basins, string trait) =>
        Line.Through(basins.Select(basin => (basin.Traits[trait], basin.Curve.Slope)));

    /// <summary>The mean absolute error, in percent, of each gauge's factors under both lines fitted without it.</summary>
    private static double? LeaveOneOutError(IReadOnlyList<GaugedBasin> basins, string trait)
    {
        var errors = new List<double>();
        foreach (var left in basins)
        {
            var others = basins.Where(basin => !ReferenceEquals(basin, left));
            if (LineOfA1(others, trait)?.At(left.Traits[trait]) is not { } a1 || LineOfA2(others)?.At(a1) is not { } a2)
            {
                return null;
            }

            errors.Add(left.Factors.Average(point => Math.Abs((((a1 * Math.Log(point.Days)) + a2) / point.Factor) - 1)));
        }

        return 100 * errors.Average();
    }

    /// <summary>A trait, its range among the gauged basins, and how well a1 follows it.</summary>
    internal sealed record TraitFit(string Name, double Min, double Max, Line A1, double? LeaveOneOutErrorPct)
    {
        private const double RoughErrorPct = 30;

        public void WarnIfRough(WarningLog warnings)
        {
            if (LeaveOneOutErrorPct is > RoughErrorPct and double error)
            {
                warnings.Add("model-rough", FlowMessages.ModelRough(Name, error));
            }
        }
    }

    internal sealed record GaugeFit(string Station, double A1, double A2, double R2);
}
