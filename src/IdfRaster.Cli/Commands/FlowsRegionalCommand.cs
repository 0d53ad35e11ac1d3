using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Jobs.Flows;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Flows;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class FlowsRegionalCommand
{
    private const string Example =
        "idfraster flows regional --factors factores.csv --basins cuencas.csv --out modelo.json --plot modelo.png";

    private readonly SettingOption<string> factors = Value(Setting.Factors, "FILE", FlowsHelp.Factors, required: true);
    private readonly SettingOption<string> basins = Value(Setting.Basins, "FILE", FlowsHelp.Basins, required: true);
    private readonly SettingOption<string> trait = Value(Setting.Trait, "NAME", FlowsHelp.TraitToFit);
    private readonly SettingOption<string> columns = Columns();
    private readonly SettingOption<string> output = Value(Setting.Out, "FILE", FlowsHelp.ModelOut, required: true);
    private readonly SettingOption<string> plot = Plot(FlowsHelp.TheFits);
    private readonly SettingOption<bool> overwrite = Overwrite();

    private FlowsRegionalCommand(Verb command)
    {
        command.AddAll(factors, basins, trait, columns, output, plot, overwrite);
        command.ListFirst(Setting.Factors, Setting.Basins, Setting.Out, Setting.Plot);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb("regional", FlowsHelp.RegionalSummary, Example);
        var regional = new FlowsRegionalCommand(command);
        command.SetAction(parsed => regional.Run(parsed, terminal));
        return command;
    }

    private RegionalFlowRequest Request(ParseResult parsed) =>
        new(parsed.GetRequiredValue(factors), parsed.GetRequiredValue(basins), parsed.GetValue(trait))
        {
            Columns = parsed.GetValue(columns),
        };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        ResultFiles? files = null;
        OutputFile? modelFile = null;
        OutputFile? plotFile = null;
        var result = RegionalFlowJob.Run(Request(parsed), terminal.Context(inputFiles =>
        {
            files = new ResultFiles(parsed, overwrite, inputFiles);
            modelFile = files.Take(output);
            plotFile = files.Take(plot, Chart.CheckName);
        }));

        FlowModelFile.Write(result.Model, modelFile!);
        if (plotFile is not null)
        {
            FlowCharts.SaveModel(result, terminal.Languages.OfPictures, plotFile);
        }

        terminal.PrintWarnings();
        FlowReport.WriteModel(result.Model, terminal.Out, terminal.Voice);
        files!.Announce(terminal);
    }
}
