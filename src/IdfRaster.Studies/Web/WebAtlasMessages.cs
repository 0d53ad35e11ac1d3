using IdfRaster.Studies.Atlas;

namespace IdfRaster.Studies.Web;

/// <summary>The texts of an atlas's web page.</summary>
internal static class WebAtlasMessages
{
    public static Message Quantity => new($"Quantity", $"Variable");

    public static Message Duration => new($"Duration", $"Duración");

    public static Message Period => new($"Return period", $"Periodo de retorno");

    public static Message Search => new($"Find a town, an area or coordinates", $"Buscar localidad, área o coordenadas");

    public static Message SearchExample => new($"Name, or 19.43, -99.13", $"Nombre, o 19.43, -99.13");

    public static Message NoMatch => new(
        $"No town or area of these maps has that name.", $"Ninguna localidad ni área de estos mapas tiene ese nombre.");

    public static Message MapControls => new(
        $"Map. Arrows move it, plus and minus zoom, and Enter reads its centre.",
        $"Mapa. Las flechas lo mueven, más y menos lo acercan y alejan, y Entrar consulta su centro.");

    public static Message Hint => new(
        $"Choose a place on the map for its table and curves", $"Elija un lugar del mapa para ver su tabla y sus curvas");

    public static Message ZoomIn => new($"Zoom in", $"Acercar");

    public static Message ZoomOut => new($"Zoom out", $"Alejar");

    public static Message WholeMap => new($"Show the whole map", $"Ver todo el mapa");

    public static Message DrawnCells => new($"Drawn with cells of", $"Dibujado con celdas de");

    public static Message Legend => new($"Legend", $"Leyenda");

    public static Message ThisSheet => new($"This sheet (PNG)", $"Esta hoja (PNG)");

    public static Message AllSheets => new($"All sheets (PDF)", $"Todas las hojas (PDF)");

    public static Message ChosenPlace => new($"Chosen place", $"Lugar elegido");

    public static Message Close => new($"Close", $"Cerrar");

    public static Message Loading => new($"Reading the layers…", $"Leyendo las capas…");

    public static Message NoData => new($"The maps have no data here.", $"Los mapas no tienen datos aquí.");

    public static Message LoadFailed => new(
        $"Part of the atlas could not be loaded. Check the connection, or copy the whole folder again.",
        $"No se pudo cargar parte del atlas. Revise la conexión, o copie de nuevo la carpeta completa.");

    public static Message NeedsScript => new(
        $"The map needs JavaScript. The PDF has every sheet.", $"El mapa necesita JavaScript. El PDF tiene todas las hojas.");

    public static Message ByPeriod => new($"by return period in years", $"por periodo de retorno en años");

    public static Message Curves => new($"Curves", $"Curvas");

    public static Message Download => new($"Download the table (CSV)", $"Descargar la tabla (CSV)");

    public static Message QualityFlags => new($"Quality flags", $"Avisos de calidad");

    public static Message MethodHeading => new($"Method", $"Método");

    public static Message SourcesHeading => new($"Sources", $"Fuentes");

    public static Message ResolutionHeading => new($"Resolution", $"Resolución");

    public static Message AllChanges => new($"Every area and layer (CSV)", $"Todas las áreas y capas (CSV)");

    public static Message Town => new($"Town", $"Localidad");

    public static Message Area => new($"Area", $"Área");

    public static Message Municipality => new($"Municipality", $"Municipio");

    public static Message KnownByKey => new($"its file gives a key and no name", $"su archivo da la clave, no el nombre");

    public static Message NoFigures => new($"The atlas has no figures for this area.", $"El atlas no tiene cifras de esta área.");

    public static Message TableShows => new($"The table shows", $"La tabla muestra");

    public static Message Estimate => new($"Estimate", $"Estimación");

    public static Message Low => new($"Lower bound", $"Límite inferior");

    public static Message High => new($"Upper bound", $"Límite superior");

