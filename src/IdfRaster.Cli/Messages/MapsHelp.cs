namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>maps</c>.</summary>
internal static class MapsHelp
{
    public static Message Summary => new(
        $"Write GeoTIFF maps of rainfall depth and intensity.", $"Genera mapas GeoTIFF de lámina e intensidad de lluvia.");

    public static Message Out => new($"The folder for the maps.", $"La carpeta donde se guardan los mapas.");

    public static Message Quantities => new(
        $"depth, intensity, or both. Default: both.",
        $"'depth' (lámina), 'intensity' (intensidad) o ambas. Por omisión: ambas.");

    public static Message Exact => new(
        $"Keep every bit of each value. By default values are within 0.01 %, which halves the files.",
        $"Conserva toda la precisión de cada valor. Por omisión se redondean con un error menor que 0.01 %, lo que reduce los "
        + $"archivos a la mitad.");

    public static Message Profile => new(
        $"Cloud Optimized GeoTIFF, or plain tiled GeoTIFF for older programs. Default: cog.",
        $"GeoTIFF optimizado para la nube, o GeoTIFF simple en mosaicos para programas antiguos. Por omisión: cog.");

    public static Message Classified => new(
        $"Add 8-bit copies with a palette and class labels, which ArcGIS opens coloured.",
        $"Agrega copias de 8 bits con paleta y etiquetas de clase, que ArcGIS abre ya coloreadas.");

    public static Message DryRun => new(
        $"Print the grid, the layers and the expected size, and write nothing.",
        $"Muestra la malla, las capas y el tamaño esperado, sin escribir nada.");
}
