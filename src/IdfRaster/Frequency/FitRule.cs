using IdfRaster.Frequency.Screening;
using IdfRaster.Text;

namespace IdfRaster.Frequency;

/// <summary>
/// Which fit a gauge gets: the one asked for, or the one with the least standard error (Baeza 2007, section 3.1).
/// </summary>
internal sealed class FitRule
{
    private const string Auto = "auto";

    /// <summary>Baeza lets the double Gumbel compete from so many years, and from this coefficient of variation.</summary>
    private const int YearsForTwoPopulations = 20;

    /// <inheritdoc cref="YearsForTwoPopulations"/>
    private const double VariationForTwoPopulations = 0.5;

    /// <summary>A tail is wild when its 100-year level differs from the plain Gumbel's by more than this factor.</summary>
    private const double WildFactor = 1.5;

    private static readonly ReturnPeriod Century = ReturnPeriod.FromYears(100);

    private readonly Estimator[] candidates;
    private readonly bool isAuto;

    private FitRule(Estimator[] candidates, bool isAuto)
    {
        this.candidates = candidates;
        this.isAuto = isAuto;
    }

    /// <summary>What <c>--distribution</c> takes.</summary>
    public static IReadOnlyList<string> Choices { get; } = [Auto, .. DistributionCatalogue.All.Select(family => family.Name)];

    /// <summary>The shortest record that the rule can fit at all.</summary>
    public int FewestYears => candidates[0].Distribution.FewestYears;

    /// <summary>With no distribution named, an estimator alone means Gumbel, and neither means auto.</summary>
    public static FitRule Parse(string? distribution, string? estimator)
    {
        string usual = estimator is null ? Auto : Gumbel.Family.Name;
        string name = Names.Choose(distribution ?? usual, Setting.Distribution, [.. Choices.Select(choice => (choice, choice))]);
        bool isAuto = name == Auto;
        var offered = (isAuto ? Gumbel.Family : DistributionCatalogue.All.Single(family => family.Name == name)).Estimators;
        if (estimator is not null)
        {
            var named = Names.Choose(
                estimator, GaugeFitMessages.EstimatorFor(name), [.. offered.Select(choice => (choice.Name, choice))]);
            return new FitRule([named], isAuto);
        }

        if (isAuto)
        {
            return new FitRule([.. offered.Where(candidate => candidate.Technique != Technique.FiniteSample)], isAuto);
        }

        return new FitRule([offered[0]], isAuto);
    }

    /// <summary>
    /// Whether a fit's far tail strays so far from that of Gumbel by moments that the record cannot vouch for it.
    /// </summary>
    public static bool IsWild(Fit fit, Sample sample) =>
        fit.Law.HasFittedTail && TailRatio(fit, sample) is not (>= 1 / WildFactor and <= WildFactor);

    /// <summary>The fit's 100-year level over that of Gumbel by moments.</summary>
    public static double TailRatio(Fit fit, Sample sample) => fit.Law.Level(Century) / Gumbel.ByMoments(sample).Level(Century);

    /// <summary>The chosen fit, and the one that would have won but for its wild tail.</summary>
    public (Fit Chosen, Fit? PassedOver) Choose(Sample sample)
    {
        var best = candidates.Select(candidate => candidate.Apply(sample)).MinBy(fit => fit.StandardError)!;
        if (!isAuto || sample.Count < YearsForTwoPopulations || sample.Deviation < VariationForTwoPopulations * sample.Mean)
        {
            return (best, null);
        }

        var mixture = Estimator.TwoPopulations.Apply(sample);
        if (mixture.StandardError >= best.StandardError)
        {
            return (best, null);
        }

        return IsWild(mixture, sample) ? (best, mixture) : (mixture, null);
    }
}
