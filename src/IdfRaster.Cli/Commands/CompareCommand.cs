using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Comparing;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Accuracy;
using IdfRaster.Studies.Charts;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class CompareCommand
{
    private const string Example = "idfraster compare --observed pluviografos.csv --method all --plot errores.png";

    private readonly SettingOption<string> observed = Value(Setting.Observed, "FILE|DIR", CompareHelp.Observed, required: true);
    private readonly SettingOption<string> observedColumn = Value(Setting.ObservedColumn, "NAME", CompareHelp.ObservedColumn);
    private readonly SettingOption<string> estimated = Value(Setting.Estimated, "FILE|DIR", CompareHelp.Estimated);
    private readonly SettingOption<string> estimatedColumn = Value(Setting.EstimatedColumn, "NAME", CompareHelp.EstimatedColumn);
    private readonly SettingOption<string> columns = Columns();
    private readonly SettingOption<string> minYears =
        Value(Setting.MinYears, "N", CalibrateHelp.MinYears(GaugeMaxima.DefaultMinYears));

    private readonly SiteOptions at = new();
    private readonly SettingOption<string> format = TableFormat();
    private readonly SettingOption<string> output = TableFile(CompareHelp.ErrorsByPair);
    private readonly SettingOption<string> details = Value(Setting.Details, "FILE", CompareHelp.Details);
    private readonly SettingOption<string> plot = Plot(CompareHelp.Errors);
    private readonly SettingOption<bool> overwrite = Overwrite();
    private readonly RainfallOptions inputs;

    private CompareCommand(Verb command)
    {
        command.AddAll([observed, observedColumn, estimated, estimatedColumn, columns, minYears, .. at.All]);
        inputs = new RainfallOptions(command);
        command.AddAll(format, output, details, plot, overwrite);
        command.ListFirst(Setting.Observed, Setting.Method, Setting.Out, Setting.Plot);
        var methods = MethodCatalogue.All().Select(method => method.Name);
        command.OwnHelp[Setting.Method] = CompareHelp.Method(methods, MethodCatalogue.DefaultName);
        command.OwnHelp[Setting.Units] = CompareHelp.Units;
        command.OwnHelp[Setting.Durations] = CompareHelp.Durations;
        command.OwnHelp[Setting.ReturnPeriods] = CompareHelp.ReturnPeriods;
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb("compare", CompareHelp.Summary, Example);
        var compare = new CompareCommand(command);
        command.SetAction(parsed => compare.Run(parsed, terminal));
        return command;
    }

    private CompareRequest Request(ParseResult parsed, Terminal terminal) => new(
        parsed.GetRequiredValue(observed), inputs.Read(parsed))
    {
        ObservedColumn = parsed.GetValue(observedColumn),
        Estimated = parsed.GetValue(estimated),
        EstimatedColumn = parsed.GetValue(estimatedColumn),
        Columns = parsed.GetValue(columns),
        MinYears = parsed.GetCount(minYears, GaugeMaxima.LowestMinYears, GaugeMaxima.HighestMinYears),
        At = at.Read(parsed, terminal)?.Position,
    };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        bool csv = parsed.IsCsv(format);
        ResultFiles? files = null;
        OutputFile? meansFile = null;
        OutputFile? detailsFile = null;
        OutputFile? plotFile = null;
        var result = CompareJob.Run(Request(parsed, terminal), terminal.Context(inputFiles =>
        {
            files = new ResultFiles(parsed, overwrite, inputFiles);
            meansFile = files.Take(output, ResultTable.CheckFormat);
            detailsFile = files.Take(details, ResultTable.CheckFormat);
            plotFile = files.Take(plot, Chart.CheckName);
        }));

        terminal.PrintWarnings();
        var tables = new ComparisonTables(result, terminal.Warnings.All);
        if (csv)
        {
            tables.Means().WriteCsv(terminal.Out);
        }
        else
        {
            ComparisonReport.Write(result, terminal.Out, terminal.Voice);
        }

        if (detailsFile is not null)
        {
            tables.Details(terminal.Cancellation).Save(detailsFile, terminal.Voice);
        }

        if (meansFile is not null)
        {
            tables.Means().Save(meansFile, terminal.Voice);
        }

        if (plotFile is not null)
        {
            new ComparisonPlot(result, terminal.Languages.OfPictures).Save(plotFile);
        }

        files!.Announce(terminal);
    }
}
