using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Contours;
using IdfRaster.Studies.Jobs.Contours;

namespace IdfRaster.Cli.Commands;

internal static class ContoursCommand
{
    private const string Example = "idfraster contours mapas/depth_60min_T100.tif --interval 10 --out isoyetas.gpkg";

    private static Message Summary => new(
        $"Turn a layer into labelled isohyets, or into the bands between them.",
        $"Convierte una capa en isoyetas rotuladas, o en las franjas entre ellas.");

    public static Command Create(Terminal terminal) => new Verb("contours", Summary, Example)
    {
        Essentials = [Setting.Out, Setting.Interval, Setting.Levels, Setting.Bands],
    }.Running(ContourSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var files = new ResultFiles(choices, (Setting.Out, VectorWriter.CheckFormat));
        var result = ContourJob.Run(new ContourRequest(choices), files.Guarding(terminal.Context()));
        new ContourFile(result, choices.Get(Setting.Lang)).Save(files[Setting.Out]!, terminal.Voice);
        PrintSummary(result, files.Names[0], terminal);
    }

    private static void PrintSummary(ContourResult result, string file, Terminal terminal)
    {
        terminal.Print(result.IsBands
            ? ContoursSummary.WroteBands(result.Bands.Count, file)
            : ContoursSummary.WroteLines(result.Lines.Count, file));
        var used = result.Levels.Count == 0 ? ContoursSummary.NoLevels : ContoursSummary.LevelList(result.Levels);
        terminal.PrintFacts((ContoursSummary.Levels, used));
    }
}
