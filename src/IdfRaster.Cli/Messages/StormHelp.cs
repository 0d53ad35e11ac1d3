namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>storm</c>, and the remedy for a slip among its files.</summary>
internal static class StormHelp
{
    public static Message Summary => new(
        $"Build a design storm by alternating blocks, for a place or a basin.",
        $"Construye una tormenta de diseño por bloques alternos, para un sitio o una cuenca.");

    public static Message Basin => new(
        $"Polygons over which to average the depths, in place of {Setting.At}.",
        $"Los polígonos de la cuenca en la que se promedian las láminas, en lugar de {Setting.At}.");

    public static Message Where => new(
        $"Chooses among the polygons of {Setting.Basin}.", $"Elige entre los polígonos de {Setting.Basin}.");

    public static Message Duration => new(
        $"How long the storm lasts, such as 90min or 6h.", $"La duración de la tormenta, como 90min o 6h.");

    public static Message Step => new($"How long each block lasts, such as 10min.", $"La duración de cada bloque, como 10min.");

    public static Message ReturnPeriod => new($"In years.", $"El periodo de retorno, en años.");

    public static Message Peak => new(
        $"Where the peak falls, from 0 (the start) to 1 (the end). Default: 0.5.",
        $"Dónde cae el pico, de 0 (al inicio) a 1 (al final). Por omisión: 0.5.");

    public static Message ArealReduction => new(
        $"Multiplies every block, such as 0.9. Default: 1.",
        $"Factor de reducción por área, como 0.9. Multiplica cada bloque. Por omisión: 1.");

    public static Message Swmm => new(
        $"Write an SWMM time series file, in mm/h.", $"Escribe un archivo de serie de tiempo para SWMM, en mm/h.");

    public static Message Blocks => new($"the blocks", $"los bloques");

    public static Message Storm => new($"the storm", $"el hietograma");

    public static Message NotATable(string path) => new(
        $"{Setting.Out} writes .csv or .xlsx. For an SWMM time series, give {path} to {Setting.Swmm}.",
        $"{Setting.Out} escribe .csv o .xlsx. Para una serie de tiempo de SWMM, dé {path} a {Setting.Swmm}.");
}
