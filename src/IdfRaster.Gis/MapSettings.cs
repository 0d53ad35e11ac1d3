using IdfRaster.Text;

namespace IdfRaster.Gis;

/// <summary>The settings of what maps hold, and how they are stored.</summary>
internal static class MapSettings
{
    extension(Setting)
    {
        public static Setting<bool> Bounds => new("bounds", Values.Flag)
        {
            Label = () => new($"Bounds", $"Límites"),
            Help = () => new(
                $"Also write each layer's 90 % bounds, as _low.tif and _high.tif.",
                $"Guarda también los límites de confianza al 90 % de cada capa, como _low.tif y _high.tif."),
        };

        public static Setting<IReadOnlyList<Quantity>?> Quantities => new(
            "quantities", Values.List((name, subject) => Names.Choose<Quantity>(name, subject)))
        {
            Help = () => new(
                $"depth, intensity, or both. Default: both.",
                $"'depth' (lámina), 'intensity' (intensidad) o ambas. Por omisión: ambas."),
        };

        public static Setting<bool> Exact => new("exact", Values.Flag)
        {
            Help = () => new(
                $"Keep every bit of each value. By default values are within 0.01 %, which halves the files.",
                $"Conserva toda la precisión de cada valor. Por omisión se redondean con un error menor que 0.01 %, lo que "
                + $"reduce los archivos a la mitad."),
        };

        public static Setting<TiffProfile?> Profile => new("profile", Values.OneOf<TiffProfile>())
        {
            Help = () => new(
                $"Cloud Optimized GeoTIFF, or plain tiled GeoTIFF for older programs. Default: cog.",
                $"GeoTIFF optimizado para la nube, o GeoTIFF simple en mosaicos para programas antiguos. Por omisión: cog."),
        };

        public static Setting<bool> Classified => new("classified", Values.Flag)
        {
            Help = () => new(
                $"Add 8-bit copies with a palette and class labels, which ArcGIS opens coloured.",
                $"Agrega copias de 8 bits con paleta y etiquetas de clase, que ArcGIS abre ya coloreadas."),
        };

        public static Setting<string?> Maps => new("maps", Values.Path("MAPS"))
        {
            IsOperand = true,
            IsRequired = true,
            Help = () => new($"A folder that 'maps' wrote.", $"Una carpeta generada con 'maps'."),
        };
    }
}
