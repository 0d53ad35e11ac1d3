using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Packages;

namespace IdfRaster.Cli.Commands;

internal static class AtlasCommand
{
    private const int ChangesPrinted = 10;

    private const string Example = "idfraster atlas mapas --out atlas --package";

    private static Message Summary => new(
        $"Make printable sheets, a PDF and a web atlas from a set of maps.",
        $"Hace hojas para imprimir, un PDF y un atlas web a partir de un juego de mapas.");

    public static Command Create(Terminal terminal) => new Verb("atlas", Summary, Example)
    {
        Essentials = [Setting.Out, Setting.Title, Setting.Agency, Setting.Logo, Setting.Date, Setting.Areas, Setting.Package],
    }.Running(AtlasSettings.All, Run, terminal);

    /// <summary>Prints the largest changes of the atlas in this folder, if it has any.</summary>
    public static void PrintChanges(string folder, IReadOnlyList<AreaChange> changes, Terminal terminal)
    {
        if (changes.Count > 0)
        {
            terminal.PrintFacts((AtlasSummary.Changes, AtlasSummary.LargestChanges(Path.Combine(folder, AtlasFiles.Changes))));
            ChangeTables.Printed(changes.Take(ChangesPrinted)).Write(terminal.Out, terminal.Voice);
        }
    }

    private static void Run(Choices choices, Terminal terminal)
    {
        var result = AtlasJob.Run(new AtlasRequest(choices), terminal.Context());
        terminal.PrintWarnings();
        PrintSummary(result, terminal);
    }

    private static void PrintSummary(AtlasResult result, Terminal terminal)
    {
        terminal.Print(AtlasSummary.Wrote(result.Layers, result.Folder));
        terminal.PrintFacts(
            (AtlasSummary.Web, Message.Verbatim(Path.Combine(result.Folder, AtlasFiles.Page))),
            (AtlasSummary.Pdf, AtlasSummary.Pages(Path.Combine(result.Folder, AtlasFiles.Pdf), result.Pages)));
        if (result.Package is { } package)
        {
            terminal.PrintFacts((PackageMessages.Label, package));
        }

        PrintChanges(result.Folder, result.Changes, terminal);
    }
}
