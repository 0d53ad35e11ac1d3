namespace IdfRaster.Cli.Messages;

/// <summary>The help of the options with which <c>fit</c> pools gauges.</summary>
internal static class RegionalHelp
{
    public static Message Fit => new(
        $"With regional, each gauge borrows from similar neighbours; with at-site, it stands alone; with station-year, all "
        + $"share one curve. Default: regional.",
        $"Con 'regional', cada estación se apoya en vecinas semejantes; con 'at-site' se ajusta sola; con 'station-year' todas "
        + $"comparten una curva. Por omisión: regional.");

    public static Message SameAs(Setting fit) => new($"The same as {fit}.", $"Equivale a {fit}.");
}
