using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Jobs.Flows;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Flows;

namespace IdfRaster.Cli.Commands;

internal static class FlowsRegionalCommand
{
    private const string Example =
        "idfraster flows regional --factors factores.csv --basins cuencas.csv --out modelo.json --plot modelo.png";

    private static Message Summary => new(
        $"Fit a regional model to the gauges' factors and their basins' traits.",
        $"Ajusta un modelo regional a los factores de las estaciones y a las características de sus cuencas.");

    public static Command Create(Terminal terminal) => new Verb("regional", Summary, Example)
    {
        Essentials = [Setting.Factors, Setting.Basins, Setting.Out, Setting.Plot],
    }.Running(RegionalFlowSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var files = new ResultFiles(choices, (Setting.Out, null), (Setting.Plot, Chart.CheckName));
        var result = RegionalFlowJob.Run(new RegionalFlowRequest(choices), files.Guarding(terminal.Context()));
        FlowModelFile.Write(result.Model, files[Setting.Out]!);
        if (files[Setting.Plot] is { } plot)
        {
            FlowCharts.SaveModel(result, choices.Get(Setting.Lang), plot);
        }

        terminal.PrintWarnings();
        FlowReport.WriteModel(result.Model, terminal.Out, terminal.Voice);
        terminal.Announce(files.Names);
    }
}
