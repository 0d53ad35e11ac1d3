using IdfRaster.Flows;

namespace IdfRaster.Gis.Jobs.Flows;

/// <summary>The settings of a regional model of flows.</summary>
internal static class RegionalFlowSettings
{
    public static Setting[] All => field ??= Setting.ListOf(typeof(RegionalFlowSettings), Setting.Columns, Setting.Overwrite);

    public static Setting Trait => Setting.Trait with
    {
        Placeholder = "NAME",
        Help = () => new(
            $"The trait to regress a1 on. Default: the one that fits best.",
            $"La característica con la que se hace la regresión de a1. Por omisión: la que mejor se ajuste."),
    };

    public static Setting Out => Setting.Out with
    {
        IsRequired = true,
        Help = () => new($"Write the model to a .json file.", $"Escribe el modelo en un archivo .json."),
    };

    public static Setting Plot => Setting.Plot with { Help = () => SettingMessages.Plot(new($"the fits", $"los ajustes")) };

    extension(Setting)
    {
        public static Setting<string?> Factors => new("factors", Values.Path())
        {
            IsRequired = true,
            Help = () => new(
                $"A table with duration_days and a column for each gauge.",
                $"Una tabla con la columna duration_days y una columna por estación."),
        };

        public static Setting<string?> Basins => new("basins", Values.Path())
        {
            IsRequired = true,
            Help = () => new(
                $"A table with station and traits such as area_km2.",
                $"Una tabla con la columna 'estación' y características de la cuenca, como area_km2."),
        };
    }
}
