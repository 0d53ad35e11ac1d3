using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Storms;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class StormCommand
{
    private readonly SiteOptions at = new();
    private readonly SettingOption<string> basinFile = Value(Setting.Basin, "FILE", StormHelp.Basin);
    private readonly SettingOption<string[]> where = Repeated(Setting.Where, "FIELD=VALUE", StormHelp.Where);
    private readonly SettingOption<string> duration = Value(Setting.Duration, "D", StormHelp.Duration, required: true);
    private readonly SettingOption<string> step = Value(Setting.Step, "D", StormHelp.Step, required: true);
    private readonly SettingOption<string> period = Value(Setting.ReturnPeriod, "T", StormHelp.ReturnPeriod, required: true);
    private readonly SettingOption<string> peak = Value(Setting.Peak, "X", StormHelp.Peak);
    private readonly SettingOption<string> reduction = Value(Setting.ArealReduction, "X", StormHelp.ArealReduction);
    private readonly SettingOption<string> format = TableFormat();
    private readonly SettingOption<string> output = TableFile(StormHelp.Blocks);
    private readonly SettingOption<string> swmm = Value(Setting.Swmm, "FILE", StormHelp.Swmm);
    private readonly SettingOption<string> plot = Plot(StormHelp.Storm);
    private readonly SettingOption<bool> overwrite = Overwrite();
    private readonly RainfallOptions inputs;

    private StormCommand(Verb command)
    {
        command.AddAll([.. at.All, basinFile, where, duration, step, period, peak, reduction]);
        inputs = new RainfallOptions(command, withLists: false, takesMaps: true);
        command.AddAll(format, output, swmm, plot, overwrite);
        command.ListFirst(Setting.At, Setting.Basin, Setting.Duration, Setting.Step, Setting.ReturnPeriod, Setting.Out);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb(
            "storm",
            StormHelp.Summary,
            "idfraster storm mexico --at 19.43,-99.13 --duration 2h --step 10min --return-period 25 --plot tormenta.png");
        var storm = new StormCommand(command);
        command.SetAction(parsed => storm.Run(parsed, terminal));
        return command;
    }

    private static void CheckTable(OutputFile file)
    {
        if (file.Extension is ".dat" or ".inp")
        {
            throw new InputException(StormHelp.NotATable(file.Path));
        }

        ResultTable.CheckFormat(file);
    }

    private static void Deliver(StormReport report, bool csv, OutputFile? file, TextWriter writer)
    {
        if (file is not null)
        {
            report.Save(file);
        }

        if (csv)
        {
            report.WriteCsv(writer);
        }
        else if (file is null)
        {
            report.WriteTable(writer);
        }
        else
        {
            report.WriteSummary(writer);
        }
    }

    private StormRequest Request(ParseResult parsed, Terminal terminal) => new(
        inputs.Read(parsed),
        Duration.Parse(parsed.GetRequiredValue(duration)),
        Duration.Parse(parsed.GetRequiredValue(step)),
        ReturnPeriod.Parse(parsed.GetRequiredValue(period)))
    {
        At = at.Read(parsed, terminal),
        BasinFile = parsed.GetValue(basinFile),
        Where = parsed.GetValue(where) ?? [],
        Peak = parsed.GetNumber(peak),
        ArealReduction = parsed.GetNumber(reduction),
    };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        bool csv = parsed.IsCsv(format);
        var request = Request(parsed, terminal);
        ResultFiles? files = null;
        OutputFile? table = null;
        OutputFile? series = null;
        OutputFile? picture = null;
        var result = StormJob.Run(request, terminal.Context(inputFiles =>
        {
            files = new ResultFiles(parsed, overwrite, inputFiles);
            table = files.Take(output, CheckTable);
            series = files.Take(swmm, _ => SwmmSeries.CheckStep(request.Step));
            picture = files.Take(plot, Chart.CheckName);
        }));

        var report = new StormReport(result, terminal.Voice);
        terminal.PrintWarnings();
        Deliver(report, csv, table, terminal.Out);
        series?.Write(report.WriteSwmm);
        if (picture is not null)
        {
            report.SavePlot(picture, terminal.Languages.OfPictures);
        }

        files?.Announce(terminal);
    }
}