    public static Message Mean => new($"Mean", $"Media");

    public static Message Least => new($"Minimum", $"Mínimo");

    public static Message Most => new($"Maximum", $"Máximo");

    public static Message AreaNote => new(
        $"These are the mean and the extremes of the point values, not the rain that falls on the whole area at once. For a "
        + $"site, choose it on the map.",
        $"Son la media y los extremos de los valores puntuales, no la lluvia que cae a la vez en toda el área. Para un sitio, "
        + $"elíjalo en el mapa.");

    public static Message MeanOfChanges => new(
        $"The mean of the cells' changes may differ a little from the change of the mean, which the table of changes gives.",
        $"La media de los cambios de las celdas puede diferir un poco del cambio de la media, que da la tabla de cambios.");

    public static Message NearestGauges => new($"Nearest gauges", $"Estaciones más cercanas");

    public static Message Key(string key) => new($"key {key}", $"clave {key}");

    public static Message FiguresOf(string area) => new($"Figures for all of {area}", $"Cifras de toda el área: {area}");

    public static Message AreaRange(string least, string most) => new(
        $"Mean over the area; it ranges from {least} to {most}", $"Media del área; varía de {least} a {most}");

    public static Message PartWithData(double percent) => new(
        $"The figures are for the {percent} % of this area that has data.",
        $"Las cifras son del {percent} % de esta área que tiene datos.");

    public static Message PartFar(Message far, double percent) => new(
        $"{far} in {percent} % of this area, where the values are less certain.",
        $"{far} en el {percent} % de esta área, donde los valores son más inciertos.");

    public static Message Bounds(int percent, string low, string high) => new(
        $"{percent} % bounds: {low} to {high}", $"Límites al {percent} %: de {low} a {high}");

    public static Message Band(int percent, string period) => new(
        $"Shaded: the {percent} % bounds for {period}", $"Sombreado: los límites al {percent} % para {period}");

    public static Message BoundsNote(int percent) => new(
        $"The bounds should hold the true value {percent} times in 100. The page rounds them by up to 0.5 %.",
        $"Los límites deberían contener el valor verdadero {percent} de cada 100 veces. La página los redondea hasta un 0.5 %.");

    public static Message Far(double limit, string kilometres) => new(
        $"No gauge is within {limit} km (the nearest is {kilometres} km away), so the values here are less certain.",
        $"No hay ninguna estación a menos de {limit} km (la más cercana está a {kilometres} km), así que aquí los valores son "
        + $"más inciertos.");

    public static Message Beyond(string period, double multiple, string years) => new(
        $"From {period} on, the return period is over {multiple} times the median record of the nearest gauges ({years} "
        + $"years). The records say little of so rare a rain.",
        $"A partir de {period}, el periodo de retorno pasa de {multiple} veces la mediana del registro de las estaciones más "
        + $"cercanas ({years} años). Los registros dicen poco de una lluvia tan rara.");

    public static Message OwnResolution(Message size) => new(
        $"A place's values are those of its cell of {size} in the GeoTIFFs, rounded by up to 0.1 %; at the very edge of a "
        + $"cell, they may be the next one's. {AtlasWords.ReportIsExact}",
        $"Los valores de un lugar son los de su celda de {size} en los GeoTIFF, con un redondeo de hasta 0.1 %; justo en el "
        + $"borde de una celda pueden ser los de la vecina. {AtlasWords.ReportIsExact}");

    public static Message CoarserResolution(Message shown, Message own) => new(
        $"A place's values are means over a cell of {shown}, so they differ from the GeoTIFFs, whose cells are of {own}. "
        + $"{AtlasWords.ReportIsExact}",
        $"Los valores de un lugar son medias en una celda de {shown}, así que difieren de los GeoTIFF, cuyas celdas son de "
        + $"{own}. {AtlasWords.ReportIsExact}");

    public static Message CuttingTiles => new($"Cutting web tiles", $"Preparando el mapa web");
}
