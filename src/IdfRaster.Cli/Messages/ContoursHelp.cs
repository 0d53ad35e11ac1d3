namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>contours</c>.</summary>
internal static class ContoursHelp
{
    public static Message Summary => new(
        $"Turn a layer into labelled isohyets, or into the bands between them.",
        $"Convierte una capa en isoyetas rotuladas, o en las franjas entre ellas.");

    public static Message Layer => new($"A raster, such as one that 'maps' wrote.", $"Un ráster, como los que genera 'maps'.");

    public static Message Out => new(
        $"The result: .gpkg, .shp, .geojson or .kml.", $"El resultado: .gpkg, .shp, .geojson o .kml.");

    public static Message Interval => new(
        $"A level at every multiple of X, in the layer's unit. Default: the legend's breaks.",
        $"Una isoyeta en cada múltiplo de X, en la unidad de la capa. Por omisión: los cortes de la leyenda.");

    public static Message Levels => new(
        $"The levels themselves, such as 50,75,100.", $"Los valores de las isoyetas, como 50,75,100.");

    public static Message Bands => new(
        $"Write polygons between the levels in place of lines.", $"Escribe los polígonos entre isoyetas en lugar de las líneas.");
}
