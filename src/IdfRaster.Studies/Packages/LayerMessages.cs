namespace IdfRaster.Studies.Packages;

/// <summary>What the layers of a package are, what they are for, and how far to trust them.</summary>
internal static class LayerMessages
{
    public static Message Depth(Message duration, double years) => new(
        $"The depth of rain in {duration}, in mm, that is equalled or passed at a point once in {years} years on average.",
        $"Lámina de lluvia en {duration}, en mm, que se iguala o supera en un punto una vez cada {years} años en promedio.");

    public static Message Intensity(Message duration, double years) => new(
        $"The mean intensity of rain over {duration}, in mm/h, that is equalled or passed at a point once in {years} years "
        + $"on average.",
        $"Intensidad media de la lluvia en {duration}, en mm/h, que se iguala o supera en un punto una vez cada {years} "
        + $"años en promedio.");

    public static Message Change(Message duration, double years) => new(
        $"The change, in percent of the earlier maps, in the rain of {duration} for a return period of {years} years.",
        $"Cambio, en porcentaje de los mapas anteriores, de la lluvia de {duration} para un periodo de retorno de {years} "
        + $"años.");

    public static Message Convectivity => new(
        $"The ratio of the rain of 1 hour to that of 24 hours. It has no unit.",
        $"Cociente entre la lluvia de 1 hora y la de 24 horas. Es adimensional.");

    public static Message Flags(IEnumerable<Message> flags) => new(
        $"Each cell holds the sum of its flags, or 0 if it has none: {flags:20}.",
        $"Cada celda tiene la suma de sus avisos, o 0 si no tiene ninguno: {flags:20}.");

    public static Message Flag(int code, Message meaning) => new($"{code} ({meaning})", $"{code} ({meaning})");

    public static Message NoDataValue(double value) => new(
        $"Cells without data hold {value}.", $"Las celdas sin datos valen {value}.");

    public static Message Isohyets => new($"Isohyets", $"Isoyetas");

    public static Message Bands => new($"Bands", $"Franjas");

    public static Message AreIsohyets => new(
        $"Lines of equal value, at the breaks between the classes of this map:",
        $"Líneas de igual valor, en los cortes entre las clases de este mapa:");

    public static Message AreBands => new($"A polygon for each class of this map:", $"Un polígono por cada clase de este mapa:");

    public static Message FarGround => new(
        $"The ground that is far from the data that the maps rest on. Its rain is less certain, and the sheets hatch it.",
        $"Terreno alejado de los datos en que se basan los mapas. Su lluvia es más incierta, y las hojas lo muestran "
        + $"achurado.");

    public static Message Municipalities => new($"Municipalities", $"Municipios");

    public static Message Areas => new($"Areas", $"Áreas");

    public static Message FiguresOf(string areas) => new($"{areas}: figures of each map", $"{areas}: cifras de cada mapa");

    public static Message AreFigures => new(
        $"The least, mean and greatest value of each printed map in each area. They are of point values, with no reduction "
        + $"for area.",
        $"Valores mínimo, medio y máximo de cada mapa impreso en cada área. Son de valores puntuales, sin reducción por "
        + $"área.");

    public static Message Towns => new($"Towns", $"Localidades");

    public static Message AreTowns => new($"The places that the sheets name.", $"Los lugares que se rotulan en las hojas.");

    public static Message AreGauges => new(
        $"All the gauges that the maps rest on, inside the area and outside it.",
        $"Todas las estaciones en que se basan los mapas, dentro y fuera del área.");

    public static Message AreLines => new(
        $"Lines that the sheets draw, cut to the surroundings of the maps.",
        $"Líneas que se dibujan en las hojas, recortadas al entorno de los mapas.");

    public static Message Mask => new($"Mapped area", $"Área de estudio");

    public static Message IsMask => new(
        $"The outline that the maps were cut to.", $"El contorno al que se recortaron los mapas.");

