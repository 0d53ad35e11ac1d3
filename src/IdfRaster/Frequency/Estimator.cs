namespace IdfRaster.Frequency;

/// <summary>A distribution with one way to fit it.</summary>
/// <param name="Distribution">What is fitted.</param>
/// <param name="Technique">How it is fitted.</param>
/// <param name="Estimate">Fits a sample that <see cref="Sample.Varies"/>.</param>
internal sealed record Estimator(DistributionFamily Distribution, Technique Technique, Func<Sample, Distribution> Estimate)
{
    public static Estimator Moments { get; } = Gumbel.Family.By(Technique.Moments);

    public static Estimator TwoPopulations { get; } = DoubleGumbel.Family.By(Technique.LeastSquares);

    /// <summary>The distribution's name, as users give it and the station table holds it.</summary>
    public string Family => Distribution.Name;

    /// <summary>The technique's name, likewise.</summary>
    public string Name => Technique.Name;

    public Message Title => EstimatorLabels.FittedBy(Distribution.Title, Technique.Title);

    public Fit Apply(Sample sample)
    {
        var law = Estimate(sample);
        return new Fit(this, law, law.StandardError(sample));
    }
}

/// <summary>A fitted law, with its standard error of fit.</summary>
internal sealed record Fit(Estimator Estimator, Distribution Law, double StandardError);
