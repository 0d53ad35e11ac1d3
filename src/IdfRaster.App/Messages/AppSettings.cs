namespace IdfRaster.App.Messages;

/// <summary>The settings that start the app.</summary>
internal static class AppSettings
{
    public static Setting[] All => field ??= Setting.ListOf(typeof(AppSettings));

    extension(Setting)
    {
        public static Setting<string?> Folder => new("folder", Values.Path("DIR"))
        {
            Help = () => new(
                $"Where studies are kept. Default: IdfRaster, in your documents.",
                $"Dónde se guardan los estudios. Por omisión: IdfRaster, en sus documentos."),
        };

        public static Setting<int> Port => new("port", Values.Count(0, ushort.MaxValue, 0))
        {
            Help = () => new(
                $"The port to listen on, for this machine only. Default: a free one.",
                $"El puerto en que atiende, solo para este equipo. Por omisión: uno libre."),
        };

        public static Setting<bool> NoBrowser => new("no-browser", Values.Flag)
        {
            Help = () => new($"Only print the address.", $"Solo muestra la dirección."),
        };
    }
}
