using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Storms;
using IdfRaster.Studies.Atlas;

namespace IdfRaster.Studies.Jobs.Report;

/// <summary>The settings of a calculation report.</summary>
internal static class ReportSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(ReportSettings), [Setting.At, Setting.AtCrs, .. BasinSettings.All, Setting.Date, .. BlockSettings.All,
        Setting.Durations, Setting.ReturnPeriods, .. RainSettings.OrMaps, .. ErrorSettings.All, Setting.Overwrite]);

    public static Setting Out => Setting.Out with
    {
        IsRequired = true,
        Help = () => new(
            $"The .docx file to write. It is in Spanish, unless you add {Setting.Lang.With("en")}.",
            $"El archivo .docx que se escribe. Sale en español, salvo que agregue {Setting.Lang.With("en")}."),
    };

    public static Setting Agency => Setting.Agency with
    {
        Help = () => new($"The office or firm that issues it.", $"La dependencia o empresa que la emite."),
    };

    extension(Setting)
    {
        public static Setting<string?> Project => new("project", Values.Text())
        {
            Label = () => new($"Project", $"Proyecto"),
            Help = () => new(
                $"The project's name, for the title and each page.",
                $"El nombre del proyecto, para el título y cada página."),
        };

        public static Setting<string?> Author => new("author", Values.Text())
        {
            Label = () => new($"Author", $"Elaboró"),
            Help = () => new($"Who prepared it, and will sign it.", $"Quién la elaboró y la firmará."),
        };
    }
}
