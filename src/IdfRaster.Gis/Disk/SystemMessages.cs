namespace IdfRaster.Gis.Disk;

/// <summary>What the operating system reports about a file.</summary>
internal static class SystemMessages
{
    public static Message NoPermission => new(
        $"Permission to use the file or folder was denied.", $"No hay permiso para usar el archivo o la carpeta.");

    public static Message DiskFull => new($"The disk is full: free some space.", $"El disco está lleno: libere espacio.");

    public static Message InUse => new(
        $"Another program, such as Excel or QGIS, is using the file: close it there and try again.",
        $"Otro programa, como Excel o QGIS, está usando el archivo: ciérrelo ahí y vuelva a intentarlo.");

    public static Message NotFound => new(
        $"A file or folder was not found: check its path.", $"No se encontró un archivo o una carpeta: revise su ruta.");

    public static Message ReadOnlyDisk => new($"The disk is read-only.", $"El disco es de solo lectura.");

    public static Message NameTooLong => new(
        $"A name or a path is too long: use a shorter one.", $"La ruta o el nombre del archivo es demasiado largo: acórtelo.");

    public static Message BrokenPipe => new(
        $"The program that was receiving the output closed before the end.",
        $"El programa que recibía la salida se cerró antes de que terminara.");

    public static Message IsFolder => new(
        $"There is a folder where a file was expected.", $"Hay una carpeta donde se esperaba un archivo.");

    public static Message OtherFailure => new($"Reading or writing failed.", $"Falló una lectura o una escritura.");

    public static Message WithSystemWords(Message failure, string words) => new(
        $"{failure} The system says: \"{words}\".", $"{failure} El sistema informa: \"{words}\".");
}
