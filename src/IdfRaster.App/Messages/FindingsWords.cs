using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Messages;

/// <summary>The fixed words around a study's cautions and findings.</summary>
internal static class FindingsWords
{
    public static Message Cautions => new($"Warnings", $"Advertencias");

    public static Message ToCheck => StudyFindingMessages.ToCheck;

    public static Message NothingToCheck => StudyFindingMessages.NothingToCheck;

    public static Message Settled => StudyFindingMessages.Settled;

    public static Message Elsewhere => StudyFindingMessages.Elsewhere;

    public static Message Help => new(
        $"Choose a gauge to see its plot. There you can leave out a year, or the gauge.",
        $"Elija una estación para ver su gráfica. Ahí puede omitir un año, o la estación.");

    public static Message ElsewhereHelp => new($"These matter less to this study.", $"Importan menos en este estudio.");
}
