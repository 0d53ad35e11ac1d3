namespace IdfRaster.Gis;

/// <summary>What is wrong with the rainfall settings themselves.</summary>
internal static class InputMessages
{
    public static Message MixedUnits(string unit) => new(
        $"The region's depths are in {unit}, and some are replaced. Give {Setting.Units}, which holds for all depths.",
        $"Las láminas de la región están en '{unit}', y algunas se sustituyen. Indique {Setting.Units}, que vale para todas.");

    public static Message NotAPercentage(Message setting, string text) => new(
        $"{setting} is '{text}'. Give the standard error as a percentage from 0 to 100 with its sign, such as 15%.",
        $"{setting} es '{text}'. Dé el error estándar como un porcentaje de 0 a 100 con su signo, por ejemplo 15%.");

    public static Message NotACorrelation(Message setting, string text) => new(
        $"{setting} is {text}, but a correlation lies between -1 and 1.",
        $"{setting} es {text}, pero una correlación está entre -1 y 1.");
}
