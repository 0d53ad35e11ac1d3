namespace IdfRaster.Cli.Messages;

/// <summary>The help of the options for bounds.</summary>
internal static class BoundsHelp
{
    public static Message OfPoints => new(
        $"Also give 90 % bounds, from the errors of the inputs and of the method.",
        $"Da también los límites de confianza al 90 %, a partir de los errores de los datos y del método.");

    public static Message OfMaps => new(
        $"Also write each layer's 90 % bounds, as _low.tif and _high.tif.",
        $"Guarda también los límites de confianza al 90 % de cada capa, como _low.tif y _high.tif.");

    public static Message P24Error => new(
        $"For the bounds: the standard error of the 24-hour depths. A percentage, or for each return period a percentage "
        + $"or a grid in the depths' unit.",
        $"Para los límites: el error estándar de las láminas de 24 horas. Un porcentaje o, para cada periodo de retorno, "
        + $"un porcentaje o una malla en la unidad de las láminas.");

    public static Message SamplingError => new(
        $"The gauges' sampling error, where {Setting.P24Error} leaves it out.",
        $"El error de muestreo de las estaciones, cuando {Setting.P24Error} no lo incluye.");

    public static Message RError => new(
        $"For the bounds: the standard error of R, or of the 1-hour depths. A percentage, or a grid in units of R.",
        $"Para los límites: el error estándar de R, o de las láminas de 1 hora. Un porcentaje, o una malla en unidades "
        + $"de R.");
}
