namespace IdfRaster.Studies.Styles;

/// <summary>The names of layers and of their classes, which a GIS, a sheet and the web atlas share.</summary>
internal static class StyleMessages
{
    public static Message WritingClassified => new($"Writing classified copies", $"Escribiendo copias clasificadas");

    public static Message ProjectTitle => new($"Rainfall maps", $"Mapas de lluvia");

    public static Message Outlines => new($"Outlines", $"Límites");

    public static Message Minutes(double count) => new($"{count} {count:minute|minutes}", $"{count} {count:minuto|minutos}");

    public static Message Hours(double count) => new($"{count} {count:hour|hours}", $"{count} {count:hora|horas}");

    public static Message ShortPeriod(double years) => new($"T = {years} years", $"Tr = {years} años");

    public static Message Depth => new($"Depth", $"Lámina");

    public static Message Intensity => new($"Intensity", $"Intensidad");

    public static Message Convectivity => new($"Factor R", $"Factor R");

    public static Message Quality => new($"Quality", $"Calidad");

    public static Message Change => new($"Change", $"Cambio");

    public static Message DepthTitle(Message duration) => new($"Rainfall depth in {duration}", $"Lámina de lluvia en {duration}");

    public static Message IntensityTitle(Message duration) => new(
        $"Rainfall intensity over {duration}", $"Intensidad de lluvia en {duration}");

    public static Message ChangeTitle(Message duration) => new(
        $"Change in the rainfall of {duration}", $"Cambio en la lluvia de {duration}");

    public static Message ConvectivityTitle => new($"Convectivity factor R", $"Factor de convectividad R");

    public static Message QualityTitle => new($"Quality flags", $"Avisos de calidad");

    public static Message PeriodSubtitle(double years) => new(
        $"Return period of {years} years", $"Periodo de retorno de {years} años");

    public static Message ConvectivitySubtitle => new(
        $"1-hour rain over 24-hour rain", $"Lluvia de 1 hora entre lluvia de 24 horas");

    public static Message QualitySubtitle => new(
        $"A cell with several flags shows the last in the legend",
        $"Una celda con varios avisos muestra el último de la leyenda");

    public static Message NoFlags => new($"No flags", $"Sin avisos");

    public static Message RHeldAtLimit => new($"R held at a limit", $"R acotado a un límite");

    public static Message InputsFall => new($"Inputs fall as T grows", $"Datos que bajan con Tr");

    public static Message CurvesCross => new($"Curves cross", $"Curvas que se cruzan");

    public static Message InputGap => new($"Gap in the inputs", $"Hueco en los datos");

    public static Message ZonesOverlap => new($"Zones overlap", $"Zonas traslapadas");

    public static Message NoResult => new($"No result", $"Sin resultado");

    public static Message ImplausibleHour => new($"Implausible 1-hour depth", $"Lámina de 1 hora inverosímil");

    public static Message Gauges => new($"Rain gauges", $"Estaciones");

    public static Message FarFlag => new($"Far from any gauge or isohyet", $"Lejos de toda estación o isoyeta");

    public static Message FarAndOtherFlag => new($"Far, and another flag", $"Lejos, y con otra marca");
}
