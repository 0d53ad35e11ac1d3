using IdfRaster.Frequency;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Jobs.Comparing;

/// <summary>What stops or limits a comparison of estimated depths with observed ones.</summary>
internal static class ComparisonMessages
{
    public static Message EstimatesWithInputs => new(
        $"{Setting.Estimated} takes the place of a region, the other inputs and {Setting.Method}. Give one or the other.",
        $"{Setting.Estimated} sustituye a la región, a los demás datos de entrada y a {Setting.Method}. Dé una cosa o la "
        + $"otra.");

    public static Message SettingsWithoutInputs => new(
        $"{Setting.Units}, {Setting.DailyFactor}, {Setting.ClimateFactor}, {Setting.Warming}, {Setting.RField}, "
        + $"{Setting.RBound} and {Setting.RBlend} apply to inputs, and none were given. Leave them out; a unit of the observed "
        + $"values goes in their heading, as in 'depth (in)'.",
        $"{Setting.Units}, {Setting.DailyFactor}, {Setting.ClimateFactor}, {Setting.Warming}, {Setting.RField}, "
        + $"{Setting.RBound} y {Setting.RBlend} se aplican a los datos de entrada, y no se dio ninguno. Quite esas opciones; la "
        + $"unidad de los valores observados va en su encabezado, como en 'lámina (pulg)'.");

    public static Message PositionNotWanted => new(
        $"{Setting.At} is for an observed table of one place that has no lat and lon. Leave it out.",
        $"{Setting.At} es para una tabla de observaciones de un solo sitio, sin columnas lat y lon. Quite esa opción.");

    public static Message NotObserved(IEnumerable<Message> absent) => new(
        $"Nothing was observed for {absent}. Change {Setting.Durations} or {Setting.ReturnPeriods}.",
        $"No hay valores observados para {absent}. Cambie {Setting.Durations} o {Setting.ReturnPeriods}.");

    public static Message PairsNotObserved => new(
        $"Nothing was observed for these pairs. Change {Setting.Durations} or {Setting.ReturnPeriods}.",
        $"No hay valores observados para esas combinaciones de duración y periodo de retorno. Cambie {Setting.Durations} o "
        + $"{Setting.ReturnPeriods}.");

    public static Message NoRasters(Setting setting, string folder) => new(
        $"{setting}: {folder} has no raster named like depth_60min_T10.tif or intensity_60min_T10.tif. Rename them so.",
        $"{setting}: {folder} no tiene ningún ráster con un nombre como depth_60min_T10.tif o intensity_60min_T10.tif. "
        + $"Póngales nombres así.");

    public static Message CellsThinned(Setting setting, long cells, int stride) => new(
        $"{setting}: the rasters have {cells:# cell|# cells}, so one row and column in {stride} were compared.",
        $"{setting}: los rásteres tienen {cells:# celda|# celdas}, así que se comparó una de cada {stride} filas y columnas.");

    public static Message EmptyRaster(Setting setting, string raster) => new(
        $"{setting}: {raster} has no cell with data. Check the file.",
        $"{setting}: {raster} no tiene ninguna celda con datos. Revise el archivo.");

    public static Message ColumnOfFolder(Setting setting, string folder) => new(
        $"{setting} is for a table, but {folder} is a folder. Leave it out.",
        $"{setting} es para una tabla, pero {folder} es una carpeta. Quite esa opción.");

    public static Message LoneRaster(Setting setting, string file) => new(
        $"{setting}: {file} is one raster. Give its folder, with rasters named like depth_60min_T10.tif.",
        $"{setting}: {file} es un solo ráster. Dé su carpeta, y que los rásteres tengan nombres como depth_60min_T10.tif.");

    public static Message RastersNeedPositions(string folder) => new(
        $"{folder} holds rasters, so the observed table needs the columns lat and lon.",
        $"{folder} contiene rásteres, así que la tabla de observaciones necesita las columnas lat y lon.");

    public static Message SameNameElsewhere(string file, string name, Position own, Position observed) => new(
        $"'{name}' is at {own} in {file}, but was observed at {observed}, so they may be two places with one name. Give the "
        + $"sites a key in both tables, or correct the position.",
        $"'{name}' está en {own} según {file}, pero se observó en {observed}, así que pueden ser dos lugares con el mismo "
        + $"nombre. Dé una clave a los sitios en las dos tablas, o corrija la posición.");

    public static Message NameFitsSeveral(string file, string name) => new(
        $"Several observed sites go by '{name}', and {file} does not say which it means. Give the sites a key in both tables.",
        $"Varios sitios observados se identifican como '{name}', y {file} no indica a cuál se refiere. Dé una clave a los "
        + $"sitios en las dos tablas.");

    public static Message UnitAgainstName(string raster, string unit) => new(
        $"{raster} states the unit '{unit}', which does not fit its name: depth_ needs a unit such as mm, and intensity_ one "
        + $"such as mm/h. Correct the name or the unit.",
        $"{raster} declara la unidad '{unit}', que no corresponde a su nombre: depth_ requiere una unidad como mm, e "
        + $"intensity_ una como mm/h. Corrija el nombre o la unidad.");

