using System.CommandLine;
using IdfRaster.Calibration;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Calibrating;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Accuracy;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class CalibrateCommand
{
    private const string Example = "idfraster calibrate maximos.csv --out coeficientes.csv";

    private readonly Operand<string[]> tables = new("file", CalibrateHelp.Tables) { Arity = ArgumentArity.OneOrMore };
    private readonly SettingOption<string> output = Value(Setting.Out, "FILE", CalibrateHelp.Out);
    private readonly SettingOption<string> minR = Value(Setting.MinR, "R", CalibrateHelp.MinR);
    private readonly SettingOption<string> maxR = Value(Setting.MaxR, "R", CalibrateHelp.MaxR);
    private readonly SettingOption<string> minYears =
        Value(Setting.MinYears, "N", CalibrateHelp.MinYears(GaugeMaxima.DefaultMinYears));

    private readonly SettingOption<string> groupWidth =
        Value(Setting.GroupWidth, "X", CalibrateHelp.GroupWidth(GaugeGroups.DefaultWidth));

    private readonly SettingOption<string> minGauges =
        Value(Setting.MinGauges, "N", CalibrateHelp.MinGauges(GaugeGroups.DefaultLeastGauges));

    private readonly SettingOption<string> columns = Columns();
    private readonly SettingOption<string> units = Units(FitHelp.Units);
    private readonly SettingOption<bool> overwrite = Overwrite();

    private CalibrateCommand(Verb command)
    {
        command.Add(tables);
        command.AddAll(output, minR, maxR, minYears, groupWidth, minGauges, columns, units, overwrite);
        command.ListFirst(Setting.Out, Setting.MinYears, Setting.MinGauges);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb("calibrate", CalibrateHelp.Summary, Example);
        var calibrate = new CalibrateCommand(command);
        command.SetAction(parsed => calibrate.Run(parsed, terminal));
        return command;
    }

    private CalibrateRequest Request(ParseResult parsed) => new(parsed.GetRequiredValue(tables))
    {
        Columns = parsed.GetValue(columns),
        Units = parsed.GetValue(units),
        MinR = parsed.GetNumber(minR),
        MaxR = parsed.GetNumber(maxR),
        MinYears = parsed.GetCount(minYears, GaugeMaxima.LowestMinYears, GaugeMaxima.HighestMinYears),
        GroupWidth = parsed.GetNumber(groupWidth),
        MinGauges = parsed.GetCount(minGauges, 1, CalibrateRequest.HighestMinGauges),
    };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        ResultFiles? files = null;
        OutputFile? tableFile = null;
        var result = CalibrateJob.Run(Request(parsed), terminal.Context(inputFiles =>
        {
            files = new ResultFiles(parsed, overwrite, inputFiles);
            tableFile = files.Take(output, ResultTable.CheckFormat);
        }));

        terminal.PrintWarnings();
        CalibrationReport.Write(result, terminal.Out, terminal.Voice);
        if (tableFile is not null)
        {
            CalibrationReport.Coefficients(result).Save(tableFile, terminal.Voice);
            files!.Announce(terminal);
            terminal.Note(CalibrateHelp.HowToUse);
        }
    }
}