    public static Message PurposeOfRain => new(
        $"To show how heavy the rain can be in each place, for hazard atlases, planning and hydrological studies.",
        $"Mostrar qué tan fuerte puede llover en cada lugar, para atlas de peligros, planeación y estudios hidrológicos.");

    public static Message PurposeOfChange => new(
        $"To show where this edition differs from the earlier one.", $"Mostrar dónde difiere esta edición de la anterior.");

    public static Message PurposeOfFlags => new(
        $"To show where the maps of rain call for more care.",
        $"Señalar dónde deben usarse con más cuidado los mapas de lluvia.");

    public static Message PurposeOfFactor => new(
        $"To record a factor that the maps of rain were made with.",
        $"Documentar un factor con el que se hicieron los mapas de lluvia.");

    public static Message PurposeOfGauges => new(
        $"To show where the rain was measured, and for how long.", $"Mostrar dónde se midió la lluvia y durante cuánto tiempo.");

    public static Message PurposeOfMarks => new(
        $"To help find places on the maps of rain.", $"Ayudar a ubicarse en los mapas de lluvia.");

    public static Message Method(Message method) => new($"Method: {method}", $"Método: {method}");

    public static Message MadeWith(string version, string gdal) => new(
        $"Made with IdfRaster {version} and GDAL {gdal}.", $"Elaborado con IdfRaster {version} y GDAL {gdal}.");

    public static Message TracedFrom(string file) => new(
        $"Traced on {file}, between the centres of its cells, with no smoothing.",
        $"Trazado sobre {file}, entre los centros de sus celdas, sin suavizar.");

    public static Message SummedOver(string file) => new(
        $"The polygons come from {file}. Each cell weighs by its area inside the polygon.",
        $"Los polígonos provienen de {file}. Cada celda pesa según su área dentro del polígono.");

    public static Message TakenFrom(string file) => new(
        $"Taken from {file}, and put in the coordinate system of the maps.",
        $"Tomado de {file} y llevado al sistema de coordenadas de los mapas.");

    public static Message GivenByAuthor => new($"Given by the author of the atlas.", $"Proporcionado por el autor del atlas.");

    public static Message Bounds(int confidence, double below, double above) => new(
        $"Averaged over the area, the {confidence} % bounds lie {below:F0} % below the estimate and {above:F0} % above it.",
        $"En promedio sobre el área, los límites del {confidence} % quedan {below:F0} % por debajo de la estimación y "
        + $"{above:F0} % por encima.");

    public static Message InTheWidest => new(
        $"This is for the least certain of its maps.", $"Lo que sigue vale para el más incierto de sus mapas.");

    public static Message NoBounds => new(
        $"No error bounds were worked out for these maps.", $"No se calcularon límites de error para estos mapas.");

    public static Message DailyGrids(Message account) => new(
        $"The 24-hour grids behind it: {account}", $"Mallas de 24 horas en que se basa: {account}");

    public static Message ChangeIsUncertain => new(
        $"It compares two estimates. A change that is smaller than their errors may not be real.",
        $"Compara dos estimaciones. Un cambio menor que sus errores puede no ser real.");

    public static Message ErrorNotMeasured => new(
        $"The error of this layer was not measured.", $"No se midió el error de esta capa.");

    public static Message LinesFollowCells => new(
        $"The position of a line is no surer than the values of the cells around it.",
        $"La posición de una línea no es más segura que los valores de las celdas que la rodean.");

    public static Message PositionsAsGiven => new(
        $"Positions are those of the source. Their accuracy was not measured.",
        $"Las posiciones son las de la fuente. No se midió su exactitud.");

    public static Message IsNotRain => new(
        $"It supports the maps of rain, and is not a measure of hazard.",
        $"Es un apoyo de los mapas de lluvia, y no una medida del peligro.");

    public static Message ForReference => new(
        $"For reference only. The terms of use of its source still apply.",
        $"Solo como referencia. Siguen vigentes los términos de uso de su fuente.");
}