    public static Message SitesShareName(string file, string name) => new(
        $"{file} has several sites that go by '{name}'. Give each its own name in both tables.",
        $"{file} tiene varios sitios identificados como '{name}'. Dé a cada uno su propio nombre en las dos tablas.");

    public static Message MapNeedsPositions(string map) => new(
        $"{map} varies from place to place. Give the observed table the columns lat and lon, or add "
        + $"{Setting.At.With("LAT,LON")}.",
        $"{map} varía de un lugar a otro. Agregue las columnas lat y lon a la tabla de observaciones, o indique "
        + $"{Setting.At.With("LAT,LON")}.");

    public static Message NothingToEstimateFrom => new(
        $"There is nothing to estimate from: no inputs were given, and no observed site has a 60-minute depth with a "
        + $"1440-minute depth above it. Name a region, give {Setting.R} and {Setting.P24}, or give {Setting.Estimated}.",
        $"No hay con qué estimar: no se dieron datos de entrada, y ningún sitio observado tiene una lámina de 60 minutos y "
        + $"otra mayor de 1440 minutos. Indique una región, dé {Setting.R} y {Setting.P24}, o dé {Setting.Estimated}.");

    public static Message NoEstimates => new(
        $"No observed value has an estimate to set it against. Check that the sites, durations and return periods match, "
        + $"and that they are within the method's range, or add {Setting.Extrapolate}.",
        $"Ningún valor observado tiene una estimación con la cual compararse. Revise que coincidan los sitios, las "
        + $"duraciones y los periodos de retorno, y que estén en el intervalo de validez del método, o agregue "
        + $"{Setting.Extrapolate}.");

    public static Message NoEstimatesBeyondADay => new(
        $"No observed value has an estimate to set it against. Check that the sites, durations and return periods match, "
        + $"and that they are within the method's range. No method holds beyond 24 hours.",
        $"Ningún valor observado tiene una estimación con la cual compararse. Revise que coincidan los sitios, las "
        + $"duraciones y los periodos de retorno, y que estén en el intervalo de validez del método. Ningún método vale más "
        + $"allá de 24 horas.");

    public static Message InputsDoNotCount => new(
        $"The 60- and 1440-minute values are the inputs, and do not count.",
        $"Los valores de 60 y 1440 minutos son los datos de entrada, y no cuentan.");

    public static Message SitesNotEstimated(int count, IEnumerable<string> sites) => new(
        $"Left out {count:# site|# sites} with no estimate, for lack of inputs there: {sites:5}.",
        $"Se {count:omitió # sitio|omitieron # sitios} sin estimación, por falta de datos de entrada: {sites:5}.");

    public static Message ValuesOfMethod(string method, int count) => new(
        $"{method} ({count:# value|# values})", $"{method} ({count:# valor|# valores})");

    public static Message OutsideRange(IEnumerable<Message> methods, Message outcome) => new(
        $"Some observed values are outside the range of {methods}. {outcome}",
        $"Hay valores observados fuera del intervalo de validez de {methods}. {outcome}");

    public static Message LeftOutUnlessExtrapolated => new(
        $"They are left out, unless you add {Setting.Extrapolate}.", $"Se omiten, a menos que agregue {Setting.Extrapolate}.");

    public static Message LeftOutBeyondADay => new(
        $"They are left out. No method holds beyond 24 hours.", $"Se omiten. Ningún método vale más allá de 24 horas.");

    public static Message ExtrapolatedUpToADay => new(
        $"The formula was extrapolated, but those beyond 24 hours are left out.",
        $"La fórmula se extrapoló, pero se omiten los de más de 24 horas.");

    public static Message DesignRain => new($"a design rain", $"una lluvia de diseño");

    public static Message NameTheColumn(Setting setting) => new(
        $"Name the column of values with {setting}.", $"Indique la columna de valores con {setting}.");

    public static Message ObservedAreFitted(int gauges) => new(
        $"The observed depths of {gauges:# gauge|# gauges} are Gumbel fits to annual maxima, by moments. At return periods "
        + $"beyond the record's length they are uncertain too.",
        $"Las láminas observadas de {gauges:# estación|# estaciones} son ajustes de Gumbel, por momentos, a los máximos "
        + $"anuales. También son inciertas en periodos de retorno más largos que el registro.");

    public static Message TooShortToCompare(int years, IEnumerable<string> keys) => new(
        $"No duration has {years} usable years at {keys}. {Setting.MinYears} sets the limit.",
        $"Ninguna duración tiene {years} años útiles en {keys}. {Setting.MinYears} fija el límite.");

    public static Message OnlyForRecords(Setting setting) => new(
        $"{setting} is for observed annual maxima or automatic stations' records, not for depths by return period.",
        $"{setting} es para máximos anuales observados o registros de estaciones automáticas, no para láminas por periodo de "
        + $"retorno.");
}
