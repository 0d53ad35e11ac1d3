using IdfRaster.Gis.Jobs.Gridding;

namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>grid</c>.</summary>
internal static class GridHelp
{
    public static Message Summary => new(
        $"Turn a station table or isohyets into grids of 24-hour depth, with a region that 'maps' reads.",
        $"Convierte una tabla de estaciones o isoyetas en mallas de lámina de 24 horas, con una región lista para 'maps'.");

    public static Message Files => new(
        $"A station table (lat, lon, T2, T5, ...), or files of isohyet lines or bands, each as FILE or T=FILE.",
        $"Una tabla de estaciones (lat, lon, T2, T5, ...), o archivos de isoyetas en líneas o franjas, cada uno como ARCHIVO "
        + $"o T=ARCHIVO.");

    public static Message Folder => new($"The folder for the grids.", $"La carpeta donde se guardan las mallas.");

    public static Message Field => new(
        $"The column or field that holds the depths. Default: found by name.",
        $"La columna o el campo que contiene las láminas. Por omisión: se reconoce por su nombre.");

    public static Message ReturnPeriod => new(
        $"The return period of the isohyets or of --field, or the one to take from a table.",
        $"El periodo de retorno de las isoyetas o de --field, o el único que se toma de una tabla.");

    public static Message Method => new(
        $"For gauges: kriging, or inverse distance. Default: kriging.",
        $"Para estaciones: kriging, o inverso de la distancia (idw). Por omisión: kriging.");

    public static Message Covariate => new(
        $"For kriging: a raster that rain follows, such as elevation.",
        $"Para kriging: un ráster de una variable relacionada con la lluvia, como la altitud.");

    public static Message Power => new(
        $"For inverse distance: the power of the distance. Default: 2.",
        $"Para el inverso de la distancia: el exponente de la distancia. Por omisión: 2.");

    public static Message Background => new(
        $"For gauges: a grid whose pattern the depths follow between them. Default: mexico, for gauges there that do not "
        + $"contradict it.",
        $"Para estaciones: una malla cuyo patrón siguen las láminas entre ellas. Por omisión: mexico, si las estaciones están "
        + $"ahí y no la contradicen.");

    public static Message MaxDistance => new(
        $"How far from a gauge, or beyond the isohyets, cells have data. Default: {GaugeGrids.UsualReach}km, or twice the "
        + $"lines' spacing.",
        $"Hasta qué distancia de una estación, o más allá de las isoyetas, tienen datos las celdas. Por omisión: "
        + $"{GaugeGrids.UsualReach}km, o el doble de la separación de las líneas.");

    public static Message Units => new(
        $"The unit of the depths given. Default: what a heading states, or mm.",
        $"La unidad de las láminas dadas. Por omisión: la que indique el encabezado, o mm.");

    public static Message Like => new(
        $"Use this raster's grid. Default: cells of 30 arc-seconds over the data.",
        $"Usa la malla de este ráster. Por omisión: celdas de 30 segundos de arco sobre los datos.");
}
