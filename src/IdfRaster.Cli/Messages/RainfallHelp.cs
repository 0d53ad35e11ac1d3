using IdfRaster.Gis.Inputs;

namespace IdfRaster.Cli.Messages;

/// <summary>The help of the inputs that every command on rainfall takes, and of a grid.</summary>
internal static class RainfallHelp
{
    public static Message Region => new(
        $"A bundled region (mexico), a region.toml, or a folder that holds one. Options override it.",
        $"Una región incluida (mexico), un region.toml o la carpeta que lo contiene. Las opciones prevalecen sobre ella.");

    public static Message RegionOrMaps => new(
        $"{Region} A folder of finished maps will do too.", $"{Region} También sirve una carpeta de mapas ya generados.");

    public static Message R => new(
        $"R, the ratio of 1-hour to 24-hour rain: a number, polygons, a raster; mexico for its zones; gauges, or rain, to take "
        + $"it from them. Default: ten or more recording gauges; else Mexico's zones; else the recording gauges' mean.",
        $"El factor de convectividad R, lluvia de 1 hora entre lluvia de 24: un número, polígonos, un ráster; mexico para usar "
        + $"sus zonas; 'gauges' o 'rain' para obtenerlo de los pluviógrafos o de la lluvia. Por omisión: diez pluviógrafos o "
        + $"más; si no, las zonas de México; si no, el promedio de los pluviógrafos.");

    public static Message RField => new(
        $"The polygons' field that holds R. Default: found by name.",
        $"El campo de los polígonos que contiene R. Por omisión se busca por su nombre.");

    public static Message RBound => new(
        $"Which R to take from a zone's range. With 'rain', the 24-hour depth chooses. Default: rain in Mexico, and mid "
        + $"elsewhere.",
        $"Qué R tomar del intervalo de una zona: el centro, el inferior, el superior o, con 'rain', el que indique la lámina de "
        + $"24 horas. Por omisión: 'rain' en México, y 'mid' en otros lugares.");

    public static Message RBlend => new(
        $"Smooths the zones' R across their borders; 0 for not at all. Default: {FieldOpener.UsualBlend}.",
        $"Suaviza R en los bordes de las zonas; 0 para no suavizar. Por omisión: {FieldOpener.UsualBlend}.");

    public static Message RFromRain => new(
        $"Estimate R from the 24-hour depth, in place of --r. For climates where warm-season storms bring the heaviest rain.",
        $"Estima R de la lámina de 24 horas, en lugar de --r. Para climas donde las tormentas de verano dan las lluvias "
        + $"máximas.");

    public static Message RFromElevation => new(
        $"Elevation in metres, in place of --r.", $"La altitud en metros, en lugar de --r.");

    public static Message P24 => new(
        $"The 24-hour depth for T years: a number, a raster, or isohyet lines or bands. Repeat it for each T.",
        $"La lámina de 24 horas para T años: un número, un ráster, o isoyetas en líneas o bandas. Repítala para cada T.");

    public static Message P1 => new(
        $"The 1-hour depth for T years, in place of --r.", $"La lámina de 1 hora para T años, en lugar de --r.");

    public static Message Gauges => new(
        $"A table of the gauges behind the 24-hour depths, to name the nearest and warn far from them.",
        $"Una tabla de las estaciones en que se basan las láminas de 24 horas, para nombrar las más cercanas y avisar si quedan "
        + $"lejos.");

    public static Message IsohyetField => new(
        $"The isohyets' field that holds the depth. Default: found by name.",
        $"El campo de las isoyetas que contiene la lámina. Por omisión se busca por su nombre.");

    public static Message Units => new(
        $"The unit of the depths given. Default: what a file states, or mm.",
        $"La unidad de las láminas dadas. Por omisión, la que indique el archivo, o mm.");

    public static Message ClimateFactor => new(
        $"Multiplies every depth, such as 1.1 for 10 % more. Default: 1.",
        $"Multiplica todas las láminas; 1.1 da 10 % más. Por omisión: 1.");

    public static Message Series => new(
        $"What return periods refer to in Chen's formula. Default: partial.",
        $"La serie a la que se refieren los periodos de retorno en la fórmula de Chen: de duración parcial o anual. Por omisión: "
        + $"partial.");

    public static Message Extrapolate => new(
        $"Allow durations and return periods outside the method's range. Beyond 24 hours the results mean nothing.",
        $"Permite duraciones y periodos de retorno fuera del intervalo del método. Más allá de 24 horas los resultados carecen "
        + $"de sentido.");

    public static Message Durations => new(
        $"Such as 5,30min,1h. Default: 5,10,15,30,60,120,360,720,1440, cut to the method's range.",
        $"Las duraciones, como 5,30min,1h. Por omisión: 5,10,15,30,60,120,360,720,1440, dentro del intervalo del método.");

    public static Message Crs => new(
        $"The CRS of the results, such as EPSG:6372.", $"El sistema de coordenadas de los resultados, como EPSG:6372.");

    public static Message CellSize => new(
        $"Such as 30arcsec, 0.01deg, 500m or 1km.", $"El tamaño de celda, como 30arcsec, 0.01deg, 500m o 1km.");

    public static Message Bbox => new(
        $"The area to cover, in the CRS of the results.", $"El área por cubrir, en el sistema de coordenadas de los resultados.");

    public static Message Mask => new(
        $"Polygons outside which there is no data, or mexico for its states.",
        $"Polígonos fuera de los cuales no hay datos, o mexico para usar sus estados.");

    public static Message Where => new(
        $"Keep only these polygons of the mask, such as name=Jalisco. Repeat it for several.",
        $"Conserva solo estos polígonos de la máscara, como name=Jalisco. Repítala para elegir varios.");

    public static Message Method(IEnumerable<string> methods, string usual) => new(
        $"One of: {methods:20}. Default: {usual}. That and chen-anchored are IdfRaster's own variants of Chen's formula.",
        $"Uno de: {methods:20}. Por omisión, {usual}. Ese y chen-anchored son variantes de la fórmula de Chen propias de "
        + $"IdfRaster.");

    public static Message Coefficients(IEnumerable<string> sets) => new(
        $"Chen's coefficients: {sets}, or a table of r, a, b, c. Default: conde.",
        $"Los coeficientes de Chen: {sets}, o una tabla de r, a, b, c. Por omisión: conde.");

    public static Message NeedsPeriodAndDepth(Setting setting, string text) => new(
        $"{setting} '{text}' needs a return period and a depth or file, as in {setting} 10=lluvia.tif.",
        $"{setting} '{text}' necesita un periodo de retorno y una lámina o un archivo, como en {setting} 10=lluvia.tif.");

    public static Message PeriodTwice(Setting setting, ReturnPeriod period) => new(
        $"{setting} is given twice for {period}. Keep one.", $"{setting} se dio dos veces para {period}. Deje una.");
}
