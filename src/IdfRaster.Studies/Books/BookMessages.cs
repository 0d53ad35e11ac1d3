using IdfRaster.Studies.Atlas;

namespace IdfRaster.Studies.Books;

/// <summary>The pages of an atlas's PDF that are not maps.</summary>
internal static class BookMessages
{
    public static Message Both(Message first, Message second) => new($"{first} and {second}", $"{first} y {second}");

    public static Message Range(Message first, Message last) => new($"{first} to {last}", $"{first} a {last}");

    public static Message Scope(Message durations, double first, double last) => new(
        $"Heavy rains of {durations}, for return periods of {first} to {last} years.",
        $"Lluvias máximas de {durations}, para periodos de retorno de {first} a {last} años.");

    public static Message ScopeOfOnePeriod(Message durations, double years) => new(
        $"Heavy rains of {durations}, for a return period of {years:# year|# years}.",
        $"Lluvias máximas de {durations}, para un periodo de retorno de {years:# año|# años}.");

    public static Message ShortEdition(int printed, int all) => new(
        $"Short edition: {printed} of the {all} maps.", $"Edición breve: {printed} de los {all} mapas.");

    public static Message RestAreOnTheWeb => new(
        $"The atlas's web page has them all, and the full edition prints them.",
        $"La página web del atlas los tiene todos, y la edición completa los imprime.");

    public static Message Contents => new($"Contents", $"Contenido");

    public static Message ContentsSubtitle => new(
        $"The page of each map, by duration and return period", $"La página de cada mapa, por duración y periodo de retorno");

    public static Message DepthChapter => new($"Maps of rainfall depth", $"Mapas de lámina de lluvia");

    public static Message IntensityChapter => new($"Maps of rainfall intensity", $"Mapas de intensidad de lluvia");

    public static Message ChangeChapter => new($"Maps of change", $"Mapas de cambio");

    public static Message MethodTitle => new($"Data, method and limits", $"Datos, método y limitaciones");

    public static Message MethodSubtitle => new(
        $"What to know before using these maps", $"Lo que debe saber antes de usar estos mapas");

    public static Message ReadingHeading => new($"The maps", $"Los mapas");

    public static Message DataHeading => new($"Data", $"Datos");

    public static Message MethodHeading => new($"Method", $"Método");

    public static Message LimitsHeading => new($"Limits", $"Limitaciones");

    public static Message WhatIsShown => new(
        $"Each map gives the rain of one duration and one return period. Depth is the rain that falls in that time, in mm. "
        + $"Intensity is that depth divided by the duration, in mm/h.",
        $"Cada mapa da la lluvia de una duración y un periodo de retorno. La lámina es la lluvia que cae en ese tiempo, en mm. "
        + $"La intensidad es esa lámina entre la duración, en mm/h.");

    /// <summary>1 - 0.99^30 = 0.26.</summary>
    public static Message WhatAPeriodMeans => new(
        $"The return period is the mean time between rains that equal or pass that depth at one place. They do not come at "
        + $"regular intervals: the 100-year rain has a 1 % chance in any year, and 26 % in 30 years.",
        $"El periodo de retorno es el tiempo promedio entre lluvias que igualan o superan esa lámina en un mismo sitio. No "
        + $"llegan a intervalos regulares: la lluvia de 100 años tiene 1 % de probabilidad cada año, y 26 % en 30 años.");

    public static Message NoGaugeList => new(
        $"These data came with no list of gauges, so this atlas cannot show where gauges are lacking.",
        $"Estos datos no traen una lista de estaciones, así que este atlas no puede mostrar dónde hacen falta.");

    public static Message DrawnFrom(IEnumerable<string> files) => new(
        $"Outlines and lines: {files}.", $"Límites y líneas: {files}.");

