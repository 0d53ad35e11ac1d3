using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Studies.Jobs.Report;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class ReportCommand
{
    private readonly SiteOptions at = new();
    private readonly SettingOption<string> output = Value(Setting.Out, "FILE", ReportHelp.Out, required: true);
    private readonly SettingOption<string> project = Value(Setting.Project, "TEXT", ReportHelp.Project);
    private readonly SettingOption<string> author = Value(Setting.Author, "TEXT", ReportHelp.Author);
    private readonly SettingOption<string> agency = Value(Setting.Agency, "TEXT", ReportHelp.Agency);
    private readonly SettingOption<string> date = Value(Setting.Date, "TEXT", ReportHelp.Date);
    private readonly SettingOption<string> duration = Value(Setting.Duration, "D", ReportHelp.Duration);
    private readonly SettingOption<string> step = Value(Setting.Step, "D", ReportHelp.Step);
    private readonly SettingOption<string> period = Value(Setting.ReturnPeriod, "T", ReportHelp.ReturnPeriod);
    private readonly SettingOption<string> peak = Value(Setting.Peak, "X", StormHelp.Peak);
    private readonly SettingOption<string> reduction = Value(Setting.ArealReduction, "X", StormHelp.ArealReduction);
    private readonly SettingOption<bool> overwrite = Overwrite();
    private readonly RainfallOptions inputs;
    private readonly BoundsOptions bounds;

    private ReportCommand(Verb command)
    {
        command.AddAll([.. at.All, output, project, author, agency, date, duration, step, period, peak, reduction]);
        inputs = new RainfallOptions(command, takesMaps: true);
        bounds = new BoundsOptions(command, null);
        command.Add(overwrite);
        command.ListFirst(Setting.At, Setting.Out, Setting.Project, Setting.Author, Setting.Agency, Setting.Date);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb("report", ReportHelp.Summary, "idfraster report mexico --at 19.43,-99.13 --out memoria.docx");
        var report = new ReportCommand(command);
        command.SetAction(parsed => report.Run(parsed, terminal));
        return command;
    }

    private ReportRequest Request(ParseResult parsed, Terminal terminal) => new(
        bounds.AddTo(inputs.Read(parsed), parsed), parsed.GetRequiredValue(output), terminal.Languages.OfPictures)
    {
        At = at.Read(parsed, terminal),
        Project = parsed.GetValue(project),
        Author = parsed.GetValue(author),
        Agency = parsed.GetValue(agency),
        Date = parsed.GetValue(date),
        StormDuration = parsed.GetValue(duration) is { } whole ? Duration.Parse(whole) : null,
        StormStep = parsed.GetValue(step) is { } block ? Duration.Parse(block) : null,
        StormPeriod = parsed.GetValue(period) is { } years ? ReturnPeriod.Parse(years) : null,
        StormPeak = parsed.GetNumber(peak),
        ArealReduction = parsed.GetNumber(reduction),
        Overwrite = parsed.GetValue(overwrite),
    };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var result = ReportJob.Run(Request(parsed, terminal), terminal.Context());
        terminal.PrintWarnings();
        terminal.Note(TerminalMessages.Wrote([result.Path]));
    }
}
