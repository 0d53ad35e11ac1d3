namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>The settings of an inspection.</summary>
internal static class InspectSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(InspectSettings), Setting.Columns, Setting.Units, Setting.AssumeCrs);

    public static Setting Files => Setting.Files with
    {
        Help = () => new(
            $"Any input files or folders, or a region. Add #NAME for one layer, band or variable.",
            $"Archivos o carpetas de entrada, o una región. Agregue #NOMBRE para una sola capa, banda o variable."),
    };

    extension(Setting)
    {
        public static Setting<bool> AsJson => new("format", Values.OneOf(("table", false), ("json", true)))
        {
            Help = () => new(
                $"Default: table. JSON is the same in every language.",
                $"El formato del resultado. Por omisión: table. El JSON es igual en todos los idiomas."),
        };
    }
}
