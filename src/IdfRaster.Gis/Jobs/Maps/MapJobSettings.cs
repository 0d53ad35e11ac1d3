using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>The settings of a set of maps.</summary>
internal static class MapJobSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(MapJobSettings), [Setting.Durations, Setting.ReturnPeriods, .. RainSettings.All, .. FrameSettings.All,
        Setting.Bounds, .. ErrorSettings.All, Setting.Quantities, Setting.Exact, Setting.Profile, Setting.Classified,
            .. ClassSettings.All, Setting.Threads, Setting.Overwrite]);

    public static Setting Out => Setting.Out with
    {
        Placeholder = "DIR",
        Help = () => new($"The folder for the maps.", $"La carpeta donde se guardan los mapas."),
    };

    extension(Setting)
    {
        public static Setting<bool> DryRun => new("dry-run", Values.Flag)
        {
            Help = () => new(
                $"Print the grid, the layers and the expected size, and write nothing.",
                $"Muestra la malla, las capas y el tamaño esperado, sin escribir nada."),
        };
    }
}
