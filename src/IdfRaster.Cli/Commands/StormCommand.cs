using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Storms;
using IdfRaster.Studies.Jobs.Files;

namespace IdfRaster.Cli.Commands;

internal static class StormCommand
{
    private const string Example =
        "idfraster storm mexico --at 19.43,-99.13 --duration 2h --step 10min --return-period 25 --plot tormenta.png";

    private static Message Summary => new(
        $"Build a design storm by alternating blocks, for a place or a basin.",
        $"Construye una tormenta de diseño por bloques alternos, para un sitio o una cuenca.");

    public static Command Create(Terminal terminal) => new Verb("storm", Summary, Example)
    {
        Essentials = [Setting.At, Setting.Basin, Setting.Duration, Setting.Step, Setting.ReturnPeriod, Setting.Out, Setting.Plot],
    }.Running(StormSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var (report, files) = StormFilesJob.Run(new StormRequest(choices), terminal.Context());
        terminal.PrintWarnings();
        if (choices.Get(Setting.AsCsv))
        {
            report.WriteCsv(terminal.Out);
            foreach (var line in report.Reduction)
            {
                terminal.Note(line);
            }
        }
        else if (choices.Has(Setting.Out))
        {
            report.WriteSummary(terminal.Out);
        }
        else
        {
            report.WriteTable(terminal.Out);
        }

        terminal.Announce(files.Names);
    }
}
