using IdfRaster.Grids;

namespace IdfRaster.Gis.Layers;

/// <summary>A GIS file that does not hold the layer that is needed, or holds several.</summary>
internal static class LayerFileMessages
{
    public static Message Raster => new($"a raster", $"un ráster");

    public static Message Polygons => new($"polygons", $"polígonos");

    public static Message Lines => new($"lines", $"líneas");

    public static Message Points => new($"points", $"puntos");

    public static Message Either(Message first, Message second) => new($"{first} or {second}", $"{first} o {second}");

    public static Message OtherKind(Message subject, Message needed, string file, Message held) => new(
        $"{subject} needs {needed}, but {file} holds {held}. Check that no two inputs are swapped.",
        $"{subject} necesita {needed}, pero {file} contiene {held}. Revise que no haya intercambiado dos archivos de "
        + $"entrada.");

    public static Message OnlyATable(Message subject, Message needed, string file) => new(
        $"{subject} needs {needed}, but {file} is a table without shapes.",
        $"{subject} necesita {needed}, pero {file} es una tabla sin geometrías.");

    public static Message MalformedKml(int line, string words) => new(
        $"Its KML is damaged or incomplete at line {line} ({words}). Export it again.",
        $"Su KML está dañado o incompleto en el renglón {line} ({words}). Expórtelo de nuevo.");

    public static Message NotOpened(Message subject, Message needed, string file, Message reason, Message? hint) => new(
        $"{subject} needs {needed}, but {file} could not be opened as such. {reason}{hint:+}",
        $"{subject} necesita {needed}, pero no se pudo abrir {file}. {reason}{hint:+}");

    public static Message UnknownFormat => new(
        $"Its format is not recognized. Export it from a GIS as GeoTIFF or GeoPackage.",
        $"No se reconoce su formato. Expórtelo desde un SIG como GeoTIFF o GeoPackage.");

    public static Message ShapefileParts => new(
        $"A shapefile needs its .shx and .dbf beside it.",
        $"Un shapefile necesita sus archivos .shx y .dbf en la misma carpeta.");

    public static Message NoSuchLayer(string file, string? choice, Message subject, IEnumerable<string> choices) => new(
        $"{file} has no layer or band '{choice}' that {subject} can use. Give one of: {choices:12}.",
        $"{subject}: {file} no tiene una capa o banda '{choice}' que sirva. Indique una de estas: {choices:12}.");

    public static Message SeveralLayers(string file, int count, Message subject, IEnumerable<string> choices) => new(
        $"{file} holds {count} layers or bands, and {subject} needs one. Give one of: {choices:12}.",
        $"{subject} necesita una sola capa o banda, y {file} contiene {count}. Indique una de estas: {choices:12}.");

    public static Message DailySeries(string file, int count) => new(
        $"{file} is a series of {count:N0} daily grids.", $"{file} es una serie de {count:N0} mallas diarias.");

    public static Message TimeSeries(string file, int count) => new(
        $"{file} is a series of {count:N0} grids in time.", $"{file} es una serie de {count:N0} mallas en el tiempo.");

    public static Message InPlaceOfSeries => new(
        $"None of them is a design rain, and IdfRaster does not fit series of grids. Bring a table of daily rain or annual "
        + $"maxima at some places, to be fitted, or a grid of 24-hour depths for each return period.",
        $"Ninguna de ellas es una lluvia de diseño, e IdfRaster no ajusta series de mallas. Use una tabla de lluvia diaria o de "
        + $"máximos anuales en algunos lugares, para ajustarla, o una malla de láminas de 24 horas por periodo de retorno.");

    public static Message NotGeoreferenced(string path) => new(
        $"{path} does not say where its cells are. Georeference it, or put its world file beside it.",
        $"{path} no está georreferenciado. Georreferéncielo, o ponga junto a él su archivo de georreferencia (como un .tfw).");

    public static Message UnevenAxis(string path, string axis, double least, double most) => new(
        $"The axis '{axis}' of {path} is not evenly spaced: its steps run from {least:0.#####} to {most:0.#####}. Resample the "
        + $"file to a regular grid, as 'cdo remapbil' does.",
        $"El eje '{axis}' de {path} no tiene un espaciado uniforme: sus pasos van de {least:0.#####} a {most:0.#####}. "
        + $"Remuestree el archivo a una malla regular, por ejemplo con 'cdo remapbil'.");

    public static Message UnusableAxes(string path, string variable, IEnumerable<string> axes) => new(
        $"The variable '{variable}' of {path} has the axes ({axes}), whose order or units do not place its cells. Save it with "
        + $"latitude and longitude as its last two axes, or as GeoTIFF.",
        $"La variable '{variable}' de {path} tiene los ejes ({axes}), cuyo orden o unidades no permiten ubicar sus celdas. "
        + $"Guárdela con la latitud y la longitud como sus dos últimos ejes, o como GeoTIFF.");

    public static Message RemoteSource(string path, string source) => new(
        $"{path} points at {source}. IdfRaster opens local files only: download it, and point at the copy.",
        $"{path} apunta a {source}. IdfRaster solo abre archivos locales: descárguelo y haga que apunte a la copia.");

    public static Message MalformedVrt(string path, string words) => new(
        $"{path} is not a well-formed VRT: \"{words}\". Build it again.",
        $"{path} no es un VRT bien formado: \"{words}\". Genérelo de nuevo.");

    public static Message NoData(string layer) => new(
        $"{layer} has no cell with data. Check the file.", $"{layer} no tiene ninguna celda con datos. Revise el archivo.");

    public static Message TooLargeForContours(string layer, long cells, long most) => new(
        $"{layer} has {cells:# cell|# cells}, and contours are traced on at most {most:# cell|# cells}. Make the layer with "
        + $"a larger {Setting.CellSize} or a smaller {Setting.Bbox}.",
        $"{layer} tiene {cells:# celda|# celdas}, y las isolíneas se trazan sobre {most:# celda|# celdas} como máximo. "
        + $"Genere la capa con un valor mayor de {Setting.CellSize} o con un área menor en {Setting.Bbox}.");
}
