namespace IdfRaster.Gis.Disk;

/// <summary>Files that are too large or too damaged to read, and results that cannot be stored.</summary>
internal static class StorageMessages
{
    public static Message NoWorkbookInside(string path) => new(
        $"{path} could not be read as an Excel workbook: it is a compressed file of another kind. Unpack it, or save the table "
        + $"as xlsx or CSV.",
        $"{path} es un archivo comprimido que no es un libro de Excel. Descomprímalo, o guarde la tabla como xlsx o CSV.");

    public static Message FileSizeLimit => new(
        $"The file is larger than the disk or your account allows: use another disk, or raise the limit.",
        $"El archivo supera el tamaño que permite el disco o su cuenta: use otro disco, o aumente el límite.");

    public static Message UnpacksTooLarge(string path, string size, string limit) => new(
        $"{path} unpacks to {size}, and the limit is {limit}. Split it, or save only the part that you need.",
        $"{path} ocupa {size} al descomprimirse, y el límite es de {limit}. Divídalo, o guarde solo la parte que necesita.");

    public static Message UnpacksPastLimit(string path, string limit) => new(
        $"{path} unpacks to more than the limit of {limit}, though it states a smaller size. It is damaged: get another copy.",
        $"{path} supera el límite de {limit} al descomprimirse, aunque declara un tamaño menor. Está dañado: consiga otra "
        + $"copia.");

    public static Message TooManyCells(string source, long most) => new(
        $"{source} spans more than {most:# cell|# cells}, the limit. Delete what lies far to the right of the table.",
        $"{source} abarca más de {most:# celda|# celdas}, que es el límite. Borre lo que haya muy a la derecha de la tabla.");

    public static Message NotJson(Message refusal) => new(
        $"{refusal} Its text is not valid JSON.", $"{refusal} Su texto no es JSON válido.");

    public static Message TomlTooDeep(string path) => new(
        $"{path} is not valid TOML: it has too many brackets or braces inside one another. Write a list as [5, 10, 60].",
        $"{path} no es TOML válido: tiene demasiados corchetes o llaves anidados. Escriba las listas como [5, 10, 60].");

    public static Message NotWritten(string path, Message reason) => new(
        $"{path} could not be written. {reason}", $"No se pudo escribir {path}. {reason}");

    public static Message TooManyRows(string source, int most) => new(
        $"{source} has more than {most:# row|# rows}, the limit. Split it.",
        $"{source} tiene más de {most:# fila|# filas}, que es el límite. Divida la tabla.");

    public static Message DurationsLookLikeHours(string table, IEnumerable<double> numbers) => new(
        $"The durations of {table} have no unit, and look like hours: {numbers}. Put (h) or (min) in their headings.",
        $"Las duraciones de {table} no tienen unidad, y parecen horas: {numbers}. Escriba (h) o (min) en sus encabezados.");

    public static Message FallsWithDuration(string table) => new(
        $"In {table} less rain accumulates as the duration grows, which is impossible. Check that each value is beside its "
        + $"own duration, and that the durations state their units.",
        $"En {table} la lámina acumulada disminuye al aumentar la duración, lo cual es imposible. Revise que cada valor "
        + $"corresponda a su duración, y que las duraciones indiquen sus unidades.");

    public static Message BadZip(string path) => new(
        $"{path} could not be unpacked: it is damaged, or has a password. Unpack it yourself, and give its files.",
        $"No se pudo descomprimir {path}: está dañado o tiene contraseña. Descomprímalo usted y dé sus archivos.");

    public static Message TooManyZipped(string path, int files, int most) => new(
        $"{path} holds {files:N0} files, and the limit is {most:N0}. Unpack it, and give the folder.",
        $"{path} contiene {files:N0} archivos, y el límite es de {most:N0}. Descomprímalo y dé la carpeta.");

    public static Message ZippedTwice(string path, string name) => new(
        $"{path} holds two files named {name}. Unpack it, and keep the one that you want.",
        $"{path} contiene dos archivos llamados {name}. Descomprímalo y conserve el que necesita.");
}
