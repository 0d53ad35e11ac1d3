using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Atlas;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class AtlasCommand
{
    private const int ChangesPrinted = 10;

    private readonly Operand<string> maps = new("maps", AtlasHelp.Maps);
    private readonly SettingOption<string> folder = Value(Setting.Out, "DIR", AtlasHelp.Out, required: true);
    private readonly SettingOption<string> against = Value(Setting.Against, "OLD_MAPS_DIR", AtlasHelp.Against);
    private readonly SettingOption<string> areas = Value(Setting.Areas, "FILE", AtlasHelp.Areas);
    private readonly AreaOptions choice = new();
    private readonly SettingOption<string> nameField = Value(Setting.NameField, "NAME", AtlasHelp.NameField);
    private readonly SettingOption<string> assumeCrs = AssumeCrs();
    private readonly SettingOption<string> title = Value(Setting.Title, "TEXT", AtlasHelp.Title);
    private readonly SettingOption<string> agency = Value(Setting.Agency, "TEXT", AtlasHelp.Agency);
    private readonly SettingOption<string> logo = Value(Setting.Logo, "FILE", AtlasHelp.Logo);
    private readonly SettingOption<string> date = Value(Setting.Date, "TEXT", AtlasHelp.Date);
    private readonly SettingOption<string[]> signedBy = Repeated(Setting.SignedBy, "TEXT", AtlasHelp.SignedBy);
    private readonly SettingOption<string> edition = Value(Setting.Edition, "full|short", AtlasHelp.Edition);
    private readonly SettingOption<string> classes = Value(Setting.Classes, "own|shared", AtlasHelp.Classes);
    private readonly SettingOption<string> cities = Value(Setting.Cities, "FILE|none", AtlasHelp.Cities);
    private readonly SettingOption<string[]> lines = Repeated(Setting.Lines, "FILE", AtlasHelp.Lines);
    private readonly SettingOption<bool> isohyets = Flag(Setting.Isohyets, AtlasHelp.Isohyets);
    private readonly SettingOption<bool> showGauges = Flag(Setting.ShowGauges, AtlasHelp.ShowGauges);
    private readonly SettingOption<string> paper = Value(Setting.Paper, "letter|a4", AtlasHelp.Paper);
    private readonly SettingOption<string> threads = Threads();
    private readonly SettingOption<bool> overwrite = Overwrite();

    public static Command Create(Terminal terminal) => new AtlasCommand().Build(terminal);

    /// <summary>Prints the largest changes of the atlas in this folder, if it has any.</summary>
    public static void PrintChanges(string folder, IReadOnlyList<AreaChange> changes, Terminal terminal)
    {
        if (changes.Count > 0)
        {
            terminal.PrintFacts((AtlasSummary.Changes, AtlasSummary.LargestChanges(Path.Combine(folder, AtlasFiles.Changes))));
            ChangeTables.Printed(changes.Take(ChangesPrinted)).Write(terminal.Out, terminal.Voice);
        }
    }

    private static void PrintSummary(AtlasResult result, Terminal terminal)
    {
        terminal.Print(AtlasSummary.Wrote(result.Layers, result.Folder));
        terminal.PrintFacts(
            (AtlasSummary.Web, Message.Verbatim(Path.Combine(result.Folder, AtlasFiles.Page))),
            (AtlasSummary.Pdf, AtlasSummary.Pages(Path.Combine(result.Folder, AtlasFiles.Pdf), result.Pages)));
        PrintChanges(result.Folder, result.Changes, terminal);
    }

    private Verb Build(Terminal terminal)
    {
        var command = new Verb("atlas", AtlasHelp.Summary, "idfraster atlas mapas --out atlas --lang es") { maps };
        command.AddAll([folder, against, areas, .. choice.All]);
        command.AddAll(nameField, title, agency, logo, date, signedBy, edition, paper);
        command.AddAll(classes, cities, lines, isohyets, showGauges, assumeCrs, threads, overwrite);
        command.ListFirst(
            Setting.Out, Setting.Title, Setting.Agency, Setting.Logo, Setting.Date, Setting.Edition, Setting.Areas,
            Setting.Against);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private AtlasRequest Request(ParseResult parsed, Language language) =>
        new(parsed.GetValue(maps)!, parsed.GetValue(folder)!, language)
        {
            Against = parsed.GetValue(against),
            Areas = parsed.GetValue(areas),
            AreaChoice = choice.Read(parsed),
            NameField = parsed.GetValue(nameField),
            AssumeCrs = parsed.GetValue(assumeCrs),
            Title = parsed.GetValue(title),
            Agency = parsed.GetValue(agency),
            Logo = parsed.GetValue(logo),
            Date = parsed.GetValue(date),
            SignedBy = parsed.GetValue(signedBy) ?? [],
            Edition = parsed.GetChoice<Edition>(edition) ?? Edition.Full,
            Classes = parsed.GetChoice<SheetClasses>(classes) ?? SheetClasses.Own,
            Cities = parsed.GetValue(cities),
            Lines = parsed.GetValue(lines) ?? [],
            Isohyets = parsed.GetValue(isohyets),
            ShowGauges = parsed.GetValue(showGauges),
            Paper = parsed.GetChoice<Paper>(paper) ?? Paper.Letter,
            Threads = parsed.GetThreads(threads),
            Overwrite = parsed.GetValue(overwrite),
        };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var result = AtlasJob.Run(Request(parsed, terminal.Languages.OfPictures), terminal.Context());
        terminal.PrintWarnings();
        PrintSummary(result, terminal);
    }
}
