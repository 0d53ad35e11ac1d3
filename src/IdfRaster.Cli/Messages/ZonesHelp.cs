namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>zones</c>.</summary>
internal static class ZonesHelp
{
    public static Message Summary => new(
        $"Give the minimum, mean and maximum of each map in each municipality or basin.",
        $"Da el mínimo, la media y el máximo de cada mapa en cada municipio o cuenca.");

    public static Message Maps => new($"A folder that 'idfraster maps' wrote.", $"Una carpeta creada con 'idfraster maps'.");

    public static Message Polygons => new(
        $"Municipalities, basins or any other polygons.", $"Municipios, cuencas u otros polígonos.");

    public static Message Id => new(
        $"A field that names each polygon. It can be repeated. Default: all fields.",
        $"Un campo que identifica a cada polígono. Se puede repetir. Por omisión: todos los campos.");

    public static Message Quantities => new(
        $"Default: all that the maps have, and R.",
        $"Lámina, intensidad o ambas. Por omisión: todas las que tengan los mapas, y R.");

    public static Message Durations => new(
        $"Such as 30min,1h. Default: all that the maps have.",
        $"Las duraciones, como 30min,1h. Por omisión: todas las que tengan los mapas.");

    public static Message ReturnPeriods => new(
        $"In years. Default: all that the maps have.",
        $"Los periodos de retorno, en años. Por omisión: todos los que tengan los mapas.");

    public static Message Out => new(
        $"A .csv, .xlsx or .gpkg file; the workbook has sheets to read and print. Default: CSV on standard output.",
        $"Un archivo .csv, .xlsx o .gpkg; el de Excel trae hojas para leer e imprimir. Por omisión: CSV en pantalla.");
}
