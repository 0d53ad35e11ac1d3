namespace IdfRaster.Cli.Messages;

/// <summary>What <c>contours</c> prints when it ends.</summary>
internal static class ContoursSummary
{
    public static Message WroteLines(int count, string file) => new(
        $"Wrote {count:# line|# lines} to {file}.", $"Se {count:guardó # isoyeta|guardaron # isoyetas} en {file}.");

    public static Message WroteBands(int count, string file) => new(
        $"Wrote {count:# band|# bands} to {file}.", $"Se {count:guardó # franja|guardaron # franjas} en {file}.");

    public static Message Levels => new($"Levels", $"Niveles");

    public static Message NoLevels => new($"none", $"ninguno");

    public static Message LevelList(IEnumerable<double> levels) => new($"{levels:20}", $"{levels:20}");
}
