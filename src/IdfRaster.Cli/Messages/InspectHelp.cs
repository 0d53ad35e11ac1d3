namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>inspect</c>.</summary>
internal static class InspectHelp
{
    public static Message Summary => new(
        $"Say what each file is, and how it would be read.",
        $"Dice qué es cada archivo y cómo se leería.");

    public static Message Files => new(
        $"Any input files or folders, or a region. Add #NAME for one layer, band or variable.",
        $"Archivos o carpetas de entrada, o una región. Agregue #NOMBRE para una sola capa, banda o variable.");

    public static Message Format => new(
        $"Default: table. JSON is the same in every language.",
        $"El formato del resultado. Por omisión: table. El JSON es igual en todos los idiomas.");
}
