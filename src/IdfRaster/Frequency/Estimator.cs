namespace IdfRaster.Frequency;

/// <summary>A distribution with one way to fit it, under the names that users give and the station table holds.</summary>
/// <param name="Family">The distribution's name.</param>
/// <param name="Name">The estimator's name.</param>
/// <param name="Estimate">Fits a sample that <see cref="Sample.Varies"/>.</param>
internal sealed record Estimator(string Family, string Name, Func<Sample, Distribution> Estimate)
{
    public static Estimator Moments { get; } = new("gumbel", "moments", Gumbel.ByMoments);

    public static Estimator FiniteSample { get; } = new("gumbel", "finite-sample", Gumbel.ByFiniteSample);

    public static Estimator TwoPopulations { get; } = new("double-gumbel", "least-squares", DoubleGumbelSearch.Fit);

    /// <summary>The first of each family is its default.</summary>
    public static IReadOnlyList<Estimator> All { get; } =
    [
        Moments,
        FiniteSample,
        new("gumbel", "lmoments", Gumbel.ByLMoments),
        new("gumbel", "mle", Gumbel.ByLikelihood),
        new("gumbel", "entropy", Gumbel.ByEntropy),
        new("gev", "lmoments", Gev.ByLMoments),
        new("gev", "mle", Gev.ByLikelihood),
        TwoPopulations,
    ];

    public Fit Apply(Sample sample)
    {
        var law = Estimate(sample);
        return new Fit(this, law, law.StandardError(sample));
    }
}

/// <summary>A fitted law, with its standard error of fit.</summary>
internal sealed record Fit(Estimator Estimator, Distribution Law, double StandardError);
