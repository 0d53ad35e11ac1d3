namespace IdfRaster.Studies.Packages;

/// <summary>The headings of a data dictionary.</summary>
internal static class DictionaryMessages
{
    public static Message Heading => new($"Data dictionary", $"Diccionario de datos");

    public static Message Layer => new($"Layer", $"Capa");

    public static Message Title => new($"Title", $"Título");

    public static Message Files => new($"Files", $"Archivos");

    public static Message Summary => new($"Summary", $"Resumen");

    public static Message Purpose => new($"Purpose", $"Propósito");

    public static Message Agency => new($"Agency", $"Dependencia");

    public static Message Date => new($"Date", $"Fecha");

    public static Message NotGiven => new($"Not given", $"No se indicó");

    public static Message Crs => new($"Coordinate system", $"Sistema de coordenadas");

    public static Message Extent => new($"Extent", $"Extensión");

    public static Message Box(double south, double north, double west, double east) => new(
        $"Latitude {south:0.####}° to {north:0.####}°, longitude {west:0.####}° to {east:0.####}° (WGS 84)",
        $"Latitud de {south:0.####}° a {north:0.####}°, longitud de {west:0.####}° a {east:0.####}° (WGS 84)");

    public static Message Resolution => new($"Resolution", $"Resolución");

    public static Message Unit => new($"Unit", $"Unidad");

    public static Message Values => new($"Values", $"Valores");

    public static Message Classes => new($"Classes", $"Clases");

    public static Message OnABreak => new(
        $"A value on a break belongs to the class below.", $"Un valor igual a un corte pertenece a la clase inferior.");

    public static Message Lineage => new($"Lineage", $"Linaje");

    public static Message Accuracy => new($"Accuracy", $"Exactitud");

    public static Message Limits => new($"Limits of use", $"Limitaciones de uso");

    public static Message FieldIn(string format) => new($"Field in the {format}", $"Campo en el {format}");

    public static Message Type => new($"Type", $"Tipo");

    public static Message Meaning => new($"Meaning", $"Descripción");

    public static Message Text => new($"Text", $"Texto");

    public static Message Number => new($"Number", $"Número");
}
