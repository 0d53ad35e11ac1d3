namespace IdfRaster.Cli.Options;

/// <summary>What is wrong with the options of <c>fit</c>.</summary>
internal static class FitOptionMessages
{
    public static Message OneFit => new(
        $"Give only one of {Setting.Fit}, {Setting.Regional} and {Setting.StationYear}.",
        $"Dé solo una de estas opciones: {Setting.Fit}, {Setting.Regional} o {Setting.StationYear}.");

    public static Message NotAMonth(string text) => new(
        $"{Setting.YearStart} takes a month's name, or its number from 1 to 12, not '{text}'.",
        $"{Setting.YearStart} admite el nombre de un mes, o su número del 1 al 12, no '{text}'.");
}
