namespace IdfRaster.Cli.Commands;

/// <summary>How <c>inspect</c> ends.</summary>
internal static class InspectSummary
{
    public static Message Unread(int count, IEnumerable<string> files) => new(
        $"{count:# file|# files} could not be read: {files}.",
        $"{count:No se pudo leer # archivo|No se pudieron leer # archivos}: {files}.");
}
