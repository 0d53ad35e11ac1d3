namespace IdfRaster.Cli.Messages;

/// <summary>The help and the summary of <c>study</c>.</summary>
internal static class StudyHelp
{
    public static Message Summary => new(
        $"From gauges or isohyets to maps, a QGIS project, an atlas and a report, with our best choices.",
        $"De estaciones o isoyetas a mapas, proyecto de QGIS, atlas y memoria de cálculo, con las mejores opciones.");

    public static Message Files => new(
        $"Gauge files or folders; or a station table; or isohyets or 24-hour grids, as T=FILE; or an earlier study or its "
        + $"study.toml, to run it again.",
        $"Archivos o carpetas de estaciones; o una tabla de estaciones; o isoyetas o mallas de 24 horas, como T=ARCHIVO; o "
        + $"un estudio anterior o su study.toml, para repetirlo.");

    public static Message Out => new($"The folder for the study.", $"La carpeta del estudio.");

    public static Message Terrain => new(
        $"Elevations, to guide the interpolation between gauges.",
        $"Altitudes, para guiar la interpolación entre estaciones.");

    public static Message CellSize => new(
        $"Such as 30arcsec or 0.01deg. Default: 30arcsec, or finer for a small area.",
        $"Por ejemplo, 30arcsec o 0.01deg. Por omisión: 30arcsec, o menor en un área pequeña.");

    public static Message Edition => new(
        $"Default: short, with the usual dozen sheets. The web page has every layer.",
        $"Por omisión: short, con la docena de hojas habitual. La página web tiene todas las capas.");

    public static Message Against => new(
        $"An earlier study or folder of maps. The atlas then shows what changed.",
        $"Un estudio o una carpeta de mapas anterior. El atlas muestra entonces qué cambió.");

    public static Message At => new(
        $"The place of the report. Default: the area's largest town.",
        $"El sitio de la memoria de cálculo. Por omisión: la mayor localidad del área.");

    public static Message Wrote(string folder, double seconds) => new(
        $"Wrote the study to {folder} in {seconds:F0} s.",
        $"Se escribió el estudio en {folder} en {seconds:F0} s.");

    public static Message Choices => new($"Choices", $"Opciones");

    public static Message Repeat(string file, string command) => new(
        $"{file}. Edit it, and run: {command}",
        $"{file}. Edítelo y ejecute: {command}");
}
