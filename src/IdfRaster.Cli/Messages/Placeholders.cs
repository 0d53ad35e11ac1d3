namespace IdfRaster.Cli.Messages;

/// <summary>What stands for a value on a help page.</summary>
internal static class Placeholders
{
    public static Message Command => new($"COMMAND", $"COMANDO");

    public static Message Options => new($"options", $"opciones");

    public static Message File => new($"FILE", $"ARCHIVO");

    public static Message Folder => new($"DIR", $"CARPETA");

    public static Message Maps => new($"MAPS", $"MAPAS");

    public static Message Layer => new($"LAYER", $"CAPA");

    public static Message Region => new($"REGION", $"REGIÓN");

    public static Message Raster => new($"RASTER", $"RÁSTER");

    public static Message Name => new($"NAME", $"NOMBRE");

    public static Message List => new($"LIST", $"LISTA");

    public static Message Field => new($"FIELD", $"CAMPO");

    public static Message Value => new($"VALUE", $"VALOR");

    public static Message Distance => new($"DISTANCE", $"DISTANCIA");

    public static Message Text => new($"TEXT", $"TEXTO");

    public static Message Size => new($"SIZE", $"TAMAÑO");

    public static Message Percent => new($"PERCENT", $"PORCENTAJE");

    public static Message Degrees => new($"DEGREES", $"GRADOS");

    public static Message Time => new($"TIME", $"FECHA-HORA");

    public static Message Month => new($"MONTH", $"MES");

    public static Message Key => new($"KEY", $"CLAVE");

    public static Message Year => new($"YEAR", $"AÑO");

    public static Message West => new($"W", $"O");
}
