namespace IdfRaster.Gis.Gdal;

/// <summary>GDAL is missing or incomplete, or reports a failure.</summary>
internal static class GdalMessages
{
    public static Message Says(string words) => new($"GDAL says: \"{words}\".", $"GDAL informa: \"{words}\".");

    public static Message Unreadable(string file, Message? explanation) => new(
        $"{file} could not be read, and may be damaged or incomplete.{explanation:+} Copy or export it again.",
        $"No se pudo leer {file}; puede estar dañado o incompleto.{explanation:+} Cópielo o expórtelo de nuevo.");

    public static Message Unwritable(string file, Message? explanation) => new(
        $"{file} could not be written.{explanation:+} Check that the disk is not full.",
        $"No se pudo escribir {file}.{explanation:+} Revise que el disco no esté lleno.");

    public static Message UnwritableInMemory(Message? explanation) => new(
        $"A layer in memory could not be written.{explanation:+} Close other programs, or use fewer {Setting.Threads}.",
        $"No se pudo escribir una capa en memoria.{explanation:+} Cierre otros programas, o reduzca {Setting.Threads}.");

    public static Message UnusableShape(int number, string file, string words) => new(
        $"Feature {number} of {file} has a shape that cannot be used (\"{words}\"). Export the layer again as plain "
        + $"polygons or lines.",
        $"El elemento {number} de {file} tiene una geometría que no se puede usar (\"{words}\"). Exporte de nuevo la capa "
        + $"como polígonos o líneas simples.");

    public static Message NotFound(Message remedy, string variable) => new(
        $"GDAL 3.6 or later is needed and was not found. {remedy} If it is installed, set {variable} to its library file or "
        + $"folder.",
        $"Se necesita GDAL 3.6 o posterior, y no se encontró. {remedy} Si ya está instalado, ponga en la variable "
        + $"{variable} el archivo o la carpeta de su biblioteca.");

    public static Message NotLoaded(string path, string variable, Message? refusal, Message remedy) => new(
        $"GDAL could not be loaded from {path}, which {variable} names.{refusal:+} Correct that variable, or remove it to use "
        + $"the system's GDAL. {remedy}",
        $"No se pudo cargar GDAL desde {path}, la ruta que indica {variable}.{refusal:+} Corrija esa variable, o quítela para "
        + $"usar el GDAL del sistema. {remedy}");

    public static Message Broken(Message refusal, Message remedy, string variable) => new(
        $"GDAL was found, but could not be loaded. {refusal} Unpack or install it again, or set {variable} to the library file "
        + $"or folder of another. {remedy}",
        $"Se encontró GDAL, pero no se pudo cargar. {refusal} Descomprímalo o instálelo de nuevo, o ponga en la variable "
        + $"{variable} el archivo o la carpeta de otro. {remedy}");

    public static Message LoaderSays(string library, string words) => new(
        $"Of {library}, the system says: \"{words}\".", $"Sobre {library}, el sistema informa: \"{words}\".");

    public static Message OtherLibrary(string library) => new(
        $"{library} is a library, but not GDAL.", $"{library} es una biblioteca, pero no es GDAL.");

    public static Message TooOld(string path, string version, Message remedy) => new(
        $"{path} is GDAL {version}, but 3.6 or later is needed. {remedy}",
        $"{path} es GDAL {version}, pero se necesita la versión 3.6 o una posterior. {remedy}");

    public static Message NoDriver(string driver, Message remedy) => new(
        $"This GDAL was built without its {driver} driver. {remedy}",
        $"Este GDAL se compiló sin el controlador {driver}. {remedy}");

    public static Message NoNetCdf(string variable) => new(
        $"This GDAL was built without NetCDF. To use one that has it, such as QGIS's, set {variable} to its folder.",
        $"Este GDAL se compiló sin NetCDF. Para usar uno que lo tenga, como el de QGIS, ponga su carpeta en la variable "
        + $"{variable}.");

    public static Message InstallOnWindows => new(
        $"Install QGIS or OSGeo4W, or run: conda install -c conda-forge libgdal.",
        $"Instale QGIS u OSGeo4W, o ejecute: conda install -c conda-forge libgdal.");

    public static Message InstallOnMac => new($"Install it with: brew install gdal.", $"Instálelo con: brew install gdal.");

    public static Message InstallOnLinux => new(
        $"Install it with: sudo apt-get install gdal-bin (Debian, Ubuntu), or: sudo dnf install gdal (Fedora).",
        $"Instálelo con: sudo apt-get install gdal-bin (Debian, Ubuntu), o con: sudo dnf install gdal (Fedora).");

    public static Message NetworkStaysOn(string prefix) => new(
        $"GDAL's {prefix} file system could not be switched off.",
        $"No se pudo desactivar el sistema de archivos {prefix} de GDAL.");

    public static Message IsAddress(Message subject, string text) => new(
        $"{subject} {text} is an address. Give a code such as EPSG:6372, or a local .prj file.",
        $"{subject} {text} es una dirección de internet. Indique un código como EPSG:6372, o un archivo .prj local.");

    public static Message Unknown(Message subject, string text, Message? explanation) => new(
        $"{subject} '{text}' is not a geographic or projected CRS that GDAL knows.{explanation:+} Give a code such as "
        + $"EPSG:6372. If that fails too, run 'idfraster doctor'.",
        $"{subject} '{text}' no es un sistema de coordenadas geográficas o proyectadas que GDAL conozca.{explanation:+} "
        + $"Indique un código como EPSG:6372. Si tampoco funciona, ejecute 'idfraster doctor'.");

    public static Message UnreadableCrs(string name, Message? explanation) => new(
        $"The CRS {name} could not be read.{explanation:+} Run 'idfraster doctor'.",
        $"No se pudo leer el sistema de coordenadas {name}.{explanation:+} Ejecute 'idfraster doctor'.");

    public static Message NoTransformation(string from, string to, Message? explanation) => new(
        $"There is no way from {from} to {to}.{explanation:+} Run 'idfraster doctor'.",
        $"No hay una transformación de {from} a {to}.{explanation:+} Ejecute 'idfraster doctor'.");
}
