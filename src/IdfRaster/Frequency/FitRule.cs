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

    private FitRule(Estimator[] candidates, bool isAuto) => (this.candidates, this.isAuto) = (candidates, isAuto);

    /// <summary>The shortest record that the rule can fit at all.</summary>
    public int FewestYears => candidates[0] == Estimator.TwoPopulations ? DoubleGumbelSearch.FewestYears : 5;

    /// <summary>With no distribution named, an estimator alone means Gumbel, and neither means auto.</summary>
    public static FitRule Parse(string? distribution, string? estimator)
    {
        string[] families = [Auto, .. Estimator.All.Select(one => one.Family).Distinct()];
        string family = Names.Choose(
            distribution ?? (estimator is null ? Auto : Estimator.Moments.Family),
            "--distribution",
            [.. families.Select(name => (name, name))]);
        Estimator[] offered = [.. Estimator.All.Where(one => one.Family == (family == Auto ? Estimator.Moments.Family : family))];
        Estimator[] candidates = estimator is not null
            ? [Names.Choose(estimator, $"--estimator for {family}", [.. offered.Select(one => (one.Name, one))])]
            : family == Auto ? [.. offered.Where(one => one != Estimator.FiniteSample)] : [offered[0]];
        return new FitRule(candidates, family == Auto);
    }

    /// <summary>
    /// Whether a fit's far tail strays so far from that of Gumbel by moments that the record cannot vouch for it.
    /// </summary>
    public static bool IsWild(Fit fit, Sample sample) =>
        fit.Law is not Gumbel && TailRatio(fit, sample) is not (>= 1 / WildFactor and <= WildFactor);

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
