using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Flows;
using IdfRaster.Gis.Jobs.Flows;
using IdfRaster.Gis.Storage;
using IdfRaster.Storms;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Flows;

namespace IdfRaster.Cli.Commands;

internal static class FlowsEstimateCommand
{
    public const string Example = "idfraster flows estimate --model modelo.json --area 2000 --peak 500 --days 5";

    private static Message Summary => new(
        $"Give mean maximum flows and a design hydrograph for an ungauged basin.",
        $"Da los gastos medios máximos y el hidrograma de diseño de una cuenca no aforada.");

    public static Command Create(Terminal terminal) => new Verb("estimate", Summary, Example)
    {
        Essentials = [Setting.Model, Setting.Area, Setting.Peak, Setting.Days],
    }.Running(FlowEstimateSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var files = new ResultFiles(choices, (Setting.Out, ResultTable.CheckFormat), (Setting.Plot, Chart.CheckName));
        var result = FlowEstimateJob.Run(new FlowEstimateRequest(choices), files.Guarding(terminal.Context()));
        terminal.Note(FlowReport.Summary(result.Flood));
        FlowsCommand.Deliver(FlowReport.Flood(result.Flood), files[Setting.Out], choices.Get(Setting.AsCsv), terminal);
        if (files[Setting.Plot] is { } plot)
        {
            FlowCharts.SaveHydrograph(result.Flood, choices.Get(Setting.Lang), plot);
        }

        terminal.Announce(files.Names);
    }
}
