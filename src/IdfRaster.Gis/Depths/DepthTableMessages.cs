using IdfRaster.Methods;

namespace IdfRaster.Gis.Depths;

/// <summary>Tables of depths, of ratios and of Chen's coefficients. A problem with a cell follows the cell's text.</summary>
internal static class DepthTableMessages
{
    public static Message DepthHeadings => new(
        $"duration_min and return_period_yr, or one of them and the other's values across the top",
        $"duration_min y return_period_yr, o bien una de esas columnas y los valores de la otra como encabezados");

    public static Message CalibrationHeadings => new(
        $"station, year and durations (5min, 10min, ...), or duration_min and values of R (r0.46, ...), or duration_min and "
        + $"return_period_yr",
        $"estación, año y duraciones (5min, 10min, ...), o duration_min y valores de R (r0.46, ...), o duration_min y "
        + $"return_period_yr");

    public static Message NoValues(string table) => new(
        $"{table} has no values. Fill them in, or give another file.",
        $"{table} no tiene valores. Escríbalos, o dé otro archivo.");

    public static Message NotADesignRain => new(
        $"cannot be a design rain. Correct it, or leave the cell empty.",
        $"no puede ser una lluvia de diseño. Corrija el valor, o deje la celda vacía.");

    public static Message SecondDepth(Duration duration, ReturnPeriod period) => new(
        $"is a second value for {duration} and {period}. Remove one, or name each place in a column 'site'.",
        $"es un segundo valor para {duration} y {period}. Quite uno, o identifique cada lugar en una columna 'sitio'.");

    public static Message NoColumnToChoose(string table, string column) => new(
        $"{table} has its values in several columns, so there is none to choose. Leave '{column}' out.",
        $"{table} tiene sus valores en varias columnas, así que no hay una que elegir. Quite '{column}'.");

    public static Message NoValueColumn(string table, Message remedy, IEnumerable<string> columns) => new(
        $"{table} has no column depth_mm or intensity_mm_h. {remedy} Its columns are: {columns:30}.",
        $"{table} no tiene una columna depth_mm ni intensity_mm_h. {remedy} Sus columnas son: {columns:30}.");

    public static Message NoSite => new(
        $"names no site. Put the site's key or name on every row.",
        $"no identifica ningún sitio. Escriba la clave o el nombre del sitio en cada fila.");

    public static Message AxesLookSwapped(string table, IEnumerable<double> minutes, IEnumerable<double> years) => new(
        $"As it is headed, {table} has durations of {minutes} minutes and return periods of {years} years, which look swapped.",
        $"Según sus encabezados, {table} tiene duraciones de {minutes} minutos y periodos de retorno de {years} años, que "
        + $"parecen intercambiados.");

    public static Message CornerLabelsTopRow(string corner, string cure) => new(
        $"'{corner}' probably labels the top row, and not the column under it. If so, add {Setting.Columns.With(cure)}.",
        $"Es probable que '{corner}' se refiera a la fila de arriba, y no a su columna. Si es así, agregue "
        + $"{Setting.Columns.With(cure)}.");

    public static Message FallsWithPeriod(string table) => new(
        $"In {table} the rain falls as the return period grows, which is impossible.",
        $"En {table} la lluvia disminuye al aumentar el periodo de retorno, lo cual es imposible.");

    public static Message CheckPeriods => new(
        $"Check that the durations and the return periods are not swapped, and that the periods are years and not "
        + $"probabilities.",
        $"Revise que las duraciones y los periodos de retorno no estén intercambiados, y que los periodos sean años y no "
        + $"probabilidades.");

    public static Message SomeFallWithPeriod(Message first, Duration duration, ReturnPeriod period, int count) => new(
        $"{first}: the rain for {duration} and {period} is less than for a shorter return period. Check it; the table has "
        + $"{count:# such value|# such values}.",
        $"{first}: la lluvia para {duration} y {period} es menor que la de un periodo de retorno más corto. Revísela; la "
        + $"tabla tiene {count:# valor así|# valores así}.");

