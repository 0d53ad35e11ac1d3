using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Points;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class PointCommand
{
    private readonly SiteOptions at = new();
    private readonly SettingOption<string> sitesFile = Value(Setting.Sites, "FILE", PointHelp.Sites);
    private readonly SettingOption<string> columns = Columns();
    private readonly SettingOption<bool> range = Flag(Setting.RRange, PointHelp.RRange);
    private readonly SettingOption<bool> equation = Flag(Setting.Equation, PointHelp.Equation);
    private readonly SettingOption<bool> explain = Flag(Setting.Explain, PointHelp.Explain);
    private readonly SettingOption<string> format = Value(Setting.Format, "table|csv|json", PointHelp.Format);
    private readonly SettingOption<string> output = Value(Setting.Out, "FILE", PointHelp.Out);
    private readonly SettingOption<string> plot = Plot(PointHelp.Curves);
    private readonly SettingOption<bool> overwrite = Overwrite();
    private readonly RainfallOptions inputs;
    private readonly BoundsOptions bounds;

    private PointCommand(Verb command)
    {
        command.AddAll([.. at.All, sitesFile, columns]);
        inputs = new RainfallOptions(command, takesMaps: true);
        bounds = new BoundsOptions(command, BoundsHelp.OfPoints);
        command.AddAll(range, equation, explain, format, output, plot, overwrite);
        command.ListFirst(Setting.At, Setting.Sites, Setting.Durations, Setting.ReturnPeriods, Setting.Out, Setting.Plot);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb("point", PointHelp.Summary, "idfraster point mexico --at 19.43,-99.13");
        var point = new PointCommand(command);
        command.SetAction(parsed => point.Run(parsed, terminal));
        return command;
    }

    private static void Deliver(PointReport report, PointFormat format, OutputFile? file, Terminal terminal)
    {
        if (file is null)
        {
            report.Write(format, terminal.Out);
        }
        else
        {
            report.Save(file, format);
        }

        // CSV has no place for text, and a program may be reading it from standard output.
        if (format == PointFormat.Csv && file?.Extension != ".xlsx")
        {
            Action<Message> print = file is null ? terminal.Note : terminal.Print;
            foreach (var line in report.LinesBesideCsv().Skip(1))
            {
                print(line);
            }
        }
    }

    private PointRequest Request(ParseResult parsed, Terminal terminal) => new(bounds.AddTo(inputs.Read(parsed), parsed))
    {
        At = at.Read(parsed, terminal),
        SitesFile = parsed.GetValue(sitesFile),
        Columns = parsed.GetValue(columns),
        RRange = parsed.GetValue(range),
        Bounds = bounds.AreWanted(parsed),
        Equation = parsed.GetValue(equation),
        ForWorkbook = parsed.GetValue(output)?.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) == true,
    };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var chosen = parsed.GetChoice<PointFormat>(format);
        var form = chosen ?? PointFormat.Table;
        ResultFiles? files = null;
        OutputFile? file = null;
        OutputFile? picture = null;
        var result = PointJob.Run(Request(parsed, terminal), terminal.Context(inputFiles =>
        {
            files = new ResultFiles(parsed, overwrite, inputFiles);
            file = files.Take(output);
            picture = files.Take(plot, Chart.CheckName);
            if (file is not null)
            {
                form = PointReport.FormatOf(file, chosen);
            }
        }));

        var curves = picture is null ? null : new CurvePlot(result, terminal.Languages.OfPictures);
        curves?.Check();
        var report = new PointReport(result, terminal.Voice)
        {
            Working = parsed.GetValue(explain) ? new Working(result) : null,
            JsonLanguage = terminal.Languages.Asked ?? Language.English,
        };
        terminal.PrintWarnings();
        Deliver(report, form, file, terminal);
        curves?.Save(picture!);
        files?.Announce(terminal);
    }
}
