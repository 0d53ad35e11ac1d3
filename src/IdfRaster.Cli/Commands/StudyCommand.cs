using System.CommandLine;
using System.Diagnostics;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Studies.Styles;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class StudyCommand
{
    private const string Example = "idfraster study estaciones/ --mask mexico --where name=Sonora --out sonora";

    private readonly Operand<string[]> files = new("files", StudyHelp.Files) { Arity = ArgumentArity.OneOrMore };
    private readonly SettingOption<string> folder = Value(Setting.Out, "DIR", StudyHelp.Out);
    private readonly SettingOption<string> threads = Threads();
    private readonly SettingOption<bool> overwrite = Overwrite();

    private readonly SettingOption<string>[] values =
    [
        Value(Setting.Mask, "FILE|mexico", RainfallHelp.Mask),
        Value(Setting.Title, "TEXT", AtlasHelp.Title),
        Value(Setting.Agency, "TEXT", AtlasHelp.Agency),
        Value(Setting.Logo, "FILE", AtlasHelp.Logo),
        Value(Setting.Date, "TEXT", AtlasHelp.Date),
        Value(Setting.Edition, "short|full", StudyHelp.Edition),
        Value(Setting.Paper, "letter|a4", AtlasHelp.Paper),
        Value(Setting.Areas, "FILE", AtlasHelp.Areas),
        Value(Setting.NameField, "NAME", AtlasHelp.NameField),
        Value(Setting.Against, "DIR", StudyHelp.Against),
        Value(Setting.At, "NAME|LAT,LON", StudyHelp.At),
        Value(Setting.Catalogue, "FILE", FitHelp.Catalogue).In(HelpGroup.Rain),
        Value(Setting.DailyFactor, "X", FitHelp.DailyFactor).In(HelpGroup.Rain),
        Columns().In(HelpGroup.Rain),
        Units(FitHelp.Units).In(HelpGroup.Rain),
        AssumeCrs().In(HelpGroup.Rain),
        Value(Setting.IsohyetField, "NAME", RainfallHelp.IsohyetField).In(HelpGroup.Rain),
        Value(Setting.R, "gauges|rain|mexico|VALUE|FILE", RainfallHelp.R).In(HelpGroup.Rain),
        Value(Setting.RField, "NAME", RainfallHelp.RField).In(HelpGroup.Rain),
        Value(Setting.RBound, "mid|lower|upper|rain", RainfallHelp.RBound).In(HelpGroup.Rain),
        Value(Setting.RBlend, "DISTANCE", RainfallHelp.RBlend).In(HelpGroup.Rain),
        Value(Setting.ClimateFactor, "X", RainfallHelp.ClimateFactor).In(HelpGroup.Rain),
        FitOptions.Fit().In(HelpGroup.Method),
        Value(Setting.MinYears, "N", FitHelp.MinYears(new Frequency.FitSettings().MinYears)).In(HelpGroup.Method),
        RainfallOptions.Method().In(HelpGroup.Method),
        Value(Setting.Durations, "LIST", RainfallHelp.Durations).In(HelpGroup.Method),
        ReturnPeriods().In(HelpGroup.Method),
        Value(Setting.Terrain, "RASTER", StudyHelp.Terrain).In(HelpGroup.Grid),
        Value(Setting.Background, "mexico|none", GridHelp.Background).In(HelpGroup.Grid),
        Value(Setting.MaxDistance, "DISTANCE", GridHelp.MaxDistance).In(HelpGroup.Grid),
        Value(Setting.CellSize, "SIZE", StudyHelp.CellSize).In(HelpGroup.Grid),
    ];

    private readonly SettingOption<string[]>[] lists =
    [
        Repeated(Setting.Where, "FIELD=VALUE", RainfallHelp.Where),
        Repeated(Setting.SignedBy, "TEXT", AtlasHelp.SignedBy),
        Repeated(Setting.Lines, "FILE", AtlasHelp.Lines),
        LeaveOut().In(HelpGroup.Rain),
    ];

    public static Command Create(Terminal terminal) => new StudyCommand().Build(terminal);

    private static void PrintSummary(StudyResult study, TimeSpan time, Terminal terminal)
    {
        Message PathOf(params string[] names) => Message.Verbatim(Path.Combine([study.Folder, .. names]));
        string again = ChoicesFile.CommandToRepeat(study.Folder);
        terminal.Print(StudyHelp.Wrote(study.Folder, time.TotalSeconds));
        terminal.PrintFacts([.. study.Decisions.Select(decision => (Decision.LabelOf(decision.Step), decision.Text))]);
        terminal.Out.WriteLine();
        terminal.PrintFacts(
            (AtlasSummary.Web, PathOf(StudyFiles.Atlas, AtlasFiles.Page)),
            (AtlasSummary.Pdf, PathOf(StudyFiles.Atlas, AtlasFiles.Pdf)),
            (Message.Verbatim("Word"), PathOf(StudyFiles.Report)),
            (Message.Verbatim("QGIS"), PathOf(StudyFiles.Maps, QgisProject.FileName)),
            (StudyHelp.Choices, StudyHelp.Repeat(Path.Combine(study.Folder, StudyFiles.Choices), again)));
        AtlasCommand.PrintChanges(Path.Combine(study.Folder, StudyFiles.Atlas), study.Changes, terminal);
    }

    private Verb Build(Terminal terminal)
    {
        var command = new Verb("study", StudyHelp.Summary, Example) { files, folder };
        command.AddAll([.. values, .. lists, threads, overwrite]);
        command.ListFirst(Setting.Out, Setting.Mask, Setting.Where, Setting.Catalogue, Setting.Areas, Setting.Agency);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private StudyChoices Choices(ParseResult parsed, Language? language)
    {
        var choices = StudyChoices.None.With(Setting.Files, parsed.GetRequiredValue(files)).With(Setting.Lang, language?.Code);
        choices = values.Aggregate(choices, (made, option) => made.With(option.Setting, parsed.GetValue(option)));
        return lists.Aggregate(choices, (made, option) => made.With(option.Setting, parsed.GetValue(option) ?? []));
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var clock = Stopwatch.StartNew();
        var request = new StudyRequest(Choices(parsed, terminal.Languages.Asked), parsed.GetValue(folder))
        {
            Threads = parsed.GetThreads(threads),
            Overwrite = parsed.GetValue(overwrite),
        };
        var study = StudyJob.Run(request, terminal.Context());
        terminal.PrintWarnings();
        PrintSummary(study, clock.Elapsed, terminal);
    }
}
