using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Ratings;
using IdfRaster.Studies.Points;
using IdfRaster.Studies.Storms;
using IdfRaster.Text;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class RateCommand
{
    private readonly SiteOptions at = new();
    private readonly SettingOption<string> depth = Value(Setting.Depth, "MM", RateHelp.Depth, required: true);
    private readonly SettingOption<string> duration = Value(Setting.Duration, "D", RateHelp.Duration, required: true);
    private readonly SettingOption<string> format = Value(Setting.Format, "table|csv|json", RateHelp.Format);
    private readonly RainfallOptions inputs;

    private RateCommand(Verb command)
    {
        command.AddAll([.. at.All, depth, duration]);
        inputs = new RainfallOptions(command, withLists: false, takesMaps: true);
        command.Add(format);
        command.ListFirst(Setting.At, Setting.Depth, Setting.Duration);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb("rate", RateHelp.Summary, "idfraster rate mexico --at 19.43,-99.13 --depth 62 --duration 45min");
        var rate = new RateCommand(command);
        command.SetAction(parsed => rate.Run(parsed, terminal));
        return command;
    }

    /// <summary>Reads <c>62</c> or <c>62mm</c>.</summary>
    private static double ParseDepth(string text)
    {
        string number = text.TrimEnd().EndsWith("mm", StringComparison.OrdinalIgnoreCase) ? text.TrimEnd()[..^2] : text;
        return NumberText.Parse(number, Setting.Depth);
    }

    private RatingRequest Request(ParseResult parsed, Terminal terminal) => new(
        inputs.Read(parsed), ParseDepth(parsed.GetRequiredValue(depth)), Duration.Parse(parsed.GetRequiredValue(duration)))
    {
        At = at.Read(parsed, terminal),
    };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var form = parsed.GetChoice<PointFormat>(format) ?? PointFormat.Table;
        var result = RatingJob.Run(Request(parsed, terminal), terminal.Context());
        terminal.PrintWarnings();
        new RateReport(result, terminal.Voice).Write(form, terminal.Out);
    }
}
