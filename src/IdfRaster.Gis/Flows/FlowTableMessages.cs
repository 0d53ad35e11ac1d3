namespace IdfRaster.Gis.Flows;

/// <summary>Tables of flows, of factors and of basins. A problem with a cell follows the cell's text.</summary>
internal static class FlowTableMessages
{
    public static Message DailyHeadings => new(
        $"a date and a flow, or a year, a month and a column for each day",
        $"fecha y gasto, o bien año, mes y una columna por día");

    public static Message PeakHeadings => new($"the columns year and peak", $"las columnas año y gasto pico");

    public static Message FactorHeadings => new(
        $"duration_days and the gauges' keys", $"duration_days y las claves de las estaciones");

    public static Message BasinHeadings => new($"station and area_km2", $"estación y area_km2");

    public static Message NoSuchDay(double day) => new(
        $"is given for day {day} of a month that has none. Leave that cell empty.",
        $"corresponde al día {day} de un mes que no lo tiene. Deje esa celda vacía.");

    public static Message FactorRole => new($"a gauge's factors", $"factores de una estación");

    public static Message TraitRole => new($"trait of the basin", $"característica de la cuenca");

    public static Message NoGauge => new($"names no gauge. Fill it in.", $"no identifica ninguna estación. Escriba su clave.");

    public static Message SecondFlow(double earlier) => new(
        $"differs from {earlier}, given earlier for the same gauge and time. Keep one.",
        $"difiere de {earlier}, que ya se dio para la misma estación y fecha. Deje solo uno.");

    public static Message NegativeFlows(string table, int count) => new(
        $"{table} has {count:# negative flow|# negative flows}, taken as missing.",
        $"{table} tiene {count:# gasto negativo|# gastos negativos}, que se "
        + $"{count:tomó como faltante|tomaron como faltantes}.");

    public static Message MissingCodes(string table, int count, IEnumerable<string> codes) => new(
        $"{table} has {count:# flow|# flows} written as {codes}, taken as missing.",
        $"{table} tiene {count:# gasto escrito|# gastos escritos} como {codes}, que se "
        + $"{count:tomó como faltante|tomaron como faltantes}.");

    public static Message RainNotFlow(string table, string label) => new(
        $"{table} says '{label}', so it holds rain and not flow. Give a river gauge's table.",
        $"{table} dice '{label}', así que contiene lluvia y no gastos. Dé la tabla de una estación hidrométrica.");

    public static Message NotAFlowUnit(Message column, string unit) => new(
        $"{column} is in '{unit}', which is not a known unit of flow. Give it in m3/s, l/s or cfs.",
        $"{column} está en '{unit}', que no es una unidad de gasto conocida. Dé sus valores en m3/s, l/s o cfs.");

    public static Message NoUnitInRow => new(
        $"has no unit, and the other rows have several. Fill it in.",
        $"no tiene unidad, y las demás filas tienen varias. Escriba la suya.");

    public static Message UnitAssumed(string table, string unit, string other) => new(
        $"{table} states no unit, and was taken to be in {unit}, as {other} is. If it is not, add the unit to its heading.",
        $"{table} no indica la unidad, y se tomó en {unit}, igual que {other}. Si es otra, escríbala en el encabezado.");

    public static Message UnitNeeded(string table, string other) => new(
        $"{table} states no unit, and {other} has several. Add the unit to its heading, as in 'flow (m3/s)'.",
        $"{table} no indica la unidad, y {other} tiene varias. Escríbala en el encabezado, como en 'gasto (m3/s)'.");

    public static Message NoGaugeInCommon(string daily, string peaks) => new(
        $"{daily} and {peaks} have no gauge in common. Give both a column 'station' with the same keys.",
        $"{daily} y {peaks} no tienen ninguna estación en común. Ponga en ambos una columna 'estación' con las mismas "
        + $"claves.");

    public static Message GaugesInOneTable(int count, IEnumerable<string> gauges) => new(
        $"Left out, since only one of the two tables has {count:it|them}: {gauges}.",
        $"Se {count:omitió esta estación, que solo aparece|omitieron estas estaciones, que solo aparecen} en una de las dos "
        + $"tablas: {gauges}.");

    public static Message GaugeRepeated(string table, string gauge) => new(
        $"{table} has two columns for gauge {gauge}. Keep one.",
        $"{table} tiene dos columnas para la estación {gauge}. Deje solo una.");

    public static Message GaugesWithoutBasin(string table, int count, IEnumerable<string> gauges) => new(
        $"Left out, since {table} has no row for {count:it|them}: {gauges}.",
        $"Se {count:omitió esta estación, que no aparece|omitieron estas estaciones, que no aparecen} en {table}: {gauges}.");

    public static Message NotAFactor => new(
        $"is not a factor, which is a mean flow over a peak: above 0 and at most 1.",
        $"no es un factor. Un factor es un gasto medio entre el gasto pico: mayor que 0 y hasta 1.");

    public static Message BadDuration => new(
        $"must be a duration of 1 day or more that no other row has.",
        $"debe ser una duración de 1 día o más, que no se repita en otra fila.");

    public static Message NotAnAreaUnit(Message column, string unit) => new(
        $"{column} is in '{unit}', which is not a known unit of area. Give it in km2, ha, m2 or mi2.",
        $"{column} está en '{unit}', que no es una unidad de área conocida. Dé sus valores en km2, ha, m2 o mi2.");

    public static Message TraitsIncomplete(IEnumerable<string> traits) => new(
        $"A trait is fitted only if every gauge has it, and some lack: {traits}.",
        $"Una característica solo se ajusta si todas las estaciones la tienen, y faltan valores de: {traits}.");

    public static Message BasinRepeated => new(
        $"has an earlier row too. Keep one.", $"ya aparece en una fila anterior. Deje solo una.");
}
