namespace IdfRaster.Studies.Documents;

/// <summary>The words of a report's first page.</summary>
internal static class SummaryMessages
{
    public static Message Heading => new($"Design figures", $"Valores de diseño");

    public static Message FactorsHeld => new(
        $"The design figures already hold these factors:", $"Los valores de diseño ya incluyen estos factores:");

    public static Message NoClimateFactor => new($"Climate factor: none.", $"Factor climático: ninguno.");

    public static Message AtCentre => new($"at the basin's centre", $"en el centro de la cuenca");

    public static Message TenDayRatio(double ratio, Message? where) => new(
        $"Ratio of 10-day to 24-hour rain: L = {ratio:0.###}{where:+}.",
        $"Razón entre la lluvia de 10 días y la de 24 horas: L = {ratio:0.###}{where:+}.");

    public static Message Caption(ReturnPeriod period) => new(
        $"Design rain for a return period of {period}", $"Lluvia de diseño para un periodo de retorno de {period}");

    public static Message Bounds(int percent) => new($"{percent} % bounds (mm)", $"Límites al {percent} % (mm)");

    public static Message Convectivity(double r) => new(
        $"Convectivity factor: R = {r:0.###}.", $"Factor de convectividad: R = {r:0.###}.");

    public static Message MeanConvectivity(double r) => new(
        $"Convectivity factor: R = {r:0.###}, on average over the basin.",
        $"Factor de convectividad: R = {r:0.###}, en promedio en la cuenca.");

    public static Message Equation(ReturnPeriod period, Message piece) => new(
        $"Intensity for {period}, in mm/h: {piece}.", $"Intensidad para {period}, en mm/h: {piece}.");

    public static Message LongEquation(Message piece) => new(
        $"Depth beyond 24 hours, in mm: {piece}.", $"Lámina de más de 24 horas, en mm: {piece}.");

    public static Message ReadTheCautions(Message section) => new(
        $"These results are to be read with the section “{section}”.",
        $"Estos resultados deben leerse junto con el apartado «{section}».");
}
