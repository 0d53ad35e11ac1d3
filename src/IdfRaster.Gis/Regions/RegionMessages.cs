namespace IdfRaster.Gis.Regions;

/// <summary>Finding and reading a region.</summary>
internal static class RegionMessages
{
    public static Message Shadowed(string name, string path) => new(
        $"'{name}' was read from {path}, not from the bundled region of that name.",
        $"'{name}' se leyó de {path}, no de la región incluida que lleva ese nombre.");

    public static Message NotARegionFile(string name) => new(
        $"{name} is not a region.toml. Give data files with options such as {Setting.R} and {Setting.P24}.",
        $"{name} no es un region.toml. Los archivos de datos se dan con opciones como {Setting.R} y {Setting.P24}.");

    public static Message NotFound(string name, IEnumerable<string> bundled, Message? suggestion) => new(
        $"'{name}' is not a bundled region ({bundled}), a region.toml or a folder that holds one.{suggestion:+}",
        $"'{name}' no es una región incluida ({bundled}), un region.toml ni una carpeta que lo contenga.{suggestion:+}");

    public static Message Line(string path, int line) => new($"{path}, line {line}", $"{path}, renglón {line}");

    public static Message At(Message place, Message problem) => new($"{place}: {problem}", $"{place}: {problem}");

    public static Message NotToml(Message place, string text, string detail) => new(
        $"{place}: '{text}' is not valid TOML (\"{detail}\"). Each setting comes once, as name = value. Text goes in straight "
        + $"quotes, and numbers have a decimal point.",
        $"{place}: '{text}' no es TOML válido (\"{detail}\"). Cada clave va una sola vez, como nombre = valor. El texto va entre "
        + $"comillas rectas, y los números llevan punto decimal.");

    public static Message NotAValue(Message place) => new(
        $"{place}: the value must be text in quotes, a number, true, false, or a list of these.",
        $"{place}: el valor debe ser un texto entre comillas, un número, true, false o una lista de ellos.");

    public static Message NoFormat(string path, int format) => new(
        $"{path} does not state its format. Put the line 'format = {format}' at its top.",
        $"{path} no indica su formato. Ponga al principio el renglón 'format = {format}'.");

    public static Message OtherFormat(Message place, int known, string stated) => new(
        $"{place}: this IdfRaster reads regions of format {known}, not {stated}. A newer one may read it.",
        $"{place}: esta versión de IdfRaster lee regiones de formato {known}, no {stated}. Quizá la lea una más reciente.");

    public static Message KeySetTwice(string key) => new(
        $"'{key}' is set twice. Keep one.", $"La clave '{key}' aparece dos veces. Deje solo una.");

    public static Message UnknownKey(string key, Message? suggestion) => new(
        $"'{key}' is not a region setting.{suggestion:+}", $"'{key}' no es una clave de region.toml.{suggestion:+}");

    public static Message KeyAmongPeriods(string key, string table) => new(
        $"'{key}' stands under [{table}], where only return periods go. Move it above that line.",
        $"La clave '{key}' está debajo de [{table}], donde solo van periodos de retorno. Póngala antes de ese renglón.");

    public static Message DepthWithoutPeriod(string key) => new(
        $"{key} needs a return period for each depth. Write the line [{key}], and under it lines such as 10 = \"file.tif\".",
        $"{key} necesita un periodo de retorno para cada lámina. Escriba el renglón [{key}] y, debajo, renglones como "
        + $"10 = \"lluvia.tif\".");

    public static Message WindowsPath(string path) => new(
        $"{path} is a place on a Windows machine. Give the file's path from the folder of region.toml.",
        $"{path} es una ruta de un equipo con Windows. Dé la ruta del archivo a partir de la carpeta de region.toml.");
}
