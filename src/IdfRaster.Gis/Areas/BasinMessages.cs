using IdfRaster.Grids;
using IdfRaster.Storms;

namespace IdfRaster.Gis.Areas;

/// <summary>A basin as the place of an answer, and its table of areal reduction.</summary>
internal static class BasinMessages
{
    public static Message WhereNeedsBasin => new(
        $"{Setting.Where} chooses among the polygons of a basin's file. Add {Setting.Basin} FILE.",
        $"{Setting.Where} elige entre los polígonos del archivo de una cuenca. Agregue ese archivo con {Setting.Basin}.");

    public static Message TableNeedsBasin => new(
        $"A table of areal reduction needs the basin's area. Give {Setting.Basin}, or give {Setting.ArealReduction} the "
        + $"factor itself, such as 0.9.",
        $"Una tabla de reducción por área necesita el área de la cuenca. Dé {Setting.Basin}, o dé a "
        + $"{Setting.ArealReduction} el factor mismo, como 0.9.");

    public static Message FactorRole => new($"areal reduction factor", $"factor de reducción por área");

    public static Message TableHeadings => new(
        $"area, duration and factor; or area and the durations, as in 30min, 1h, 24h; or duration and the areas",
        $"área, duración y factor; o área y las duraciones, como 30min, 1h, 24h; o duración y las áreas");

    public static Message NotAFactor => new(
        $"is no factor of areal reduction. Give all from 0.1 to 1, or all as percentages from 10 to 100.",
        $"no es un factor de reducción por área. Dé todos entre 0.1 y 1, o todos como porcentajes de 10 a 100.");

    public static Message SecondFactor => new(
        $"is a second factor for the same area and duration. Keep one.",
        $"es un segundo factor para la misma área y duración. Deje solo uno.");

    public static Message NotAnArea => new($"is no area. Give 0 or more.", $"no es un área. Dé 0 o más.");

    public static Message PlaceOrBasin(Setting place) => new(
        $"Give {place} or {Setting.Basin}, not both.", $"Dé {place} o {Setting.Basin}, pero no ambos.");

    public static Message BadReduction(double least, string given) => new(
        $"{Setting.ArealReduction} must be auto, a factor from {least} to 1, or a .csv or .xlsx table, not '{given}'. For 10 % "
        + $"less rain, write 0.9.",
        $"{Setting.ArealReduction} debe ser auto, un factor entre {least} y 1, o una tabla .csv o .xlsx, pero se dio "
        + $"'{given}'. Para 10 % menos de lluvia, escriba 0.9.");

    public static Message NoAreaUnit(Message column, string unit) => new(
        $"{column}: '{unit}' is no known unit of area. Give km2, ha or mi2.",
        $"{column}: '{unit}' no es una unidad de área conocida. Use km2, ha o mi2.");

    public static Message DurationsLookLikeHours(string table, IEnumerable<double> minutes) => new(
        $"The durations of {table} read as {minutes} minutes, and look like hours. Write their unit, as in 1h or Duration (h).",
        $"Las duraciones de {table} se leen como {minutes} minutos, y parecen horas. Escriba su unidad, como 1h o Duración (h).");

    public static Message MeanOver(string basin, double area) => new(
        $"Mean over {basin} ({area} km²)", $"Promedio en {basin} ({area} km²)");
}
