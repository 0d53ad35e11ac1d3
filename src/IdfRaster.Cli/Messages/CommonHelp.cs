namespace IdfRaster.Cli.Messages;

/// <summary>The help of the options that several commands take.</summary>
internal static class CommonHelp
{
    public static Message Overwrite => new(
        $"Replace this command's earlier results.", $"Reemplaza los resultados anteriores de este comando.");

    public static Message ReturnPeriods => new(
        $"Return periods in years. Default: 2,5,10,25,50,100.",
        $"Periodos de retorno, en años. Por omisión: 2,5,10,25,50,100.");

    public static Message DailyFactor => new(
        $"Turns depths read once a day into 24-hour depths, where they hold no such factor yet. Mexico uses 1.13. Default: 1.",
        $"Factor por intervalo fijo: convierte lecturas diarias en láminas de 24 horas, si aún no lo incluyen. México usa "
        + $"1.13. Por omisión: 1.");

    public static Message AssumeCrs => new(
        $"The CRS of input files that state none, such as EPSG:4326.",
        $"El sistema de coordenadas de los archivos que no lo indican, como EPSG:4326.");

    public static Message Columns => new(
        $"What a table's columns hold, by heading or number, where they are not recognised: station=CODIGO,lat=3. To pass "
        + $"over one: unused=HEADING.",
        $"Qué contiene cada columna de una tabla, por encabezado o número, si no se reconoce: station=CODIGO,lat=3. Para "
        + $"omitir una: unused=ENCABEZADO.");

    public static Message LeaveOut => new(
        $"Leaves out a gauge, or one of its years, as in 19018:1988. Repeat it for more.",
        $"Omite una estación, o uno de sus años, como en 19018:1988. Repítala para omitir más.");

    public static Message Threads => new(
        $"How many threads to use. Default: one for each core.", $"Cuántos hilos usar. Por omisión: uno por núcleo.");

    public static Message At => new(
        $"The place: a Mexican town, such as \"Hermosillo, Sonora\", or WGS 84 degrees, such as 19.43,-99.13.",
        $"El sitio: una localidad de México, como \"Hermosillo, Sonora\", o grados WGS 84, como 19.43,-99.13.");

    public static Message AtCrs => new(
        $"Reads {Setting.At} as X,Y in this projected CRS, such as EPSG:32614 for UTM zone 14.",
        $"Lee {Setting.At} como X,Y en este sistema proyectado, como EPSG:32614 para la zona UTM 14.");

    public static Message State => new(
        $"Keep the polygons in this Mexican state: Sonora, Son or 26. It can be repeated.",
        $"Conserva los polígonos de este estado: Sonora, Son o 26. Se puede repetir.");

    public static Message WhereAreas => new(
        $"Keep the polygons with this value, or this start: \"CVEGEO=26*\". It can be repeated.",
        $"Conserva los polígonos con este valor, o con este inicio: \"CVEGEO=26*\". Se puede repetir.");

    public static Message TableFormat => new(
        $"What goes to standard output. Default: table.", $"Lo que se imprime en pantalla. Por omisión: table.");

    public static Message Plot(Message what) => new(
        $"Draw {what} to a .png or .svg file.", $"Dibuja {what} en un archivo .png o .svg.");

    public static Message TableFile(Message what) => new(
        $"Write {what} to a .csv or .xlsx file.", $"Escribe {what} en un archivo .csv o .xlsx.");
}
