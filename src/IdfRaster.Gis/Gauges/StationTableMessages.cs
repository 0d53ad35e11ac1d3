namespace IdfRaster.Gis.Gauges;

/// <summary>A station table: its columns, its gauges and their values.</summary>
internal static class StationTableMessages
{
    public static Message DailyDepths => new($"24-hour depths", $"láminas de 24 horas");

    public static Message DetailsOfFit => new($"details of the fit", $"detalles del ajuste");

    public static Message OtherDurations => new($"other durations", $"otras duraciones");

    public static Message OtherPeriods => new($"other return periods", $"otros periodos de retorno");

    public static Message WithoutDepths => new($"without depths", $"sin láminas");

    public static Message IfDepthsAfterAll => new(
        $"If it does hold them, add {Setting.Units.With("mm")}.", $"Si en realidad lo son, agregue {Setting.Units.With("mm")}.");

    public static Message CannotBeR => new(
        $"cannot be R, which is at most 1. For 46 %, write 0.46; or leave the cell empty.",
        $"no puede ser R, que vale a lo más 1. Para 46 %, escriba 0.46; o deje la celda vacía.");

    public static Message CannotBeTenDayRatio => new(
        $"cannot be a ratio of 10-day to 24-hour rain, which is from 1 to 10.",
        $"no puede ser una razón entre la lluvia de 10 días y la de 24 horas, que va de 1 a 10.");

    public static Message NoDataMark => new(
        $"looks like a mark for no data. Leave the cell empty.", $"parece una clave de dato faltante. Deje la celda vacía.");

    public static Message NotADailyFactor => new(
        $"is not a daily factor, which is from 1 to 2. For 13 % more, write 1.13.",
        $"no es un factor por intervalo fijo, que va de 1 a 2. Para un 13 % más, escriba 1.13.");

    public static Message Columns(IEnumerable<string> headings) => new(
        $"Its columns are: {headings:40}.", $"Sus columnas son: {headings:40}.");

    public static Message SecondValue(int line) => new(
        $"differs from the value that the same gauge has in line {line}. Keep one series.",
        $"difiere del valor que tiene la misma estación en el renglón {line}. Deje una sola serie.");

    public static Message SeveralColumnsNamed(string table, string heading, IEnumerable<string> headings) => new(
        $"{Setting.Field}: {table} has more than one column '{heading}': {headings}. Give the whole heading, or rename one.",
        $"{Setting.Field}: {table} tiene más de una columna '{heading}': {headings}. Dé el encabezado completo, o cambie el "
        + $"nombre de una.");

    public static Message SeveralDepthColumns(string table, IEnumerable<string> headings) => new(
        $"{table} has more than one column of depths: {headings}. Choose one with {Setting.Field}.",
        $"{table} tiene más de una columna de láminas: {headings}. Elija una con {Setting.Field}.");

    public static Message NoRowsForPeriod(Message column, ReturnPeriod period) => new(
        $"{column} has no row for {period}. Give another {Setting.ReturnPeriod}, or leave it out.",
        $"{column} no tiene ningún renglón de {period}. Indique otro {Setting.ReturnPeriod}, u omítalo.");

    public static Message NotRain(Message column) => new(
        $"{column} is not rain, by its heading. Give a table of 24-hour depths.",
        $"{column} no es lluvia, según su encabezado. Dé una tabla de láminas de 24 horas.");

    public static Message OtherDuration(Message column, Duration duration) => new(
        $"{column} is for a duration of {duration}, by its heading or the table's title. Grids are made of 24-hour depths: "
        + $"give those, and a column r for the 1-hour depth over the 24-hour depth.",
        $"{column} es de una duración de {duration}, según su encabezado o el título de la tabla. Las mallas se hacen con "
        + $"láminas de 24 horas: dé esas, y una columna r con la lámina de 1 hora entre la de 24 horas.");

    public static Message NoDailyRows(Message column, IEnumerable<Duration> durations) => new(
        $"{column} has no row for 24 hours, only for {durations}. Grids are made of 24-hour depths. If these are hours or "
        + $"days, say so in the heading, as in 'Duration (h)'; if they are not the rain's, add "
        + $"{Setting.Columns.With("unused=N")}, N being the column's number.",
        $"{column} no tiene renglones de 24 horas, solo de {durations}. Las mallas se hacen con láminas de 24 horas. Si son "
        + $"horas o días, indíquelo en el encabezado, como en 'Duración (h)'; si no son duraciones de la lluvia, agregue "
        + $"{Setting.Columns.With("unused=N")}, donde N es el número de la columna.");

    public static Message IsSeries(Message column) => new(
        $"{column} gives a gauge several years or dates, so these are not design depths. Run 'idfraster fit' on it first.",
        $"{column} da varios años o fechas a una misma estación, así que no son láminas de diseño. Pase antes la tabla por "
        + $"'idfraster fit'.");

    public static Message SeveralColumnsForPeriod(string table, ReturnPeriod period, IEnumerable<string> headings) => new(
        $"{table} has more than one column for {period}: {headings}. Remove one, or choose one with {Setting.Field}.",
        $"{table} tiene más de una columna para {period}: {headings}. Deje solo una, o elíjala con {Setting.Field}.");

    public static Message NoDepthColumn(string table, Message columns) => new(
        $"{table} has no column of depths named like T10 or Tr100. {NameAColumn} {columns}",
        $"{table} no tiene ninguna columna de láminas con un nombre como T10 o Tr100. {NameAColumn} {columns}");

