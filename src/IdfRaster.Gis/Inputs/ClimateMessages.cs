using IdfRaster.Arithmetic;

namespace IdfRaster.Gis.Inputs;

/// <summary>The allowance for a changed climate.</summary>
internal static class ClimateMessages
{
    public static Message WarmingOrFactor => new(
        $"Give {Setting.Warming} or {Setting.ClimateFactor}, not both: each sets the same factor.",
        $"Dé {Setting.Warming} o {Setting.ClimateFactor}, pero no ambos: los dos fijan el mismo factor.");

    public static Message BadWarming(Interval allowed, double degrees) => new(
        $"{Setting.Warming} must be from {allowed} °C, not {degrees}. Give the rise in temperature, such as 2.",
        $"{Setting.Warming} debe ser de {allowed} °C, pero se dio {degrees}. Indique el aumento de temperatura, como 2.");

    public static Message ClimateFactor(double factor) => new(
        $"Climate factor: {factor:0.####}.", $"Factor climático: {factor:0.####}.");

    public static Message FactorOfWarming(double factor, double degrees) => new(
        $"Climate factor: {factor:0.####}, for {degrees:0.##} °C of warming at 7 % a degree.",
        $"Factor climático: {factor:0.####}, por {degrees:0.##} °C de calentamiento a 7 % por grado.");
}
