using IdfRaster.Gis;

namespace IdfRaster.Studies.Styles;

/// <summary>An office's own classes, and what can be wrong with them.</summary>
internal static class ClassMessages
{
    public static Message SetByAuthor => new(
        $"The classes are those that the author of the maps gave.", $"Las clases son las que definió el autor de los mapas.");

    public static Message ClassRole => new($"class", $"clase");

    public static Message FromRole => new($"lower limit", $"límite inferior");

    public static Message ToRole => new($"upper limit", $"límite superior");

    public static Message RangeRole => new($"limits of a class", $"límites de una clase");

    public static Message NotBreaks(string text) => new(
        $"{Setting.ClassBreaks} takes a duration and its breaks, such as 24h=50,100,150, and not '{text}'. A file goes in "
        + $"{Setting.ClassTable}.",
        $"{Setting.ClassBreaks} lleva una duración y sus cortes, como 24h=50,100,150, y no '{text}'. Un archivo se indica en "
        + $"{Setting.ClassTable}.");

    public static Message CountOfClasses(Message source, string scope, int count, int most) => new(
        $"{source}: a map can have 2 to {most} classes, and {scope} has {count}.",
        $"{source}: un mapa puede tener de 2 a {most} clases, y {scope} tiene {count}.");

    public static Message BreaksMustRise(Message source, string scope, IEnumerable<double> breaks) => new(
        $"{source}: the breaks for {scope} must be above 0 and rise, but they are {breaks:12}.",
        $"{source}: los cortes para {scope} deben ser mayores que 0 y crecientes, pero son {breaks:12}.");

    public static Message CountOfNames(Message source, string scope, int classes, int names) => new(
        $"{source}: the breaks for {scope} make {classes} classes, but {Setting.ClassNames} has {names}. Give only the breaks "
        + $"between one class and the next.",
        $"{source}: los cortes para {scope} forman {classes} clases, pero {Setting.ClassNames} tiene {names}. Dé solo los "
        + $"cortes entre una clase y la siguiente.");

    public static Message NamesNeedBreaks => new(
        $"{Setting.ClassNames} names the classes of {Setting.ClassBreaks}, which was not given. IdfRaster has no thresholds of "
        + $"its own.",
        $"{Setting.ClassNames} da nombre a las clases de {Setting.ClassBreaks}, que no se indicó. IdfRaster no tiene umbrales "
        + $"propios.");

    public static Message GivenTwice(string scope) => new(
        $"The classes for {scope} were given twice. Keep one set.",
        $"Las clases para {scope} se dieron dos veces. Deje un solo juego.");

    public static Message NeedsDuration(IEnumerable<string> durations) => new(
        $"One set of breaks cannot suit maps of {durations:20}. Say which it is for, as in "
        + $"{Setting.ClassBreaks.With("24h=50,100,150")}.",
        $"Unos mismos cortes no sirven para mapas de {durations:20}. Indique para cuál son, como en "
        + $"{Setting.ClassBreaks.With("24h=50,100,150")}.");

    public static Message FitNoMap(IEnumerable<string> scopes, IEnumerable<string> durations, IEnumerable<double> periods) => new(
        $"No map takes the classes for {scopes}. The maps are of {durations:20}, for {periods:20} years; breaks in mm are for "
        + $"depths, and in mm/h for intensities.",
        $"Ningún mapa usa las clases para {scopes}. Los mapas son de {durations:20}, para {periods:20} años; los cortes en mm "
        + $"son para láminas, y en mm/h, para intensidades.");

    public static Message StartsOrEnds(Message place) => new(
        $"{place}: these numbers could be where the classes begin or where they end. Write ranges, such as <50, 50-100 and "
        + $">100, or give where each class ends and leave the highest blank.",
        $"{place}: estos números pueden ser el inicio de cada clase o su final. Escriba intervalos, como <50, 50-100 y >100, "
        + $"o dé el final de cada clase y deje en blanco la más alta.");

    public static Message LimitMissing(Message place) => new(
        $"{place}: the limit between two classes is missing.", $"{place}: falta el límite entre dos clases.");

    public static Message ClassesDoNotMeet(Message place, double end, double start) => new(
        $"{place}: one class ends at {end}, but the next begins at {start}.",
        $"{place}: una clase termina en {end}, pero la siguiente empieza en {start}.");

    public static Message NotLimits => new(
        $"is neither a number nor a range. Write it as 50, <50, 50-100 or >100.",
        $"no es un número ni un intervalo. Escríbalo como 50, <50, 50-100 o >100.");
}
