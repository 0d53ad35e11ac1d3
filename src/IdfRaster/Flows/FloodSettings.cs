namespace IdfRaster.Flows;

/// <summary>The settings that describe a basin and its flood.</summary>
internal static class FloodSettings
{
    private const int MostDays = 365;

    public static Setting[] All => field ??= Setting.ListOf(typeof(FloodSettings));

    extension(Setting)
    {
        public static Setting<double?> Area => new("area", Values.Number("KM2"))
        {
            Label = () => new($"Area", $"Área"),
            Help = () => new($"The basin's area.", $"El área de la cuenca."),
        };

        public static Setting<string?> Trait => new("trait", Values.Text("NAME=VALUE"))
        {
            Help = () => new(
                $"Another trait of the basin, in place of {Setting.Area}.",
                $"Otra característica de la cuenca, en lugar de {Setting.Area}."),
        };

        public static Setting<double?> PeakFlow => new("peak", Values.Number("M3S"))
        {
            IsRequired = true,
            Help = () => new($"The instantaneous peak flow.", $"El gasto pico, o máximo instantáneo."),
        };

        public static Setting<int?> Days => new("days", Values.Count(1, MostDays))
        {
            IsRequired = true,
            Help = () => new($"The flood's length.", $"La duración de la avenida, en días."),
        };
    }
}
