namespace IdfRaster.Frequency;

/// <summary>
/// A law of annual maxima. It is asked for levels by Gumbel's variate y = -ln(-ln F), where F is the chance that a year
/// stays under the level. Levels have the unit of the sample that was fitted.
/// </summary>
internal abstract record Distribution
{
    public abstract int ParameterCount { get; }

    public abstract double Level(double variate);

    public double Level(ReturnPeriod period) => Level(period.GumbelVariate);

    public virtual double[] Levels(double[] variates) => Array.ConvertAll(variates, Level);

    /// <summary>A random year's maximum.</summary>
    public virtual double Draw(Random random) => Level(-Math.Log(-Math.Log(Math.Max(random.NextDouble(), double.Epsilon))));

    /// <summary>The standard error of fit (Kite): sqrt(sum of squares / (n - parameters)), at Weibull positions.</summary>
    public double StandardError(Sample sample)
    {
        double squares = Levels(sample.Variates).Zip(sample.Values, (fitted, seen) => (fitted - seen) * (fitted - seen)).Sum();
        return Math.Sqrt(squares / (sample.Count - ParameterCount));
    }
}
