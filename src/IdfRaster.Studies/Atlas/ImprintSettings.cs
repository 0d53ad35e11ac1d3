namespace IdfRaster.Studies.Atlas;

/// <summary>The settings that both the atlas and the report print.</summary>
internal static class ImprintSettings
{
    extension(Setting)
    {
        public static Setting<string?> Agency => new("agency", Values.Text())
        {
            Label = () => new($"Agency", $"Dependencia"),
            Help = () => new(
                $"The office that publishes it, for the cover and each page.",
                $"La dependencia que lo publica, para la portada y cada página."),
        };

        public static Setting<string?> Date => new("date", Values.Text())
        {
            Label = () => new($"Date", $"Fecha"),
            Help = () => new(
                $"The date, as it is to be printed. Default: none.",
                $"La fecha, tal como debe imprimirse. Por omisión: ninguna."),
        };
    }
}
