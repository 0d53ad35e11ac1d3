using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Flows;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Flows;
using IdfRaster.Text;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class FlowsEstimateCommand
{
    public const string Example = "idfraster flows estimate --model modelo.json --area 2000 --peak 500 --days 5";

    private readonly SettingOption<string> model = Value(Setting.Model, "FILE", FlowsHelp.Model, required: true);
    private readonly SettingOption<string> area = Value(Setting.Area, "KM2", FlowsHelp.Area);
    private readonly SettingOption<string> trait = Value(Setting.Trait, "NAME=VALUE", FlowsHelp.TraitOfBasin);
    private readonly SettingOption<string> peak = Value(Setting.Peak, "M3S", FlowsHelp.Peak, required: true);
    private readonly SettingOption<string> days = Value(Setting.Days, "N", FlowsHelp.FloodLength, required: true);
    private readonly SettingOption<string> format = TableFormat();
    private readonly SettingOption<string> output = TableFile(FlowsHelp.TheFlows);
    private readonly SettingOption<string> plot = Plot(FlowsHelp.TheHydrograph);
    private readonly SettingOption<bool> overwrite = Overwrite();

    private FlowsEstimateCommand(Verb command)
    {
        command.AddAll(model, area, trait, peak, days, format, output, plot, overwrite);
        command.ListFirst(Setting.Model, Setting.Area, Setting.Peak, Setting.Days);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb("estimate", FlowsHelp.EstimateSummary, Example);
        var estimate = new FlowsEstimateCommand(command);
        command.SetAction(parsed => estimate.Run(parsed, terminal));
        return command;
    }

    private FlowEstimateRequest Request(ParseResult parsed)
    {
        string[]? nameAndValue = parsed.GetValue(trait)?.Split('=', 2);
        return new FlowEstimateRequest(
            parsed.GetRequiredValue(model), parsed.GetNumber(peak)!.Value, parsed.GetCount(days, 1, FlowDays.Most)!.Value)
        {
            Area = parsed.GetNumber(area),
            Trait = nameAndValue?[0],
            TraitValue = nameAndValue is [_, string value] ? NumberText.Parse(value, Setting.Trait) : null,
        };
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        bool csv = parsed.IsCsv(format);
        ResultFiles? files = null;
        OutputFile? tableFile = null;
        OutputFile? plotFile = null;
        var result = FlowEstimateJob.Run(Request(parsed), terminal.Context(inputFiles =>
        {
            files = new ResultFiles(parsed, overwrite, inputFiles);
            tableFile = files.Take(output, ResultTable.CheckFormat);
            plotFile = files.Take(plot, Chart.CheckName);
        }));

        terminal.Note(FlowReport.Summary(result.Flood));
        FlowsCommand.Deliver(FlowReport.Flood(result.Flood), tableFile, csv, terminal);
        if (plotFile is not null)
        {
            FlowCharts.SaveHydrograph(result.Flood, terminal.Languages.OfPictures, plotFile);
        }

        files!.Announce(terminal);
    }
}
