namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>compare</c>.</summary>
internal static class CompareHelp
{
    public static Message Summary => new(
        $"Set estimated depths against observed ones, for one method or all.",
        $"Compara las láminas estimadas con las observadas, para un método o para todos.");

    public static Message Observed => new(
        $"A table of depths or intensities; annual maxima or automatic stations' records, in a table or a folder; or a folder "
        + $"of rasters named like depth_60min_T10.tif. With no other inputs, its own 1-hour and 24-hour values are the inputs.",
        $"Una tabla de láminas o intensidades observadas; máximos anuales o registros de estaciones automáticas, en una tabla o "
        + $"una carpeta; o una carpeta de rásteres con nombres como depth_60min_T10.tif. Si no hay otros datos de entrada, se "
        + $"parte de sus propios valores de 1 y 24 horas.");

    public static Message ObservedColumn => new(
        $"The column of observed values. Default: depth_mm or intensity_mm_h.",
        $"La columna de los valores observados. Por omisión: depth_mm o intensity_mm_h.");

    public static Message Estimated => new(
        $"Finished estimates to judge, in place of a method's.",
        $"Estimaciones ya hechas, para evaluarlas en lugar de las de un método.");

    public static Message EstimatedColumn => new(
        $"The column of estimates. Default: depth_mm or intensity_mm_h.",
        $"La columna de los valores estimados. Por omisión: depth_mm o intensity_mm_h.");

    public static Message Method(IEnumerable<string> names, string usual) => new(
        $"One or several of: {names:40}; or all. Default: {usual}, IdfRaster's own variant of Chen's formula.",
        $"Uno o varios de estos métodos: {names:40}; o 'all' para todos. Por omisión: {usual}, la variante de la fórmula de "
        + $"Chen propia de IdfRaster.");

    public static Message Durations => new(
        $"Compare only these durations, such as 5,30min,1h. Default: all that were observed.",
        $"Compara solo estas duraciones, como 5,30min,1h. Por omisión: todas las observadas.");

    public static Message ReturnPeriods => new(
        $"Compare only these return periods, in years. Default: all that were observed.",
        $"Compara solo estos periodos de retorno, en años. Por omisión: todos los observados.");

    public static Message ErrorsByPair => new(
        $"the errors by duration and return period", $"los errores por duración y periodo de retorno");

    public static Message Details => new(
        $"Write every value's error, site by site, to .csv or .xlsx.",
        $"Escribe el error de cada valor, sitio por sitio, en un archivo .csv o .xlsx.");

    public static Message Errors => new($"the errors", $"los errores");

    public static Message Units => new(
        $"The unit of the input depths or, where there are none, of the observed table.",
        $"Unidad de las láminas de entrada o, si no las hay, de la tabla observada.");
}
