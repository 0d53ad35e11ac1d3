using IdfRaster.Flows;

namespace IdfRaster.Gis.Jobs.Flows;

/// <summary>The settings of river gauges' mean factors.</summary>
internal static class FlowFactorsSettings
{
    public const int UsualDays = 10;

    public static Setting[] All => field ??= Setting.ListOf(
        typeof(FlowFactorsSettings), Setting.Columns, Setting.AsCsv, Setting.Overwrite);

    public static Setting Days => Setting.Days with
    {
        IsRequired = false,
        Help = () => new(
            $"The longest duration. Default: {UsualDays}.",
            $"La duración más larga, en días. Por omisión: {UsualDays}."),
    };

    public static Setting Out => Setting.Out with
    {
        Help = () => SettingMessages.TableFile(new($"the factors", $"los factores")),
    };

    extension(Setting)
    {
        public static Setting<string?> Daily => new("daily", Values.Path())
        {
            IsRequired = true,
            Help = () => new(
                $"Daily mean flows: a row for each day, or for each month.",
                $"Gastos medios diarios: una fila por día, o una por mes."),
        };

        public static Setting<string?> Peaks => new("peaks", Values.Path())
        {
            IsRequired = true,
            Help = () => new($"The instantaneous peak of each year.", $"El gasto máximo instantáneo de cada año."),
        };
    }
}
