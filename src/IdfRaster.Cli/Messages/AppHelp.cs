namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>app</c>, and what it prints.</summary>
internal static class AppHelp
{
    public static Message Summary => new(
        $"Open a page in your browser that does the main jobs, with no command line.",
        $"Abre en su navegador una página que hace las tareas principales, sin línea de comandos.");

    public static Message NoBrowserFound => new(
        $"No browser could be opened. Copy the address into yours.",
        $"No se pudo abrir un navegador. Copie la dirección en el suyo.");

    public static Message Running(string address, string folder) => new(
        $"IdfRaster is at {address}\nStudies are kept in {folder}\nKeep this window open while you work. Ctrl-C ends it.",
        $"IdfRaster está en {address}\nLos estudios se guardan en {folder}\n"
        + $"Deje abierta esta ventana mientras trabaja. Ctrl-C lo termina.");
}