    public static Message NoColumnForPeriod(string table, string label, Message columns) => new(
        $"{table} has no column of depths named like {label}. {NameAColumn} {columns}",
        $"{table} no tiene ninguna columna de láminas con un nombre como {label}. {NameAColumn} {columns}");

    public static Message NameAColumn => new(
        $"Name one with {Setting.Field} NAME {Setting.ReturnPeriod} T; if it holds yearly or daily rain, run 'idfraster fit' "
        + $"on it first.",
        $"Indique una con {Setting.Field} NOMBRE {Setting.ReturnPeriod} T; si la tabla contiene máximos anuales o lluvia "
        + $"diaria, pásela antes por 'idfraster fit'.");

    public static Message NoSuchColumn(string table, string heading, Message? suggestion, Message columns) => new(
        $"{Setting.Field}: {table} has no column '{heading}'.{suggestion:+} {columns}",
        $"{Setting.Field}: {table} no tiene la columna '{heading}'.{suggestion:+} {columns}");

    public static Message ColumnForOtherPeriod(string heading, ReturnPeriod named, ReturnPeriod given) => new(
        $"{Setting.Field.With(heading)} is for {named} by its name, but {Setting.ReturnPeriod} says {given}. Correct one of "
        + $"them.",
        $"Por su nombre, {Setting.Field.With(heading)} es de {named}, pero {Setting.ReturnPeriod} indica {given}. Corrija uno "
        + $"de los dos.");

    public static Message ColumnPeriodUnknown(string heading) => new(
        $"Say which return period the column '{heading}' is for, with {Setting.ReturnPeriod.With("T")}.",
        $"Indique de qué periodo de retorno es la columna '{heading}', con {Setting.ReturnPeriod.With("T")}.");

    public static Message WithoutPosition(string table, int count, IEnumerable<string> gauges) => new(
        $"{table} has {count:# gauge|# gauges} with no position, left out: {gauges}.",
        $"{table} tiene {count:# estación|# estaciones} sin coordenadas, que se {count:omitió|omitieron}: {gauges}.");

    public static Message WithoutValue(string table, int count, IEnumerable<string> gauges) => new(
        $"{table} has {count:# gauge|# gauges} with a depth that is missing or not above 0, left out for that return period: "
        + $"{gauges}.",
        $"{table} tiene {count:# estación|# estaciones} con alguna lámina que falta o no es mayor que 0. Se "
        + $"{count:omitió|omitieron} en ese periodo de retorno: {gauges}.");

    public static Message NoPositions(string table) => new(
        $"No gauge of {table} has a position. Fill in its columns lat and lon, or give 'idfraster fit' a catalogue.",
        $"Ninguna estación de {table} tiene coordenadas. Llene las columnas lat y lon, o dé un catálogo a 'idfraster fit'.");

    public static Message NoValues(string table, IEnumerable<string> headings) => new(
        $"No gauge of {table} has both a position and a value in {headings}. Fill them in.",
        $"Ninguna estación de {table} tiene a la vez coordenadas y un valor en {headings}. Complete esos datos.");

    public static Message EmptyColumns(string table, int count, IEnumerable<string> headings) => new(
        $"{table} has no values in {headings}, so {count:it has|they have} no grid.",
        $"{table} no tiene valores en {headings}, así que no se {count:generó su malla|generaron sus mallas}.");

    public static Message FactorTwice(string table, double held, double given) => new(
        $"{table} already holds a daily factor of {held}, so {Setting.DailyFactor} {given} would count it twice. Leave "
        + $"{Setting.DailyFactor} out.",
        $"{table} ya incluye un factor por intervalo fijo de {held}, así que {Setting.DailyFactor} {given} lo aplicaría dos "
        + $"veces. Quite {Setting.DailyFactor}.");

    public static Message FactorAndR(string table) => new(
        $"{Setting.DailyFactor} raises the depths, but R in {table} is used as it is. If R was worked out from daily readings, "
        + $"1-hour depths will come out too high by the same factor; give {Setting.DailyFactor} to 'idfraster fit' instead.",
        $"{Setting.DailyFactor} aumenta las láminas, pero el factor R de {table} se usa tal cual. Si R se calculó con lecturas "
        + $"diarias, las láminas de 1 hora saldrán excedidas en ese mismo factor; mejor dé {Setting.DailyFactor} a "
        + $"'idfraster fit'.");

    public static Message IsIntensity(Message column, Message? remedy) => new(
        $"{column} is an intensity. Give 24-hour depths.{remedy:+}",
        $"{column} es una intensidad. Dé láminas de 24 horas.{remedy:+}");

    public static Message ColumnsSwapped(string table, ReturnPeriod commoner, ReturnPeriod rarer) => new(
        $"In {table}, most depths for {commoner} are greater than those for {rarer}, but a rarer rain must be heavier. The "
        + $"columns look swapped: check their headings.",
        $"En {table}, la mayoría de las láminas de {commoner} superan a las de {rarer}, pero la lámina debe crecer con el "
        + $"periodo de retorno. Las columnas parecen invertidas: revise sus encabezados.");

    public static Message DepthsFall(string table, int count, IEnumerable<string> gauges) => new(
        $"At {count:# gauge|# gauges} of {table}, depths fall as the return period grows: {gauges}. Check {count:it|them}. "
        + $"The grids never fall.",
        $"En {count:# estación|# estaciones} de {table}, la lámina disminuye al crecer el periodo de retorno: {gauges}. "
        + $"{count:Revísela|Revíselas}. En las mallas nunca disminuye.");
}
