namespace IdfRaster.Settings;

/// <summary>What is said of any setting.</summary>
internal static class SettingMessages
{
    public static Message Automatic => new($"Automatic", $"Automático");

    public static Message Needed(Message setting) => new($"{setting} is needed.", $"Falta {setting}.");

    public static Message TakesOneValue(Message setting) =>
        new($"{setting} takes one value.", $"{setting} admite un solo valor.");

    public static Message NeedsPeriodAndDepth(Message setting, string text) => new(
        $"{setting} '{text}' needs a return period and a depth or file, as in {setting} 10=lluvia.tif.",
        $"{setting} '{text}' necesita un periodo de retorno y una lámina o un archivo, como en {setting} 10=lluvia.tif.");

    public static Message PeriodTwice(Message setting, ReturnPeriod period) => new(
        $"{setting} has {period} twice. Keep one.", $"{setting} tiene dos veces el periodo de {period}. Deje solo uno.");

    public static Message Plot(Message what) => new(
        $"Draw {what} to a .png or .svg file.", $"Dibuja {what} en un archivo .png o .svg.");

    public static Message TableFile(Message what) => new(
        $"Write {what} to a .csv or .xlsx file.", $"Escribe {what} en un archivo .csv o .xlsx.");
}
