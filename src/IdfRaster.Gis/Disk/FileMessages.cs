namespace IdfRaster.Gis.Disk;

/// <summary>A file that cannot be found or read.</summary>
internal static class FileMessages
{
    public static Message NotLocal(string path) => new(
        $"{path} is not a local file. IdfRaster opens local files only: download it and give its path.",
        $"{path} no es un archivo local. IdfRaster solo abre archivos locales: descárguelo e indique su ruta.");

    public static Message InvalidName => new(
        $"A file name is empty or not valid. Give the path of a file.",
        $"Un nombre de archivo está vacío o no es válido. Indique la ruta de un archivo.");

    public static Message Missing(string path, Message? suggestion) => new(
        $"{path} does not exist.{suggestion:+}", $"{path} no existe.{suggestion:+}");

    public static Message IsFolder(string path) => new(
        $"{path} is a folder. Give a file.", $"{path} es una carpeta. Indique un archivo.");

    public static Message TooLarge(string path, string size, string limit) => new(
        $"{path} has {size}, and the limit for a table or text file is {limit}. Split it into several files.",
        $"{path} ocupa {size}, y el límite para una tabla o un archivo de texto es de {limit}. Divídalo en varios archivos.");

    public static Message Unreadable(string path, Message reason) => new(
        $"{path} could not be read. {reason}", $"No se pudo leer {path}. {reason}");

    public static Message NotText(string path) => new(
        $"{path} is not a text file. Save a table as CSV or xlsx, and settings as plain text.",
        $"{path} no es un archivo de texto. Guarde las tablas como CSV o xlsx, y la configuración como texto simple.");

    public static Message NewerFormat(string path, int format) => new(
        $"{path} has format {format}, from a newer IdfRaster. Update this one to read it.",
        $"{path} tiene el formato {format}, de una versión más reciente de IdfRaster. Actualice el programa para leerlo.");

    public static Message EmptyRecord(string path, string command) => new(
        $"{path} is not a file that 'idfraster {command}' wrote, or is damaged: it is empty.",
        $"{path} no es un archivo escrito por 'idfraster {command}', o está dañado: está vacío.");

    public static Message DamagedRecord(string path, string command, string words) => new(
        $"{path} is not a file that 'idfraster {command}' wrote, or is damaged: \"{words}\".",
        $"{path} no es un archivo escrito por 'idfraster {command}', o está dañado: \"{words}\".");
}
