namespace IdfRaster.Studies.Web;

/// <summary>What an atlas's web page says of typed places, and of its link.</summary>
internal static class PlaceWords
{
    public static Message NoPosition => new(
        $"That is no name or position in these maps. Give the latitude and the longitude, as in 19.43, -99.13, or UTM in WGS "
        + $"84, as in 14Q 486000 2148700.",
        $"No es un nombre ni una posición de estos mapas. Dé la latitud y la longitud, como 19.43, -99.13, o UTM en WGS 84, "
        + $"como 14Q 486000 2148700.");

    public static Message WhichZone => new(
        $"The UTM zone is missing or in doubt. Choose one:", $"La zona UTM falta o es dudosa. Elija una:");

    public static Message NoZone => new(
        $"No UTM zone puts those coordinates in these maps.", $"Ninguna zona UTM sitúa esas coordenadas en estos mapas.");

    public static Message Outside => new(
        $"This place is outside the area of these maps.", $"Este lugar queda fuera del área de estos mapas.");

    public static Message NoLayer => new(
        $"The link asks for a map that this atlas lacks, so another is shown. Check its duration and return period.",
        $"El enlace pide un mapa que este atlas no tiene, así que se muestra otro. Revise su duración y su periodo de retorno.");

    public static Message CopyLink => new($"Copy link", $"Copiar enlace");

    public static Message Copied => new($"The link is copied.", $"Se copió el enlace.");

    public static Message CopiedLocal => new(
        $"The link is copied. It works only on this computer: to share the atlas, publish its folder.",
        $"Se copió el enlace. Solo sirve en esta computadora: para compartir el atlas, publique su carpeta.");

    public static Message CopyByHand => new($"Copy this link:", $"Copie este enlace:");
}
