namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// The headings and values of a study's table of findings. Programs read the English ones, so those are for good.
/// </summary>
internal static class FindingsTableWords
{
    public static Message Name => new($"name", $"nombre");

    public static Message BearsOnArea => new($"bears_on_area", $"influye en el área");

    public static Message NeedsCheck => new($"needs_check", $"por revisar");

    public static Message Advice => new($"advice", $"qué hacer");

    public static Message Plot => new($"plot", $"gráfica");

    public static Message Code => new($"code", $"código");

    public static Message Yes => new($"yes", $"sí");

    public static Message No => new($"no", $"no");
}
