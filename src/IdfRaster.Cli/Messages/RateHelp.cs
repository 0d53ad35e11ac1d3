namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>rate</c>.</summary>
internal static class RateHelp
{
    public static Message Summary => new(
        $"Give the return period of an observed storm.", $"Da el periodo de retorno de una tormenta observada.");

    public static Message Depth => new(
        $"The rain that fell, in mm whatever {Setting.Units} says.",
        $"La lámina que cayó, siempre en mm, sin importar {Setting.Units}.");

    public static Message Duration => new(
        $"The time in which it fell, such as 45min or 6h.", $"El tiempo en que cayó, como 45min o 6h.");

    public static Message Format => new($"Default: table.", $"El formato del resultado. Por omisión: table.");
}
