using IdfRaster.Text;

namespace IdfRaster.Studies.Jobs.Contours;

/// <summary>The settings of a layer's contours.</summary>
internal static class ContourSettings
{
    public static Setting[] All => field ??= Setting.ListOf(typeof(ContourSettings), Setting.AssumeCrs, Setting.Overwrite);

    public static Setting Out => Setting.Out with
    {
        IsRequired = true,
        Help = () => new($"The result: .gpkg, .shp, .geojson or .kml.", $"El resultado: .gpkg, .shp, .geojson o .kml."),
    };

    extension(Setting)
    {
        public static Setting<string?> Layer => new("layer", Values.Text("LAYER", Takes.Layer))
        {
            IsOperand = true,
            IsRequired = true,
            Help = () => new($"A raster, such as one that 'maps' wrote.", $"Un ráster, como los que genera 'maps'."),
        };

        public static Setting<double?> Interval => new("interval", Values.Number())
        {
            Help = () => new(
                $"A level at every multiple of X, in the layer's unit. Default: the legend's breaks.",
                $"Una isoyeta en cada múltiplo de X, en la unidad de la capa. Por omisión: los cortes de la leyenda."),
        };

        public static Setting<IReadOnlyList<double>?> Levels => new("levels", Values.List(NumberText.Parse))
        {
            Help = () => new($"The levels themselves, such as 50,75,100.", $"Los valores de las isoyetas, como 50,75,100."),
        };

        public static Setting<bool> Bands => new("bands", Values.Flag)
        {
            Help = () => new(
                $"Write polygons between the levels in place of lines.",
                $"Escribe los polígonos entre isoyetas en lugar de las líneas."),
        };
    }
}
