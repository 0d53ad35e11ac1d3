namespace IdfRaster.Cli.Messages;

/// <summary>How <c>study</c> ends.</summary>
internal static class StudySummary
{
    public static Message Wrote(string folder, double seconds) => new(
        $"Wrote the study to {folder} in {seconds:F0} s.",
        $"Se escribió el estudio en {folder} en {seconds:F0} s.");

    public static Message Choices => new($"Choices", $"Opciones");

    public static Message Repeat(string file, string command) => new(
        $"{file}. Edit it, and run: {command}",
        $"{file}. Edítelo y ejecute: {command}");
}
