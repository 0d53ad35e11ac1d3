namespace IdfRaster.Cli.Messages;

/// <summary>What the command line says around any job.</summary>
internal static class TerminalMessages
{
    public static Message Stopped => new(
        $"Stopped. Earlier results are as they were.", $"Se detuvo. Los resultados anteriores quedaron como estaban.");

    public static Message OutOfMemory => new(
        $"The machine ran out of memory. Try fewer {Setting.Threads}, or a smaller area.",
        $"Se agotó la memoria. Pruebe con menos {Setting.Threads}, o con un área más pequeña.");

    public static Message Error(Message text) => new($"error: {text}", $"error: {text}");

    public static Message Warning(Message text) => new($"warning: {text}", $"advertencia: {text}");

    public static Message Notice(Message text) => new($"notice: {text}", $"aviso: {text}");

    public static Message Wrote(IEnumerable<string> files) => new($"Wrote {files}.", $"Se guardó: {files}.");

    public static Message OwnFault(string kind, string detail) => new(
        $"IdfRaster met a fault of its own ({kind}: {detail}). Please report it, with what the command prints when "
        + $"IDFRASTER_DEBUG=1 is set.",
        $"IdfRaster tuvo una falla propia ({kind}: {detail}). Por favor repórtela, con lo que el comando imprime al definir "
        + $"IDFRASTER_DEBUG=1.");
}
