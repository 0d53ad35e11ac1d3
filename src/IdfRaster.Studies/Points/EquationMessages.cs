using IdfRaster.Arithmetic;

namespace IdfRaster.Studies.Points;

/// <summary>The equations of a site's curves.</summary>
internal static class EquationMessages
{
    public static Message Name => new($"Equations", $"Ecuaciones");

    public static Message LongName => new($"Beyond 24 h", $"Más de 24 h");

    public static Message SingleName => new($"Equation", $"Ecuación");

    public static Message SingleTitle => new(
        $"One equation for all return periods, i = k T^m / (d + c)^n",
        $"Una sola ecuación para todos los periodos de retorno, i = k T^m / (d + c)^n");

    public static Message Units => new(
        $"i is the intensity in mm/h, T the return period in years and d the duration in minutes.",
        $"i es la intensidad en mm/h, T el periodo de retorno en años y d la duración en minutos.");

    public static Message LongUnits => new(
        $"P is the depth and P24 that of 24 hours, in mm. The intensity is i = 60 P / d.",
        $"P es la lámina y P24 la de 24 horas, en mm. La intensidad es i = 60 P / d.");

    public static Message Period => new($"T (years)", $"T (años)");

    public static Message GreatestError => new($"Greatest error", $"Error máximo");

    public static Message ErrorHeading => new($"Greatest error (%)", $"Error máximo (%)");

    public static Message Exact => new(
        $"It is exact: it gives back the table, but for rounding.", $"Es exacta: reproduce la tabla, salvo por el redondeo.");

    public static Message LeftBlank(double percent) => new(
        $"Where its error is over {percent:0.#} %, it is left blank. Use the equation of each return period.",
        $"Donde su error pasa de {percent:0.#} %, se deja en blanco. Use la ecuación de cada periodo de retorno.");

    public static Message Approximate(double percent) => new(
        $"It departs from the table by up to {percent:F1} %. Where they differ, the table governs.",
        $"Se aparta de la tabla hasta {percent:F1} %; donde difieran, rige la tabla.");

    public static Message TitleAt(Message site) => new($"Equations at {site}", $"Ecuaciones en {site}");

    public static Message Piece(string form, Interval minutes) => new(
        $"{form}, from {minutes} minutes", $"{form}, de {minutes} minutos");

    public static Message Single(string formula) => new(
        $"For all return periods at once: {formula}.", $"Para todos los periodos de retorno a la vez: {formula}.");

    public static Message NoSingle(double percent) => new(
        $"No single equation is given for all return periods, since the best would err by up to {percent:F1} %.",
        $"No se da una sola ecuación para todos los periodos de retorno, pues la mejor erraría hasta en {percent:F1} %.");

    public static Message Range(Interval minutes, Interval years) => new(
        $"It holds from {minutes} minutes and from {years} years. Do not use it outside that range.",
        $"Vale de {minutes} minutos y de {years} años. No debe usarse fuera de esos intervalos.");

    public static Message Errors(string greatest, Duration duration, ReturnPeriod period, double typical) => new(
        $"Against the table, its greatest error is {greatest} %, at {duration} and {period}; the root mean square is "
        + $"{typical:F1} %.",
        $"Frente a la tabla, su error máximo es de {greatest} %, en {duration} y {period}; el error cuadrático medio es de "
        + $"{typical:F1} %.");
}
