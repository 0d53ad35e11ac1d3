namespace IdfRaster.Cli.Messages;

/// <summary>What <c>fit</c> says when it ends.</summary>
internal static class FitSummary
{
    public static Message Skipped(int files) => new(
        $"Skipped {files:# file|# files}.", $"{files:Se omitió # archivo|Se omitieron # archivos}.");
}
