using IdfRaster.Grids;

namespace IdfRaster.Gis.Areas;

/// <summary>The polygons that rain is summed over.</summary>
internal static class AreaMessages
{
    public static Message BasinJoined(int count, string file) => new(
        $"{count:N0} polygons of {file} were taken together as one basin. To choose one, add "
        + $"{Setting.Where} FIELD=VALUE.",
        $"Se tomaron {count:N0} polígonos de {file} como una sola cuenca. Para elegir uno, agregue {Setting.Where} "
        + $"CAMPO=VALOR.");

    public static Message BasinMostlyEmpty(double percent, string basin) => new(
        $"The inputs give depths for {percent:0.#} % of {basin}, too little for a mean. Check the basin's file and its "
        + $"CRS, or give inputs that cover it.",
        $"Los datos solo dan láminas en el {percent:0.#} % de {basin}, muy poco para un promedio. Revise el archivo de la "
        + $"cuenca y su sistema de coordenadas, o dé datos que la cubran.");

    public static Message BasinWithGaps(double percent, string basin) => new(
        $"The inputs give depths for {percent:0.#} % of {basin}. The depths are the mean of that part.",
        $"Los datos dan láminas en el {percent:0.#} % de {basin}. El resultado es el promedio de esa parte.");

    public static Message MeasuringPolygons => new($"Measuring polygons", $"Midiendo polígonos");

    public static Message ReadingLayers => new($"Reading layers", $"Leyendo capas");
}
