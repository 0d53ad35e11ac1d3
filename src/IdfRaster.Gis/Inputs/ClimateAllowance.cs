using IdfRaster.Arithmetic;

namespace IdfRaster.Gis.Inputs;

/// <summary>The factor for a changed climate that multiplies every depth: as it is given, or from degrees of warming.</summary>
internal static class ClimateAllowance
{
    /// <summary>Warmer air holds about 7 % more water for each degree Celsius (Clausius-Clapeyron).</summary>
    private const double PerDegree = 1.07;

    private static readonly Interval Factors = new(0.2, 5);
    private static readonly Interval Degrees = new(-5, 10);

    /// <exception cref="InputException">It is given in both ways, or is not believable.</exception>
    public static double FactorOf(RainfallInputs inputs)
    {
        if (inputs.Warming is not { } degrees)
        {
            return FieldOpener.Factor(inputs.ClimateFactor, Setting.ClimateFactor, Factors.Least, Factors.Most);
        }

        if (inputs.ClimateFactor is not null)
        {
            throw new InputException(ClimateMessages.WarmingOrFactor);
        }

        return Degrees.Contains(degrees)
            ? Math.Round(Math.Pow(PerDegree, degrees), 6)
            : throw new InputException(ClimateMessages.BadWarming(Degrees, degrees));
    }

    /// <summary>What the record of a result says of it. Null when it changes nothing.</summary>
    public static Message? Describe(double factor, double? warming) => (factor, warming) switch
    {
        (1, _) => null,
        (_, { } degrees) => ClimateMessages.FactorOfWarming(factor, degrees),
        _ => ClimateMessages.ClimateFactor(factor),
    };
}
