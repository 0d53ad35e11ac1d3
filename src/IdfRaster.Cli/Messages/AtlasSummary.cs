namespace IdfRaster.Cli.Messages;

/// <summary>What <c>atlas</c> prints when it ends.</summary>
internal static class AtlasSummary
{
    public static Message Wrote(int layers, string folder) => new(
        $"Wrote an atlas of {layers:# layer|# layers} to {folder}.",
        $"Se guardó un atlas de {layers:# capa|# capas} en {folder}.");

    public static Message Web => new($"Web", $"Web");

    public static Message Pdf => new($"PDF", $"PDF");

    public static Message Pages(string file, int pages) => new($"{file} ({pages} pages)", $"{file} ({pages} páginas)");

    public static Message Changes => new($"Changes", $"Cambios");

    public static Message LargestChanges(string file) => new(
        $"{file}; the areas that moved most:", $"{file}; las áreas que más cambiaron:");
}
