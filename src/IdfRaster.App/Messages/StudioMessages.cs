namespace IdfRaster.App.Messages;

/// <summary>What the server says of uploads, runs and finished studies.</summary>
internal static class StudioMessages
{
    public static Message Gauges => new($"Gauge records", $"Registros de estaciones");

    public static Message NotUsed => new($"Not used", $"No se usa");

    public static Message Reading => new($"Reading", $"Lectura");

    public static Message Starting => new($"Reading the files", $"Leyendo los archivos");

    public static Message Done => new($"The maps are ready.", $"Los mapas están listos.");

    public static Message DoneAgain => new(
        $"Done: the maps were made again. What changed:", $"Listo: los mapas se hicieron de nuevo. Esto cambió:");

    public static Message PackageDone => new(
        $"The package is ready to download. It is also in the study's folder.",
        $"El paquete está listo para descargar. También queda en la carpeta del estudio.");

    public static Message PackageDoneAgain => Message.Join(
        PackageDone, new($"The maps were made again for it. What changed:", $"Para ello se rehicieron los mapas. Esto cambió:"));

    public static Message StoppedBeforePackage => new(
        $"Stopped. The maps were made again, but the package was not written.",
        $"Se detuvo. Los mapas se hicieron de nuevo, pero no se generó el paquete.");

    public static Message SampleName => new($"Jalisco sample", $"Ejemplo de Jalisco");

    public static Message SampleTitle => new($"Jalisco, from invented gauges", $"Jalisco, con estaciones inventadas");

    public static Message OfNoUse => new(
        $"It holds no gauges, grid, lines or polygons.", $"No contiene estaciones, mallas, líneas ni polígonos.");

    public static Message NotSuchATable => new(
        $"Its columns do not fit this use. Say what each one holds, or choose another use.",
        $"Sus columnas no corresponden a este uso. Indique qué contiene cada una, o elija otro uso.");

    public static Message NoArea => new(
        $"Choose a state, or add a file with the polygons of the area.",
        $"Elija un estado, o agregue un archivo con los polígonos del área.");

    public static Message GaugesAndRain => new(
        $"A study takes gauge records, or else 24-hour grids or isohyets. Mark one kind as not used.",
        $"Un estudio usa registros de estaciones, o bien mallas o isoyetas de 24 horas. Marque un tipo como «No se usa».");

    public static Message Group(string first, int others) => new($"{first} and {others} more", $"{first} y {others} más");

    public static Message OnlyOne(string first, string second, Message use) => new(
        $"{first} and {second} are both marked as “{use}”. Only one can be.",
        $"{first} y {second} están marcados como «{use}». Solo uno puede serlo.");

    public static Message NamesFile(Setting setting, string value) => new(
        $"{setting} cannot be '{value}'. To use a file, add it to the study.",
        $"{setting} no puede ser '{value}'. Para usar un archivo, agréguelo al estudio.");

    public static Message NoName => new($"Give the study a name.", $"Dé un nombre al estudio.");

    public static Message UploadGone => new(
        $"Another tab has begun to add files, so these were not added. Choose them again.",
        $"Otra pestaña empezó a agregar archivos, así que estos no se agregaron. Elíjalos de nuevo.");

    public static Message UploadUnfinished(int files) => new(
        $"The copying of {files:# file|# files} did not finish, so nothing was added. Choose them again.",
        $"No terminó la copia de {files:# archivo|# archivos}, así que no se agregó nada. Elíjalos de nuevo.");

    public static Message ValuesOfZones => new(
        $"Each zone shows the R that the maps will use.", $"Cada zona muestra la R que usarán los mapas.");

    public static Message RangesOfZones => new(
        $"Each zone shows the R that the maps will use. Within a range, the 24-hour rain of each place chooses.",
        $"Cada zona muestra la R que usarán los mapas. Dentro de un intervalo, la decide la lluvia de 24 horas de cada sitio.");

    public static Message ZonesBlend(double kilometres) => new(
        $"Across borders it is smoothed over {kilometres} km.", $"En los bordes se suaviza en {kilometres} km.");

    public static Message NameTaken(string name) => new(
        $"The working folder already has something named '{name}'.", $"La carpeta de trabajo ya tiene algo llamado '{name}'.");

    public static Message TooLarge(string file, string limit) => new(
        $"{file} is larger than {limit}. Cut it to the area first.", $"{file} pesa más de {limit}. Recórtelo antes al área.");

    public static Message BehindMaps(string file) => new(
        $"This study's maps were made from {file}. Mark it as not used and make them again; then it can be removed.",
        $"Los mapas de este estudio se hicieron con {file}. Márquelo como «No se usa» y hágalos de nuevo; después podrá "
        + $"quitarlo.");

    public static Message Busy(string study) => new(
        $"The maps or the package of '{study}' are being made. Wait for them, or cancel.",
        $"Se están haciendo los mapas o el paquete de '{study}'. Espere a que terminen, o cancele.");

    public static Message NoSuchGauge(string key) => new(
        $"This study has no fit of gauge {key}.", $"Este estudio no tiene un ajuste de la estación {key}.");

    public static Message NoSuchResult(string file) => new(
        $"'{file}' is not among this study's results.", $"'{file}' no está entre los resultados de este estudio.");
}
