using IdfRaster.Frequency;

namespace IdfRaster.Gis.Gauges;

/// <summary>Finding gauge records and their catalogue, and reading the agencies' own formats.</summary>
internal static class GaugeFileMessages
{
    public static Message PassedOver(string folder, IEnumerable<string> extensions, IEnumerable<string> files) => new(
        $"In {folder}, only {extensions:20} files are read. Passed over: {files:5}.",
        $"En {folder} solo se leen archivos {extensions:20}. Se pasó por alto: {files:5}.");

    public static Message EmptyFolder(string folder) => new(
        $"{folder} holds no gauge records. Give the folder with the files, and unpack any archives but zips.",
        $"{folder} no contiene registros de estaciones. Dé la carpeta donde están los archivos, y descomprima los que vengan "
        + $"comprimidos, salvo los zip.");

    public static Message CatalogueLacksKey(string layer, Message fields) => new(
        $"{Setting.Catalogue}: {layer} needs a field named station, clave or name.{fields:+}",
        $"{Setting.Catalogue}: {layer} necesita un campo llamado 'clave', 'estación' o 'nombre'.{fields:+}");

    public static Message CatalogueColumns => new($"the columns station, lat and lon", $"las columnas clave, lat y lon");

    public static Message SmnNormals(string path) => new(
        $"{path} is SMN's report of climate normals, not a daily record. Use the gauge's daily file (Climatología diaria).",
        $"{path} es el reporte de normales climatológicas del SMN, no un registro diario. Use el archivo de Climatología "
        + $"diaria de la estación.");

    public static Message SmnExtremes(string path) => new(
        $"{path} is SMN's report of monthly extremes, not a daily record. Use the gauge's daily file (Climatología diaria).",
        $"{path} es el reporte de valores extremos del SMN, no un registro diario. Use el archivo de Climatología diaria de "
        + $"la estación.");

    public static Message SmnMonthly(string path) => new(
        $"{path} is SMN's report of monthly statistics, but has no depths under 'LLUVIA MÁXIMA 24 H.', and monthly totals "
        + $"cannot be fitted. Use the gauge's daily file (Climatología diaria).",
        $"{path} es el reporte de estadística mensual del SMN, pero no tiene láminas en 'LLUVIA MÁXIMA 24 H.', y los totales "
        + $"mensuales no sirven para el ajuste. Use el archivo de Climatología diaria de la estación.");

    public static Message SmnMonthsUnclear(string path, int line) => new(
        $"In line {line} of {path}, the depths cannot be matched with the months. Download it again, and do not save it from "
        + $"Excel.",
        $"En el renglón {line} de {path} no se distingue qué lámina corresponde a cada mes. Descárguelo de nuevo, y no lo "
        + $"guarde desde Excel.");

    public static Message SmnWithoutReadings(string path) => new(
        $"{path} has no daily readings. Download it again, and do not save it from Excel.",
        $"{path} no tiene lecturas diarias. Descárguelo de nuevo, y no lo guarde desde Excel.");

    public static Message SmnDamaged(string path, Message badLines) => new(
        $"{path} has {badLines}. Download it again, and do not save it from Excel.",
        $"{path} tiene {badLines}. Descárguelo de nuevo, y no lo guarde desde Excel.");

    public static Message GhcnDamaged(string path, int line) => new(
        $"{path}, line {line} is not a whole month in GHCN-Daily's columns. Download the file again.",
        $"{path}, renglón {line} no es un mes completo en las columnas de GHCN-Daily. Descargue el archivo de nuevo.");

    public static Message GhcnWithoutRain(string path) => new(
        $"{path} has no rain (PRCP) among its GHCN-Daily elements. Leave this station out.",
        $"{path} no tiene lluvia (PRCP) entre sus variables de GHCN-Daily. Excluya esta estación.");

    public static Message HidrowebWithoutRain(string source) => new(
        $"{source} is a Hidroweb file, but not of rain. Use the one whose name starts with 'chuvas'.",
        $"{source} es un archivo de Hidroweb, pero no de lluvia. Use aquel cuyo nombre empieza con 'chuvas'.");

    public static Message NotFirstOfMonth => new(
        $"is not the first day of a month. Download the file again.",
        $"no es el primer día de un mes. Descargue el archivo de nuevo.");

    public static Message SmnDailyName => new($"SMN's daily record", $"registro diario del SMN");

    public static Message SmnMonthlyName => new($"SMN's monthly statistics", $"estadística mensual del SMN");

    public static Message MoreAlike(int count) => new(
        $"There {count:is # more warning|are # more warnings} like the last.",
        $"Hay {count:# aviso más|# avisos más} como el anterior.");

    public static Message Reading => new($"Reading", $"Leyendo");

    public static Message SkippedFile(Message summary, Message problem) => new($"{summary}: {problem}", $"{summary}: {problem}");

    public static Message MoreSkipped(int files) => new(
        $"Skipped: {files:# more file|# more files}.", $"{files:Se omitió # archivo más|Se omitieron # archivos más}.");

    public static Message Example(string key, Message detail) => new($"{key} ({detail})", $"{key} ({detail})");

    public static Message ExampleInYear(string key, int year, Message detail) => new(
        $"{key} in {year} ({detail})", $"{key} en {year} ({detail})");

    public static Message Findings(Message summary, Message examples) => new(
        $"{summary}: {examples}.", $"{summary}: {examples}.");

    public static Message FindingsAndMore(Message summary, Message examples, int more) => new(
        $"{summary}: {examples}; and {more} more.", $"{summary}: {examples}; y {more} más.");

    public static Message BadLines(int count, int first, string text) => new(
        $"{count:# line|# lines} without a date and a depth, from line {first}, '{text}'",
        $"{count:# renglón|# renglones} sin fecha y lámina, a partir del renglón {first}, '{text}'");

    public static Message Moved(Message row, Position later, Position first) => new(
        $"{row} puts it at {later}; its first place, {first}, is used",
        $"{row} la ubica en {later}; se usa su primera ubicación, {first}");
}
