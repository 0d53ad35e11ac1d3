namespace IdfRaster.Studies.Charts;

/// <summary>What all plots share.</summary>
internal static class ChartMessages
{
    public static Message Duration => new($"Duration (min)", $"Duración (min)");

    public static Message Depth => new($"Depth (mm)", $"Lámina (mm)");

    public static Message Intensity => new($"Intensity (mm/h)", $"Intensidad (mm/h)");

    public static Message UnknownEnding(string path) => new(
        $"{path} must end in .png or .svg.", $"{path} debe terminar en .png o .svg.");

    public static Message MadeWith(string product, string version) => new(
        $"Made with {product} {version}", $"Elaborado con {product} {version}");

    /// <summary>The letter of a western longitude. The other three are the same in both languages.</summary>
    public static Message West => new($"W", $"O");

    public static Message CurveOf(ReturnPeriod period) => new($"T = {period}", $"Tr = {period}");
}
