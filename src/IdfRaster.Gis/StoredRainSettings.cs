using IdfRaster.Text;

namespace IdfRaster.Gis;

/// <summary>What a region states of its rain, and no option of the commands that read one does.</summary>
internal static class StoredRainSettings
{
    private static ValueKind<double> Correlation => Values.One("X", ReadCorrelation, 0);

    private static ValueKind<PerFile> Entries =>
        new("FILE;KEY=VALUE", Arity.Many, (texts, _) => new(texts.Select(FileEntry.Parse)), Gis.PerFile.None)
        {
            Takes = Takes.Layer,
        };

    public static Setting[] All => field ??= Setting.ListOf(typeof(StoredRainSettings));

    extension(Setting)
    {
        public static Setting<PerFile> PerFile => new("per-file", Entries)
        {
            Adds = true,
            Help = () => new(
                $"One file's own value of {FileEntry.Settings}, as in '{FileEntry.Example}'. Repeat it for each file.",
                $"El valor de {FileEntry.Settings} para un solo archivo, como '{FileEntry.Example}'. Repítala para cada uno."),
        };

        public static Setting<IReadOnlyList<StatedError>> P24Nugget => new(
            "p24-nugget", ErrorSettings.ByPeriod("[T=]X%") with { Takes = Takes.Period })
        {
            Lapses = (given, _) => ErrorSettings.ReplacesDailyErrors(given),
        };

        public static Setting<double> RErrorCorrelation => new("r-error-correlation", Correlation)
        {
            Lapses = (given, _) => ErrorSettings.ReplacesDailyErrors(given) || given.GivesR || given.Has(Setting.RError),
        };

        /// <summary>A table of the recording gauges, with the R of each. They give R if nothing else does.</summary>
        public static Setting<string?> RecorderGauges => new("recorders.gauges", Values.Path());

        public static Setting<string?> RecorderGrid => new("recorders.r", Values.Path());

        public static Setting<StatedError?> RecorderError => new("recorders.r-error", ErrorSettings.OneError);

        public static Setting<double> RecorderCorrelation => new("recorders.r-error-correlation", Correlation);
    }

    private static double ReadCorrelation(string text, Message subject)
    {
        double correlation = NumberText.Parse(text, subject);
        return Math.Abs(correlation) <= 1 ? correlation : throw new InputException(InputMessages.NotACorrelation(subject, text));
    }
}
