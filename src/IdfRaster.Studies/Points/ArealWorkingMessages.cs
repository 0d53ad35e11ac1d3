namespace IdfRaster.Studies.Points;

/// <summary>The steps from the rain at a point to the rain over a basin.</summary>
internal static class ArealWorkingMessages
{
    public static Message Factor => new($"areal factor", $"factor por área");

    public static Message MeanStep => new($"Mean over the basin", $"Promedio en la cuenca");

    public static Message ReductionStep => new($"Areal reduction", $"Reducción por área");

    public static Message MeanBounds => new(
        $"The bounds are the mean of the points' bounds, as if every point erred alike. That makes them wide rather than narrow.",
        $"Los límites de confianza son el promedio de los de cada punto, como si todos erraran igual. Así resultan más bien "
        + $"amplios.");

    public static Message ReducedBounds => new(
        $"The bounds take the same factor. They do not include its own error.",
        $"Los límites de confianza llevan el mismo factor. No incluyen el error de este.");

    public static Message AtCentre(int count, double latitude, double longitude) => new(
        $"The rain is worked out at {count:# point|# points} spread evenly over the basin. The first steps show the one nearest "
        + $"to its centre, at {latitude:0.#####}, {longitude:0.#####}.",
        $"La lluvia se calcula en {count:# punto|# puntos} de la cuenca, a intervalos iguales. Los primeros pasos muestran el "
        + $"más cercano a su centro, en {latitude:0.#####}, {longitude:0.#####}.");

    public static Message Mean(int count) => new(
        $"The mean of the depths at the {count:# point|# points}, weighted by area, in mm. It is still point rain:",
        $"El promedio de las láminas de {count:# punto|# puntos}, ponderado por área, en mm. Aún es lluvia puntual:");
}
