namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>point</c>.</summary>
internal static class PointHelp
{
    public static Message Summary => new(
        $"Give depths and intensities for one place, or for a table of sites.",
        $"Da las láminas e intensidades de un sitio, o de una tabla de sitios.");

    public static Message Sites => new(
        $"A table of places, with the columns site, lat and lon.", $"Una tabla de sitios, con las columnas sitio, lat y lon.");

    public static Message RRange => new(
        $"Also give the results for the lower and the upper end of the zone's R.",
        $"Da también los resultados con los extremos inferior y superior del R de la zona.");

    public static Message Equation => new(
        $"Also fit i = k T^m / (d + c)^n to the table, and give its greatest error.",
        $"Ajusta también i = k T^m / (d + c)^n a la tabla, y da su error máximo.");

    public static Message Explain => new(
        $"Show the working: R, the 24-hour depths, the coefficients and the formula.",
        $"Muestra la memoria de cálculo: R, las láminas de 24 horas, los coeficientes y la fórmula.");

    public static Message Format => new(
        $"Default: table, or what the name given to {Setting.Out} ends in.",
        $"El formato del resultado. Por omisión: table, o el que indique la extensión del archivo de {Setting.Out}.");

    public static Message Out => new(
        $"Write to a .csv, .xlsx, .json or .txt file.", $"Guarda el resultado en un archivo .csv, .xlsx, .json o .txt.");

    public static Message Curves => new($"the intensity and depth curves", $"las curvas de intensidad y de lámina");
}
