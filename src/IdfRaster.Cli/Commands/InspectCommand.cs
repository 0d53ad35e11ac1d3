using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Studies.Inspections;

namespace IdfRaster.Cli.Commands;

internal static class InspectCommand
{
    private const string Example = "idfraster inspect lluvia.xlsx zonas.shp";

    private static Message Summary => new(
        $"Say what each file is, and how it would be read.",
        $"Dice qué es cada archivo y cómo se leería.");

    public static Command Create(Terminal terminal) => new Verb("inspect", Summary, Example)
    {
        Essentials = [Setting.Columns, Setting.Units, Setting.AssumeCrs, Setting.Format],
    }.Running(InspectSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var result = InspectJob.Run(new InspectRequest(choices), terminal.Context());
        if (choices.Get(Setting.AsJson))
        {
            InspectJson.Write(result, terminal.Voice, terminal.Out);
        }
        else
        {
            new InspectReport(terminal.Voice, terminal.Out).Write(result);
        }

        if (result.Unread is [_, ..] unread)
        {
            terminal.Out.Flush();
            throw new InputException(InspectSummary.Unread(unread.Count, unread));
        }
    }
}
