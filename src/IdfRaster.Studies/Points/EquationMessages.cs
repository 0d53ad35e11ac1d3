using IdfRaster.Arithmetic;

namespace IdfRaster.Studies.Points;

/// <summary>The equation that is fitted to a site's intensities.</summary>
internal static class EquationMessages
{
    public static Message Name => new($"Equation", $"Ecuación");

    public static Message Title => new(
        $"Fitted equation, i = k T^m / (d + c)^n", $"Ecuación ajustada, i = k T^m / (d + c)^n");

    public static Message Units => new(
        $"i is the intensity in mm/h, T the return period in years and d the duration in minutes.",
        $"i es la intensidad en mm/h, T el periodo de retorno en años y d la duración en minutos.");

    public static Message GreatestError => new($"Greatest error", $"Error máximo");

    public static Message TitleAt(Message site) => new($"Fitted equation at {site}", $"Ecuación ajustada en {site}");

    public static Message Range(Interval minutes, Interval years) => new(
        $"It holds from {minutes} minutes and from {years} years. Do not use it outside that range.",
        $"Vale de {minutes} minutos y de {years} años. No debe usarse fuera de esos intervalos.");

    public static Message Errors(string greatest, Duration duration, ReturnPeriod period, double typical) => new(
        $"Against the table, its greatest error is {greatest} %, at {duration} and {period}; the root mean square is "
        + $"{typical:F1} %.",
        $"Frente a la tabla, su error máximo es de {greatest} %, en {duration} y {period}; el error cuadrático medio es de "
        + $"{typical:F1} %.");
}
