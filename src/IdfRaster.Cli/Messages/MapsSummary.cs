namespace IdfRaster.Cli.Messages;

/// <summary>What <c>maps</c> prints of its plan, and of what it wrote.</summary>
internal static class MapsSummary
{
    public static Message Method => new($"Method", $"Método");

    public static Message Sources => new($"Sources", $"Fuentes");

    public static Message Grid => new($"Grid", $"Malla");

    public static Message Extent => new($"Extent", $"Extensión");

    public static Message Size => new($"Size", $"Tamaño");

    public static Message Layers => new($"Layers", $"Capas");

    public static Message Data => new($"Data", $"Con datos");

    public static Message Depth => new($"Depth", $"Lámina");

    public static Message Intensity => new($"Intensity", $"Intensidad");

    public static Message Bounds => new($"Bounds", $"Límites");

    public static Message Warnings => new($"Warnings", $"Advertencias");

    public static Message NoWarnings => new($"none", $"ninguna");

    public static Message WarningsKept(int count, string file) => new(
        $"{count}, kept in {file}", $"{count}, {count:guardada|guardadas} en {file}");

    public static Message ExpectedSize(string size, string scratch) => new(
        $"about {size}, and {scratch} more while it runs", $"cerca de {size}, y {scratch} más durante el cálculo");

    public static Message LayerCount(int count, string convectivity, string quality) => new(
        $"{count}, with {convectivity} and {quality}:", $"{count}, además de {convectivity} y {quality}:");

    public static Message BoundLayers(int count, int percent) => new(
        $"{percent} %, in {count} more layers that end in _low.tif and _high.tif",
        $"al {percent} %, en otras {count} capas que terminan en _low.tif y _high.tif");

    public static Message Wrote(int layers, string folder, string size, double seconds) => new(
        $"Wrote {layers:# layer|# layers} to {folder}: {size} in {seconds:F1} s.",
        $"Se {layers:guardó # capa|guardaron # capas} en {folder}: {size} en {seconds:F1} s.");

    public static Message Range(double least, double most, string unit) => new(
        $"{least:F1} to {most:F1} {unit}", $"de {least:F1} a {most:F1} {unit}");
}
