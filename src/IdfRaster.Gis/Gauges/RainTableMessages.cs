using IdfRaster.Frequency;

namespace IdfRaster.Gis.Gauges;

/// <summary>Reading a user's table of daily rain or of maxima.</summary>
internal static class RainTableMessages
{
    public static Message ExpectedColumns => new(
        $"a date or a year, and a depth of rain, such as: station, year, max_mm",
        $"una fecha o un año, y una lámina de lluvia, como: estación, año, max_mm");

    public static Message HoldsLevels(string path) => new(
        $"{path} holds return levels, not rain records. Give it to 'idfraster grid'.",
        $"{path} contiene láminas por periodo de retorno, no registros de lluvia. Úselo con 'idfraster grid'.");

    public static Message NoRows(string source) => new(
        $"{source} has no rows of rain under its headings.", $"{source} no tiene filas de lluvia debajo de sus encabezados.");

    public static Message NeedsNoDailyFactor(string source) => new(
        $"{source} seems to hold true 24-hour maxima from a recording gauge, and those need no {Setting.DailyFactor}.",
        $"{source} parece contener máximos reales de 24 horas, de pluviógrafo, y éstos no necesitan {Setting.DailyFactor}.");

    public static Message NoSuchDay(int day, int month, int year) => new(
        $"is for day {day} of month {month} of {year}, which does not exist. Correct it.",
        $"corresponde al día {day} del mes {month} de {year}, que no existe. Corríjalo.");

    public static Message HoldsDailyFactor => new(
        $"says that the depths already hold a daily factor, which could then be applied twice. Give the depths as they were "
        + $"read, and the factor with {Setting.DailyFactor}.",
        $"indica que las láminas ya incluyen un factor por intervalo fijo, que podría aplicarse dos veces. Dé las láminas "
        + $"tal como se leyeron, y el factor con {Setting.DailyFactor}.");

    public static Message NamesNoGauge => new($"names no gauge. Fill it in.", $"no identifica ninguna estación. Llene la celda.");

    public static Message ColumnFor(string source) => new($"For {source}, {Setting.Column}", $"Para {source}, {Setting.Column}");

    public static Message NoUsefulDuration(string source) => new(
        $"{source} has durations, but none for 24 hours or 1 hour. Add a column 24h.",
        $"{source} tiene duraciones, pero ninguna de 24 horas ni de 1 hora. Agregue una columna 24h.");

    public static Message ReadOneColumn(string source, string column, IEnumerable<string> others) => new(
        $"In {source}, rain was read from '{column}', and not from {others:5}.",
        $"En {source}, la lluvia se leyó de '{column}', y no de {others:5}.");

    public static Message NotReadAsRain(string source, IEnumerable<string> columns) => new(
        $"In {source}, these were not read as rain: {columns}.", $"En {source} no se leyó como lluvia: {columns}.");

    public static Message UnclearColumn(string source, IEnumerable<string> columns) => new(
        $"{source} does not show which column is the rain. Name it with {Setting.Columns} rain=HEADING. It has: "
        + $"{columns:20}.",
        $"En {source} no queda claro cuál es la columna de lluvia. Indíquela con {Setting.Columns} rain=ENCABEZADO. "
        + $"Tiene: {columns:20}.");

    public static Message OneGaugeAssumed(string source, string column) => new(
        $"{source} was read as one gauge. If its column '{column}' names several, name it with {Setting.Columns} "
        + $"station=HEADING.",
        $"{source} se leyó como una sola estación. Si su columna '{column}' distingue varias, indíquela con "
        + $"{Setting.Columns} station=ENCABEZADO.");

    public static Message OutOfLine(string source, int column) => new(
        $"{source} has numbers under no heading in column {column}, so its headings may be out of line. Put each heading "
        + $"over its column.",
        $"{source} tiene números sin encabezado en la columna {column}, así que sus encabezados pueden estar recorridos. "
        + $"Ponga cada encabezado sobre su columna.");

    public static Message HoldsIntensities(string source, string column) => new(
        $"{source}, column '{column}' seems to hold intensities. Give depths with (mm) in their headings, or "
        + $"intensities with their duration and (mm/h).",
        $"En {source}, la columna '{column}' parece contener intensidades. Dé láminas con (mm) en sus encabezados, o "
        + $"intensidades con su duración y (mm/h).");

    public static Message PrcpWithoutUnit(string source) => new(
        $"{source} has NOAA's column PRCP, which may be in mm, inches or tenths of a mm. Give {Setting.Units.With("mm")}, in "
        + $"or mm/10.",
        $"{source} tiene la columna PRCP de la NOAA, que puede venir en mm, pulgadas o décimas de mm. Dé "
        + $"{Setting.Units.With("mm")}, 'in' o 'mm/10'.");

    public static Message HoldsYearTotals(string source, string column) => new(
        $"{source}, column '{column}' seems to hold each year's total, not its greatest day. If it does hold maxima, name it "
        + $"with {Setting.Columns} rain=HEADING.",
        $"En {source}, la columna '{column}' parece contener el total de cada año, no su máximo diario. Si de verdad "
        + $"contiene máximos, indíquela con {Setting.Columns} rain=ENCABEZADO.");

