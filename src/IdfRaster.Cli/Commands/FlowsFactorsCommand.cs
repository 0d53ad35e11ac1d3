using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Flows;
using IdfRaster.Gis.Jobs.Flows;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Flows;

namespace IdfRaster.Cli.Commands;

internal static class FlowsFactorsCommand
{
    private const string Example = "idfraster flows factors --daily gastos.csv --peaks picos.csv --out factores.csv";

    private static Message Summary => new(
        $"Work out each gauge's mean factors: the largest n-day mean flow over the instantaneous peak.",
        $"Calcula los factores medios de cada estación hidrométrica: el gasto medio máximo de n días entre el gasto pico.");

    public static Command Create(Terminal terminal) => new Verb("factors", Summary, Example)
    {
        Essentials = [Setting.Daily, Setting.Peaks, Setting.Days, Setting.Out],
    }.Running(FlowFactorsSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var files = new ResultFiles(choices, (Setting.Out, ResultTable.CheckFormat));
        var result = FlowFactorsJob.Run(new FlowFactorsRequest(choices), files.Guarding(terminal.Context()));
        FlowsCommand.Deliver(FlowReport.Factors(result), files[Setting.Out], choices.Get(Setting.AsCsv), terminal);
        terminal.Announce(files.Names);
    }
}
