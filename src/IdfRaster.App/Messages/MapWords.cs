using IdfRaster.Places;
using IdfRaster.Studies.Web;

namespace IdfRaster.App.Messages;

/// <summary>The words of a map on the page, which are the web atlas's.</summary>
internal static class MapWords
{
    public static Message Controls => WebAtlasMessages.MapControls;

    public static Message ZoomIn => WebAtlasMessages.ZoomIn;

    public static Message ZoomOut => WebAtlasMessages.ZoomOut;

    public static Message Whole => WebAtlasMessages.WholeMap;

    public static Message Credit => PlaceMessages.Credit;

    public static Message Failed => new($"Part of the map could not be drawn.", $"No se pudo dibujar una parte del mapa.");
}