    public static Message SomeFallWithDuration(Message first, Duration duration, ReturnPeriod period, int count) => new(
        $"{first}: the depth for {duration} and {period} is less than for a shorter duration. Check it; the table has "
        + $"{count:# such value|# such values}.",
        $"{first}: la lámina para {duration} y {period} es menor que la de una duración más corta. Revísela; la tabla "
        + $"tiene {count:# valor así|# valores así}.");

    public static Message HeadingsUnread(string table, int count, IEnumerable<string> headings) => new(
        $"{count:This heading|These headings} of {table} {count:was|were} not understood, and "
        + $"{count:its column was|their columns were} left out: {headings}.",
        $"No se {count:entendió este encabezado|entendieron estos encabezados} de {table}, y se "
        + $"{count:omitió su columna|omitieron sus columnas}: {headings}.");

    public static Message RRepeated(string table, double r) => new(
        $"{table} has more than one column for R = {r}. Keep one.",
        $"{table} tiene más de una columna para R = {r}. Deje solo una.");

    public static Message ReadAsDepthRatios(string table) => new(
        $"The ratios of {table} rise with the duration, so they were read as ratios of depths.",
        $"Los cocientes de {table} aumentan con la duración, así que se leyeron como cocientes de láminas.");

    public static Message RatiosDisagree(string table, IEnumerable<double> r) => new(
        $"In {table}, the 24-hour ratio does not agree with the heading for R = {r}. Check both.",
        $"En {table}, el cociente de 24 horas no concuerda con el encabezado para R = {r}. Revise ambos.");

    public static Message NotARatio => new(
        $"is not a ratio to the 1-hour rain, which is above 0, and 1 at 60 minutes. Correct it.",
        $"no es un cociente respecto a la lluvia de 1 hora: debe ser mayor que 0, y valer 1 a los 60 minutos. Corríjalo.");

    public static Message SecondRatio(double minutes) => new(
        $"is a second value for {minutes:# minute|# minutes}. Remove one.",
        $"es un segundo valor para {minutes:# minuto|# minutos}. Quite uno.");

    /// <summary>The subject of a message about a name that is not among the choices.</summary>
    public static Message CoefficientsByName => new(
        $"{Setting.Coefficients}, unless it is a file,", $"{Setting.Coefficients}, si no es un archivo,");

    public static Message Coefficient(string letter) => new($"coefficient {letter}", $"coeficiente {letter}");

    public static Message RatiosFor(double r) => new($"ratios for R = {r}", $"cocientes para R = {r}");

    public static Message ImpossibleR => new(
        $"is not possible: each row needs its own R, above 0 and up to 1.",
        $"no es válido: cada fila necesita un R distinto, mayor que 0 y hasta 1.");

    public static Message ImpossibleA => new(
        $"is not possible: a is above 0 and under 10000.",
        $"no es válido: el coeficiente a debe ser mayor que 0 y menor que 10000.");

    public static Message ImpossibleB => new(
        $"is not possible: b is in minutes, above -5 and under 1000.",
        $"no es válido: el coeficiente b va en minutos, y debe ser mayor que -5 y menor que 1000.");

    public static Message ImpossibleC => new(
        $"is not possible: c is above 0 and under 2.", $"no es válido: el coeficiente c debe ser mayor que 0 y menor que 2.");

    public static Message TooSmallForMillimetres(string table, double depth, Duration duration, string inches) => new(
        $"{table} states no unit, and its rain is too slight for millimetres: {depth:0.##} in {duration}. State it in a line "
        + $"above the headings, such as 'Units: {inches}'; or, if the run has no other rain, give {Setting.Units.With("in")}.",
        $"{table} no declara su unidad, y su lluvia es muy poca para ser milímetros: {depth:0.##} en {duration}. Declárela en "
        + $"un renglón arriba de los encabezados, como 'Unidades: {inches}'; o, si el cálculo no usa otra lluvia, dé "
        + $"{Setting.Units.With("in")}.");

    public static Message OneYearLeftOut(string table) => new(
        $"The column of 1 year of {table} was left out, since return periods must be above 1.",
        $"Se omitió la columna de 1 año de {table}, porque los periodos de retorno deben ser mayores que 1.");
}
