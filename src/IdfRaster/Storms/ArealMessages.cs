namespace IdfRaster.Storms;

/// <summary>Which factors of areal reduction were used, and what is doubtful about them.</summary>
internal static class ArealMessages
{
    public static Message NoReduction => new(
        $"No areal reduction: this is point rain.", $"Sin reducción por área: es lluvia puntual.");

    public static Message OneFactor(double factor) => new(
        $"Areal reduction factor: {factor:0.###}.", $"Factor de reducción por área: {factor:0.###}.");

    public static Message Factors(double least, Duration shortest, double most, Duration longest) => new(
        $"Areal reduction factor: from {least:F3} at {shortest} to {most:F3} at {longest}.",
        $"Factor de reducción por área: de {least:F3} en {shortest} a {most:F3} en {longest}.");

    public static Message ByFormula(double area) => new(
        $"It is that of Leclerc and Schaake (1972) for {area} km².", $"Es el de Leclerc y Schaake (1972) para {area} km².");

    public static Message ByTable(string table, double area) => new(
        $"It is that of {table} for {area} km².", $"Es el de {table} para {area} km².");

    public static Message Formula(double area) => new(
        $"F = 1 - exp(-1.1 t^0.25) + exp(-1.1 t^0.25 - 0.003861 A), with t = d / 60 in hours and A = {area} km²",
        $"F = 1 - exp(-1.1 t^0.25) + exp(-1.1 t^0.25 - 0.003861 A), con t = d / 60 en horas y A = {area} km²");

    public static Message HeldBelow(double minutes) => new(
        $"Under {minutes} min, where its range ends, the factor of {minutes} min is used.",
        $"Por debajo de {minutes} min, donde termina su intervalo, se usa el factor de {minutes} min.");

    public static Message HeldAbove(double minutes) => new(
        $"Beyond {minutes} min, where its range ends, the factor of {minutes} min is used.",
        $"Por encima de {minutes} min, donde termina su intervalo, se usa el factor de {minutes} min.");

    public static Message AreaHeld(double area, double most) => new(
        $"The basin has {area:N0} km², and the factors of areal reduction go up to {most:N0} km². They were held at that "
        + $"limit, which errs toward more rain. A table that covers the basin can be given with {Setting.ArealReduction}.",
        $"La cuenca mide {area:N0} km², y los factores de reducción por área llegan a {most:N0} km². Se usaron los de ese "
        + $"límite, lo que da lluvia de más. Puede dar una tabla que abarque la cuenca con {Setting.ArealReduction}.");

    public static Message Raised(string table, IEnumerable<double> minutes) => new(
        $"In {table}, the factor for {minutes} min is under that of a shorter duration. The greater was used, so that depth "
        + $"rises with duration. Check the table.",
        $"En {table}, el factor de {minutes} min es menor que el de una duración más corta. Se usó el mayor, para que la "
        + $"lámina crezca con la duración. Revise la tabla.");

    public static Message GrowsWithArea(string table) => new(
        $"The values in {table} grow with the area, and factors of areal reduction fall with it. Give the share of the rain "
        + $"that is kept, such as 0.9 or 90 %, and check which heading is the area's.",
        $"Los valores de {table} crecen con el área, y los factores de reducción disminuyen con ella. Dé la fracción de la "
        + $"lluvia que se conserva, como 0.9 o 90 %, y revise cuál encabezado es el del área.");
}
