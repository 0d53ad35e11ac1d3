namespace IdfRaster.App.Messages;

/// <summary>The fixed words of the screen "Make maps".</summary>
internal static class MakeWords
{
    public static Message Name => new($"Name of the study", $"Nombre del estudio");

    public static Message FirstName => new($"My study", $"Mi estudio");

    public static Message New => new($"New study", $"Nuevo estudio");

    public static Message Files => new($"Add your files", $"Agregue sus archivos");

    public static Message Drop => new($"Drop files or a folder here", $"Arrastre aquí archivos o una carpeta");

    public static Message Kinds => new(
        $"Gauge records and their catalogue, or 24-hour grids or isohyets. Also R, the area, terrain, municipalities.",
        $"Registros de estaciones y su catálogo, o mallas o isoyetas de 24 horas. También R, área, relieve y municipios.");

    public static Message Limit => new(
        $"Shapefiles and gauge files may be in a .zip. Limit for each file:",
        $"Los shapefiles y los registros pueden venir en .zip. Límite por archivo:");

    public static Message PickFiles => new($"Choose files", $"Elegir archivos");

    public static Message PickFolder => new($"Choose a folder", $"Elegir una carpeta");

    public static Message Sample => new($"Try the sample gauges", $"Probar con las estaciones de ejemplo");

    public static Message Copying => new($"Copying", $"Copiando");

    public static Message Reading => new($"Reading the files…", $"Leyendo los archivos…");

    public static Message Use => new($"Use of", $"Uso de");

    public static Message Problem => new($"Needs correcting", $"Requiere corrección");

    public static Message Unread => new($"Not read", $"No se pudo leer");

    public static Message HasWarnings => new($"Has warnings", $"Tiene advertencias");

    public static Message Unused => new($"Files that will not be used", $"Archivos que no se usarán");

    public static Message Remove => new($"Remove from the study", $"Quitar del estudio");

    public static Message RemoveGroup => new($"Remove all these files?", $"¿Quitar todos estos archivos?");

    public static Message RemoveHelp => new(
        $"The study's copies are deleted. Your originals stay where they are.",
        $"Se borran las copias del estudio. Sus originales quedan donde están.");

    public static Message SameName => new(
        $"The study already has other files by these names", $"El estudio ya tiene otros archivos con estos nombres");

    public static Message SameNameHelp => new(
        $"If you keep both, the new one goes in a numbered subfolder and is read afresh. If you replace the old one, the new "
        + $"one takes its use, return period, unit and other corrections.",
        $"Si conserva ambos, el nuevo va en una subcarpeta numerada y se lee desde cero. Si reemplaza el anterior, el nuevo "
        + $"toma su uso, periodo de retorno, unidad y demás correcciones.");

    public static Message KeepBoth => new($"Keep both", $"Conservar ambos");

    public static Message Replace => new($"Replace", $"Reemplazar");

    public static Message Dismiss => new($"Dismiss", $"Descartar el aviso");

    public static Message Notices => new($"Notices", $"Avisos");

    public static Message IsSample => new(
        $"This is the sample, whose gauges are invented. Files that you add begin a study of your own.",
        $"Este es el ejemplo, con estaciones inventadas. Los archivos que agregue inician un estudio propio.");

    public static Message FromChoices => new($"Also chosen, in study.toml", $"También se eligió, en study.toml");

    public static Message SavedArea => new($"The area in study.toml", $"El área de study.toml");

    public static Message Hint => new(
        $"Choose a file in the list to see it on the map, see how it was read, and correct it.",
        $"Elija un archivo de la lista para verlo en el mapa, saber cómo se leyó y corregirlo.");

    public static Message Details => new($"How the file was read", $"Cómo se leyó el archivo");

    public static Message Automatic => new($"Automatic", $"Automático");

    public static Message AsStated => new($"As the file says, or mm", $"La del archivo, o mm");

    public static Message Inches => new($"inches", $"pulgadas");

    public static Message Tenths => new($"tenths of a mm", $"décimas de mm");

    public static Message Column => new($"Column", $"Columna");

    public static Message Period => new($"Return period, in years", $"Periodo de retorno, en años");

    public static Message Unit => new($"Unit of the rain", $"Unidad de la lluvia");

    public static Message System => new($"Coordinate system, if it states none", $"Sistema de coordenadas, si no lo indica");

    public static Message TooLarge => new($"a file may hold no more than", $"un archivo no puede pesar más de");

    public static Message NoFiles => new(
        $"First add your files, or try the sample gauges.",
        $"Primero agregue sus archivos, o pruebe con las estaciones de ejemplo.");

    public static Message Area => new($"Choose the area", $"Elija el área");

    public static Message ChooseState => new($"Choose a state of Mexico…", $"Elija un estado de México…");

    public static Message Polygons => new($"The polygons of", $"Los polígonos de");

    public static Message Layers => new($"Choose the maps", $"Elija los mapas");

    public static Message Years => new($"Return periods, in years", $"Periodos de retorno, en años");

    public static Message Others => new($"Others", $"Otros");

    public static Message OtherDurations => new(
        $"Other durations, such as 20 min, 3 h or 4 d", $"Otras duraciones, como 20 min, 3 h o 4 d");

    public static Message DaysHelp => new(
        $"Rain of several days needs daily records, or tables with maxima of 48 or 72 hours.",
        $"La lluvia de varios días requiere registros diarios, o tablas con máximos de 48 o 72 horas.");

    public static Message OtherPeriods => new($"Other return periods, in years", $"Otros periodos de retorno, en años");

    public static Message NoLayers => new(
        $"Choose at least one duration and one return period.",
        $"Elija al menos una duración y un periodo de retorno.");

    public static Message Advanced => new($"Advanced", $"Opciones avanzadas");

    public static Message AdvancedHelp => new(
        $"What you leave blank is chosen for you, and the study tells what it chose.",
        $"Lo que deje en blanco se elige por usted, y el estudio informa qué eligió.");

    public static Message Run => new($"Make the maps and the atlas", $"Hacer los mapas y el atlas");

    public static Message Cancel => new($"Cancel", $"Cancelar");

    public static Message Progress => new($"Progress of this step", $"Avance de este paso");

    public static Message MayClose => new(
        $"You may close this tab: the work goes on.",
        $"Puede cerrar esta pestaña: el trabajo continúa.");

    public static Message Results => new($"See this study's results", $"Ver los resultados de este estudio");
}
