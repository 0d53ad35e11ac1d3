using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis;
using IdfRaster.Gis.Jobs.Summaries;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Summaries;
using IdfRaster.Text;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class ZonesCommand
{
    private readonly Operand<string> folder = new("maps", ZonesHelp.Maps);
    private readonly SettingOption<string> polygonsFile = Value(Setting.Polygons, "FILE", ZonesHelp.Polygons, required: true);
    private readonly SettingOption<string[]> ids = Repeated(Setting.Id, "FIELD", ZonesHelp.Id);
    private readonly AreaOptions choice = new();
    private readonly SettingOption<string> assumeCrs = AssumeCrs();
    private readonly SettingOption<string> quantities = Value(Setting.Quantities, "depth,intensity", ZonesHelp.Quantities);
    private readonly SettingOption<string> durations = Value(Setting.Durations, "LIST", ZonesHelp.Durations);
    private readonly SettingOption<string> periods = Value(Setting.ReturnPeriods, "LIST", ZonesHelp.ReturnPeriods);
    private readonly SettingOption<string> output = Value(Setting.Out, "FILE", ZonesHelp.Out);
    private readonly SettingOption<string> threads = Threads();
    private readonly SettingOption<bool> overwrite = Overwrite();

    private ZonesCommand(Verb command)
    {
        command.Add(folder);
        command.AddAll([polygonsFile, ids, .. choice.All, assumeCrs, quantities, durations, periods, output, threads, overwrite]);
        command.ListFirst(Setting.Polygons, Setting.Id, Setting.State, Setting.Out);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb(
            "zones", ZonesHelp.Summary, "idfraster zones jalisco --polygons municipios.shp --id CVEGEO --out municipios.xlsx");
        var zones = new ZonesCommand(command);
        command.SetAction(parsed => zones.Run(parsed, terminal));
        return command;
    }

    private AreaSummaryRequest Request(ParseResult parsed) =>
        new(parsed.GetRequiredValue(folder), parsed.GetRequiredValue(polygonsFile))
        {
            Ids = parsed.GetValue(ids) ?? [],
            Choice = choice.Read(parsed),
            AssumeCrs = parsed.GetValue(assumeCrs),
            Quantities = parsed.GetList(quantities, name => Names.Choose<Quantity>(name, Setting.Quantities)),
            Durations = parsed.GetList(durations, Duration.Parse),
            ReturnPeriods = parsed.GetList(periods, ReturnPeriod.Parse),
            ForGeoPackage = AreaSummaryReport.IsGeoPackage(parsed.GetValue(output)),
            WithLabels = AreaSummaryReport.IsWorkbook(parsed.GetValue(output)),
            Threads = parsed.GetThreads(threads),
        };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        ResultFiles? files = null;
        OutputFile? file = null;
        var result = AreaSummaryJob.Run(Request(parsed), terminal.Context(inputFiles =>
        {
            files = new ResultFiles(parsed, overwrite, inputFiles);
            file = files.Take(output, AreaSummaryReport.CheckName);
        }));

        var report = new AreaSummaryReport(result, terminal.Voice);
        terminal.PrintWarnings();
        if (file is null)
        {
            report.WriteCsv(terminal.Out);
            return;
        }

        report.Save(file);
        files?.Announce(terminal);
    }
}
