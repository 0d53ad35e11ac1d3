using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Studies.Inspections;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class InspectCommand
{
    private readonly Operand<string[]> paths = new("files", InspectHelp.Files) { Arity = ArgumentArity.OneOrMore };
    private readonly SettingOption<string> format = Value(Setting.Format, "table|json", InspectHelp.Format);
    private readonly SettingOption<string> assumeCrs = AssumeCrs();
    private readonly SettingOption<string> columns = Columns();
    private readonly SettingOption<string> units = Units(FitHelp.Units);

    private enum Form
    {
        Table,
        Json,
    }

    public static Command Create(Terminal terminal) => new InspectCommand().Build(terminal);

    private Verb Build(Terminal terminal)
    {
        var command = new Verb("inspect", InspectHelp.Summary, "idfraster inspect lluvia.xlsx zonas.shp") { paths };
        command.AddAll(format, columns, units, assumeCrs);
        command.ListFirst(Setting.Columns, Setting.Units, Setting.AssumeCrs, Setting.Format);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var form = parsed.GetChoice<Form>(format) ?? Form.Table;
        var request = new InspectRequest(parsed.GetRequiredValue(paths))
        {
            AssumeCrs = parsed.GetValue(assumeCrs),
            Columns = parsed.GetValue(columns),
            Units = parsed.GetValue(units),
        };
        var result = InspectJob.Run(request, terminal.Context());
        if (form == Form.Json)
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