    public static Message SeveralMaxima(string source, string key, int years, int example) => new(
        $"{source} gives {key} several maxima for each of {years:# year|# years}, such as {example}. Name the column that "
        + $"tells them apart with {Setting.Columns}, as station, date, month or duration.",
        $"{source} da a {key} varios máximos por año en {years:# año|# años}, como {example}. Indique con "
        + $"{Setting.Columns} la columna que los distingue, como 'station', 'date', 'month' o 'duration'.");

    public static Message MonthsOrGauges(string source) => new(
        $"{source} has columns 1 to 12, which may be months or gauges. Head them jan to dec, or write 'station' above them.",
        $"{source} tiene las columnas 1 a 12, que podrían ser meses o estaciones. Use los encabezados ene a dic, o escriba "
        + $"'estación' arriba de ellas.");

    public static Message MayHoldMonthTotals(string source) => new(
        $"{source} has a depth for each month, which may be its total. If each is the month's greatest day, say so in a "
        + $"title line above the headings, such as 'Lluvia máxima en 24 h'.",
        $"{source} tiene una lámina por mes, que podría ser su total. Si cada una es el máximo diario del mes, indíquelo en "
        + $"un título arriba de los encabezados, como 'Lluvia máxima en 24 h'.");

    public static Message NotMaxima(string source) => new(
        $"{source} does not look like a list of annual maxima. Add a column of dates or years.",
        $"{source} no parece una lista de máximos anuales. Agregue una columna de fechas o de años.");

    public static Message DepthOrKey(string source, string first) => new(
        $"{source} starts with {first}, which may be a depth or a key. Head the column 'max_mm'.",
        $"{source} empieza con {first}, que puede ser una lámina o una clave. Ponga a la columna el encabezado 'max_mm'.");

    public static Message FormatName => new($"a table of rain", $"tabla de lluvia");

    public static Message ListName => new($"a list of annual maxima", $"lista de máximos anuales");

    public static Message RainOf(Duration duration) => new($"rain of {duration}", $"lluvia de {duration}");

    public static Message AtGauge(Message rain, string gauge) => new($"{rain} at {gauge}", $"{rain} de la estación {gauge}");

    public static Message AboutGauges => new($"the gauges' names and places", $"nombres y ubicaciones de las estaciones");

    public static Message SomeMaximaFall(string source, int count, string gauge, int year, Duration duration) => new(
        $"In {source}, {count:# maximum is|# maxima are} less than that of a shorter duration, and {count:was|were} kept. "
        + $"Check {gauge} in {year}, for {duration}.",
        $"En {source}, {count:# máximo es menor|# máximos son menores} que el de una duración más corta, y se "
        + $"{count:conservó|conservaron}. Revise {gauge} en {year}, para {duration}.");

    public static Message AboveAnyRecord(string source, string gauge, double depth, Duration duration) => new(
        $"{source} gives {gauge} {depth} mm in {duration}, which is more rain than has ever fallen. If it means no data, leave "
        + $"the cell empty.",
        $"{source} da a {gauge} {depth} mm en {duration}, más lluvia de la que jamás ha caído. Si significa que no hay dato, "
        + $"deje la celda vacía.");

    public static Message MayHoldWettestMonths(string source, string label) => new(
        $"{source} has one depth a year under '{label}', which may be the total of its wettest month or week. If each is the "
        + $"year's greatest day, add 'in 24 h' to those words.",
        $"{source} tiene una lámina por año bajo '{label}', que podría ser el total de su mes o su semana con más lluvia. Si "
        + $"cada una es el máximo diario del año, agregue 'en 24 h' a ese texto.");

    public static Message NoDryDays(string source, string key) => new(
        $"{source} gives {key} no day of 0 mm. A day that is absent, empty or a dash counts as missing; write 0 where it did "
        + $"not rain.",
        $"{source} no da a {key} ningún día de 0 mm. Un día ausente, vacío o con un guion cuenta como faltante; escriba 0 "
        + $"donde no llovió.");

    public static Message NoYear(string source) => new(
        $"{source} has days or months, but does not tell their year. Name its column with {Setting.Columns} year=HEADING, or "
        + $"add a line such as 'Año: 1990' above the headings.",
        $"{source} tiene días o meses, pero no indica de qué año son. Indique su columna con {Setting.Columns} "
        + $"year=ENCABEZADO, o agregue un renglón como 'Año: 1990' arriba de los encabezados.");

    public static Message NoMonth(string source) => new(
        $"{source} has days, but does not tell their month. Name its column with {Setting.Columns} month=HEADING, or add a "
        + $"line such as 'Mes: 7' above the headings.",
        $"{source} tiene días, pero no indica de qué mes son. Indique su columna con {Setting.Columns} month=ENCABEZADO, o "
        + $"agregue un renglón como 'Mes: 7' arriba de los encabezados.");

    public static Message DateAssumed(string source, Message part, string value) => new(
        $"{source} has no column for the {part}, which was taken as {value} from its name or its titles.",
        $"{source} no tiene columna de {part}; se tomó {value}, de su nombre o de sus títulos.");

    public static Message MeanOfGauges => new($"mean of the gauges, not fitted", $"promedio de las estaciones, que no se ajusta");
}
