using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Contours;
using IdfRaster.Studies.Jobs.Contours;
using IdfRaster.Text;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class ContoursCommand
{
    private const string Example = "idfraster contours mapas/depth_60min_T100.tif --interval 10 --out isoyetas.gpkg";

    private readonly Operand<string> layer = new("layer", ContoursHelp.Layer);
    private readonly SettingOption<string> output = Value(Setting.Out, "FILE", ContoursHelp.Out, required: true);
    private readonly SettingOption<string> interval = Value(Setting.Interval, "X", ContoursHelp.Interval);
    private readonly SettingOption<string> levels = Value(Setting.Levels, "LIST", ContoursHelp.Levels);
    private readonly SettingOption<bool> bands = Flag(Setting.Bands, ContoursHelp.Bands);
    private readonly SettingOption<string> assumeCrs = AssumeCrs();
    private readonly SettingOption<bool> overwrite = Overwrite();

    public static Command Create(Terminal terminal) => new ContoursCommand().Build(terminal);

    private static void PrintSummary(ContourResult result, string file, Terminal terminal)
    {
        terminal.Print(result.IsBands
            ? ContoursSummary.WroteBands(result.Bands.Count, file)
            : ContoursSummary.WroteLines(result.Lines.Count, file));
        var used = result.Levels.Count == 0 ? ContoursSummary.NoLevels : ContoursSummary.LevelList(result.Levels);
        terminal.PrintFacts((ContoursSummary.Levels, used));
    }

    private Verb Build(Terminal terminal)
    {
        var command = new Verb("contours", ContoursHelp.Summary, Example) { layer };
        command.AddAll(output, interval, levels, bands, assumeCrs, overwrite);
        command.ListFirst(Setting.Out, Setting.Interval, Setting.Levels, Setting.Bands);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private ContourRequest Request(ParseResult parsed) => new(parsed.GetValue(layer)!)
    {
        Interval = parsed.GetNumber(interval),
        Levels = parsed.GetList(levels, level => NumberText.Parse(level, Setting.Levels)),
        Bands = parsed.GetValue(bands),
        AssumeCrs = parsed.GetValue(assumeCrs),
    };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        OutputFile? file = null;
        var context = terminal.Context(
            inputs => file = new ResultFiles(parsed, overwrite, inputs).Take(output, VectorWriter.CheckFormat));
        var result = ContourJob.Run(Request(parsed), context);
        new ContourFile(result, terminal.Languages.OfPictures).Save(file!, terminal.Voice);
        PrintSummary(result, parsed.GetValue(output)!, terminal);
    }
}
