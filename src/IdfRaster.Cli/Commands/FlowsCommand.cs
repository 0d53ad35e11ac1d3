using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Flows;

namespace IdfRaster.Cli.Commands;

internal static class FlowsCommand
{
    private static Message Summary => new(
        $"Give mean maximum river flows for any duration, from regional factors.",
        $"Da los gastos medios máximos de un río para cualquier duración, con factores regionales.");

    public static Command Create(Terminal terminal) =>
        new Verb("flows", Summary, FlowsEstimateCommand.Example)
        {
            FlowsFactorsCommand.Create(terminal),
            FlowsRegionalCommand.Create(terminal),
            FlowsEstimateCommand.Create(terminal),
        };

    /// <summary>Saves a table, or prints it when no file was named.</summary>
    public static void Deliver(FlowTable table, OutputFile? file, bool csv, Terminal terminal)
    {
        terminal.PrintWarnings();
        if (file is not null)
        {
            table.ForPrograms.Notes.AddRange(terminal.Warnings.All.Select(warning => warning.Text));
            table.ForPrograms.Save(file, terminal.Voice);
        }
        else if (csv)
        {
            table.ForPrograms.WriteCsv(terminal.Out);
        }
        else
        {
            table.ForPeople.Write(terminal.Out, terminal.Voice);
        }
    }
}
