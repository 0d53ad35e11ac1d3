using IdfRaster.Grids;
using IdfRaster.Storms;

namespace IdfRaster.Gis.Jobs.Storms;

/// <summary>What is wrong with a request for a design storm.</summary>
internal static class StormJobMessages
{
    public static Message WhereNeedsBasin => new(
        $"{Setting.Where} chooses among the polygons of a basin's file. Add {Setting.Basin} FILE.",
        $"{Setting.Where} elige entre los polígonos del archivo de una cuenca. Agregue ese archivo con {Setting.Basin}.");

    public static Message PlaceOrBasin => new(
        $"Give {Setting.At} or {Setting.Basin}, not both.", $"Dé {Setting.At} o {Setting.Basin}, pero no ambos.");

    public static Message BadPeak(double peak) => new(
        $"{Setting.Peak} must be from 0 to 1, not {peak}. For a peak a third of the way through, write 0.33.",
        $"{Setting.Peak} debe estar entre 0 y 1, pero se dio {peak}. Para que el pico caiga a un tercio de la tormenta, "
        + $"escriba 0.33.");

    public static Message BadReduction(double least, double factor) => new(
        $"{Setting.ArealReduction} must be from {least} to 1, not {factor}. For 10 % less rain, write 0.9.",
        $"{Setting.ArealReduction} debe estar entre {least} y 1, pero se dio {factor}. Para 10 % menos de lluvia, escriba "
        + $"0.9.");

    public static Message NeedsReduction(double area) => new(
        $"The basin has {area:F0} km², and the storm is the mean of point depths, which do not fall everywhere at once. "
        + $"Give a factor with {Setting.ArealReduction}; 1 keeps the depths as they are.",
        $"La cuenca mide {area:F0} km², y la tormenta es el promedio de láminas puntuales, que no caen en todas partes a "
        + $"la vez. Dé un factor de reducción por área con {Setting.ArealReduction}; con 1 las láminas quedan igual.");

    public static Message NotATable(string path) => new(
        $"{Setting.Out} writes .csv or .xlsx. For an SWMM time series, give {path} to {Setting.Swmm}.",
        $"{Setting.Out} escribe .csv o .xlsx. Para una serie de tiempo de SWMM, dé {path} a {Setting.Swmm}.");
}
