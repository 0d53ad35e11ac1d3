using IdfRaster.Gis.Areas;

namespace IdfRaster.Gis.Jobs.Summaries;

/// <summary>The settings of a map set's figures by polygon.</summary>
internal static class AreaSummarySettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(AreaSummarySettings), [Setting.Maps, .. AreaSettings.All, Setting.AssumeCrs, Setting.Threads, Setting.Overwrite]);

    public static Setting Quantities => Setting.Quantities with
    {
        Placeholder = "depth,intensity",
        Help = () => new(
            $"Default: all that the maps have, and R.",
            $"Lámina, intensidad o ambas. Por omisión: todas las que tengan los mapas, y R."),
    };

    public static Setting Durations => Setting.Durations with
    {
        Help = () => new(
            $"Such as 30min,1h. Default: all that the maps have.",
            $"Las duraciones, como 30min,1h. Por omisión: todas las que tengan los mapas."),
    };

    public static Setting ReturnPeriods => Setting.ReturnPeriods with
    {
        Help = () => new(
            $"In years. Default: all that the maps have.",
            $"Los periodos de retorno, en años. Por omisión: todos los que tengan los mapas."),
    };

    public static Setting Out => Setting.Out with
    {
        Help = () => new(
            $"A .csv, .xlsx or .gpkg file; the workbook has sheets to read and print. Default: CSV on standard output.",
            $"Un archivo .csv, .xlsx o .gpkg; el de Excel trae hojas para leer e imprimir. Por omisión: CSV en pantalla."),
    };

    extension(Setting)
    {
        public static Setting<string?> Polygons => new("polygons", Values.Text("FILE", Takes.Layer))
        {
            IsRequired = true,
            Help = () => new($"Municipalities, basins or any other polygons.", $"Municipios, cuencas u otros polígonos."),
        };

        public static Setting<IReadOnlyList<string>> Id => new("id", Values.Texts("FIELD"))
        {
            Help = () => new(
                $"A field that names each polygon. It can be repeated. Default: all fields.",
                $"Un campo que identifica a cada polígono. Se puede repetir. Por omisión: todos los campos."),
        };
    }
}
