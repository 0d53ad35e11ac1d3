using IdfRaster.Grids;
using IdfRaster.Storms;

namespace IdfRaster.Gis.Jobs.Storms;

/// <summary>The settings of a design storm.</summary>
internal static class StormSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(StormSettings), [Setting.At, Setting.AtCrs, .. BlockSettings.All, .. RainSettings.OrMaps, Setting.AsCsv,
        Setting.Overwrite]);

    public static Setting Duration => Setting.Duration with
    {
        IsRequired = true,
        Help = () => new($"How long the storm lasts, such as 90min or 6h.", $"La duración de la tormenta, como 90min o 6h."),
    };

    public static Setting Step => Setting.Step with
    {
        IsRequired = true,
        Help = () => new($"How long each block lasts, such as 10min.", $"La duración de cada bloque, como 10min."),
    };

    public static Setting StormPeriod => Setting.StormPeriod with
    {
        IsRequired = true,
        Help = () => new($"In years.", $"El periodo de retorno, en años."),
    };

    public static Setting Where => Setting.Where with
    {
        Group = HelpGroup.Own,
        Help = () => new($"Chooses among the polygons of {Setting.Basin}.", $"Elige entre los polígonos de {Setting.Basin}."),
    };

    public static Setting Out => Setting.Out with { Help = () => SettingMessages.TableFile(new($"the blocks", $"los bloques")) };

    public static Setting Plot => Setting.Plot with { Help = () => SettingMessages.Plot(new($"the storm", $"el hietograma")) };

    extension(Setting)
    {
        public static Setting<string?> Basin => new("basin", Values.Text("FILE", Takes.Layer))
        {
            Help = () => new(
                $"Polygons over which to average the depths, in place of {Setting.At}.",
                $"Los polígonos de la cuenca en la que se promedian las láminas, en lugar de {Setting.At}."),
        };

        public static Setting<string?> Swmm => new("swmm", Values.Path())
        {
            Help = () => new(
                $"Write an SWMM time series file, in mm/h.",
                $"Escribe un archivo de serie de tiempo para SWMM, en mm/h."),
        };
    }
}