    public static Message Formula(Message formula) => new(
        $"{formula}. P is the depth in mm, d the duration in minutes and T the return period in years. P60 and P24 are the "
        + $"depths of 1 and 24 hours, and R their ratio. Any other letter is a coefficient of the method.",
        $"{formula}. P es la lámina en mm; d, la duración en minutos, y T, el periodo de retorno en años. P60 y P24 son las "
        + $"láminas de 1 y 24 horas, y R, su cociente. Las demás letras son coeficientes del método.");

    public static Message BeyondADay(Message formula) => new(
        $"Beyond 24 hours: {formula}.", $"Para más de 24 horas: {formula}.");

    public static Message AreEstimates => new(
        $"The values are estimates. They are less certain far from gauges, in mountains, and for return periods longer than the "
        + $"records. Check a design against the nearest records.",
        $"Los valores son estimaciones. Son más inciertos lejos de las estaciones, en la sierra y para periodos de retorno más "
        + $"largos que los registros. El diseño de una obra debe cotejarse con los registros más cercanos.");

    public static Message ArePointValues => new(
        $"Each value is the rain at a point. A map is not one storm, the mean over a large basin is lower, and rain alone does "
        + $"not say what will flood.",
        $"Cada valor es la lluvia en un punto. Un mapa no representa una sola tormenta, la media sobre una cuenca grande es "
        + $"menor, y la lluvia por sí sola no indica qué se inundará.");

    public static Message Hatching(Message far) => new(
        $"Hatched ground (“{far}”) has no data near it, so its values are less certain.",
        $"El terreno achurado («{far}») no tiene datos cerca, así que sus valores son más inciertos.");

    public static Message OneFigure => new(
        $"The GeoTIFFs hold each cell's figure; the web page rounds it, and says by how much. {AtlasWords.ReportIsExact}",
        $"Los GeoTIFF guardan la cifra de cada celda; la página web la redondea, e indica cuánto. {AtlasWords.ReportIsExact}");

    public static Message AssumeSteadyClimate => new(
        $"No factor was applied for climate change.", $"No se aplicó ningún factor por cambio climático.");

    public static Message AreasTitle => new($"Rainfall by area", $"Lluvia por área");

    public static Message MunicipalitiesTitle => new($"Rainfall by municipality", $"Lluvia por municipio");

    public static Message MeanDepth => new(
        $"Mean depth in mm, by duration and return period", $"Lámina media en mm, por duración y periodo de retorno");

    public static Message MeanIntensity => new(
        $"Mean intensity in mm/h, by duration and return period", $"Intensidad media en mm/h, por duración y periodo de retorno");

    public static Message KeyHeading => new($"Key", $"Clave");

    public static Message NameHeading => new($"Name", $"Nombre");

    public static Message ReferenceHeading => new($"For reference", $"Como referencia");

    public static Message ShareHeading => new($"Of area", $"Del área");

    public static Message FarNote => new(
        $"The last column gives the part that is hatched on the maps, where the figures are less certain.",
        $"La última columna da la parte que va achurada en los mapas, donde las cifras son más inciertas.");

    public static Message KeysNote => new(
        $"The file of areas has keys but no names: each area's largest town is given as a guide, and is not its name. A file "
        + $"with a field of names, such as INEGI's NOMGEO, prints them.",
        $"El archivo de áreas tiene claves pero no nombres: la mayor localidad de cada una se da como guía, y no es su nombre. "
        + $"Con un archivo que tenga un campo de nombres, como NOMGEO del INEGI, se imprimen.");

    public static Message PeriodsHeading => new($"Return period (years)", $"Periodo de retorno (años)");

    public static Message RangeHeading => new($"Range", $"Mín. – máx.");

    public static Message AreasNote => new(
        $"Each figure is the mean of the point values, weighted by area; the range shows how far they vary. For a site, read "
        + $"the map. A percentage beside a name is the part that has data.",
        $"Cada cifra es la media de los valores puntuales, ponderada por área; el mínimo y el máximo muestran cuánto varían. "
        + $"Para un sitio, consulte el mapa. Un porcentaje junto al nombre es la parte que tiene datos.");

    public static Message DrawingSheets => new($"Drawing sheets", $"Dibujando hojas");
}
