using IdfRaster.Studies.Web;

namespace IdfRaster.App.Messages;

/// <summary>The words of the page's frame.</summary>
internal static class ShellWords
{
    public static Message Lang => new($"en", $"es");

    public static Message Tagline => new($"Design rainfall", $"Lluvia de diseño");

    public static Message Screens => new($"What to do", $"Qué hacer");

    public static Message Ask => new($"Ask about a place", $"Consultar un lugar");

    public static Message Make => new($"Make maps", $"Hacer mapas");

    public static Message Review => new($"My studies", $"Mis estudios");

    public static Message Language => new($"Language", $"Idioma");

    public static Message Close => WebAtlasMessages.Close;

    public static Message NeedsScript => new($"This page needs JavaScript.", $"Esta página necesita JavaScript.");

    public static Message Unreachable => new(
        $"IdfRaster does not answer. If its window was closed, start it again.",
        $"IdfRaster no responde. Si se cerró su ventana, inícielo de nuevo.");
}
