using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Flows;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Flows;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class FlowsFactorsCommand
{
    private const string Example = "idfraster flows factors --daily gastos.csv --peaks picos.csv --out factores.csv";

    private readonly SettingOption<string> daily = Value(Setting.Daily, "FILE", FlowsHelp.Daily, required: true);
    private readonly SettingOption<string> peaks = Value(Setting.Peaks, "FILE", FlowsHelp.Peaks, required: true);
    private readonly SettingOption<string> days =
        Value(Setting.Days, "N", FlowsHelp.LongestDuration(FlowFactorsRequest.DefaultDays));

    private readonly SettingOption<string> columns = Columns();
    private readonly SettingOption<string> format = TableFormat();
    private readonly SettingOption<string> output = TableFile(FlowsHelp.TheFactors);
    private readonly SettingOption<bool> overwrite = Overwrite();

    private FlowsFactorsCommand(Verb command)
    {
        command.AddAll(daily, peaks, days, columns, format, output, overwrite);
        command.ListFirst(Setting.Daily, Setting.Peaks, Setting.Days, Setting.Out);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb("factors", FlowsHelp.FactorsSummary, Example);
        var factors = new FlowsFactorsCommand(command);
        command.SetAction(parsed => factors.Run(parsed, terminal));
        return command;
    }

    private FlowFactorsRequest Request(ParseResult parsed) => new(
        parsed.GetRequiredValue(daily),
        parsed.GetRequiredValue(peaks),
        parsed.GetCount(days, 1, FlowDays.Most) ?? FlowFactorsRequest.DefaultDays)
    {
        Columns = parsed.GetValue(columns),
    };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        bool csv = parsed.IsCsv(format);
        ResultFiles? files = null;
        OutputFile? tableFile = null;
        var result = FlowFactorsJob.Run(Request(parsed), terminal.Context(inputFiles =>
        {
            files = new ResultFiles(parsed, overwrite, inputFiles);
            tableFile = files.Take(output, ResultTable.CheckFormat);
        }));

        FlowsCommand.Deliver(FlowReport.Factors(result), tableFile, csv, terminal);
        files!.Announce(terminal);
    }
}
