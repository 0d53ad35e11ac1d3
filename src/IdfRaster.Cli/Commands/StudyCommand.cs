using System.CommandLine;
using System.Diagnostics;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Frequency;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Studies.Packages;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Cli.Commands;

internal static class StudyCommand
{
    private const string Example = "idfraster study estaciones/ --mask mexico --where name=Sonora --out sonora";

    private static Message Summary => new(
        $"From gauges or isohyets to maps, a QGIS project, an atlas and a report, with our best choices.",
        $"De estaciones o isoyetas a mapas, proyecto de QGIS, atlas y memoria de cálculo, con las mejores opciones.");

    public static Command Create(Terminal terminal) => new Verb("study", Summary, Example)
    {
        Essentials =
        [
            Setting.Out, Setting.Mask, Setting.Where, Setting.Catalogue, Setting.Durations, Setting.Areas, Setting.Agency,
            Setting.Package,
        ],
    }.Running(StudySettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var clock = Stopwatch.StartNew();

        // Its warnings wait for the end, where it knows which of them bear on the area.
        var context = terminal.Context() with { Opened = _ => { } };
        var study = StudyJob.Run(new StudyRequest(choices), context);
        terminal.PrintWarningsAs(study.Cautions);
        PrintSummary(study, clock.Elapsed, terminal);
    }

    private static void PrintSummary(StudyResult study, TimeSpan time, Terminal terminal)
    {
        Message PathOf(params string[] names) => Message.Verbatim(Path.Combine([study.Folder, .. names]));
        string again = ChoicesFile.CommandToRepeat(study.Folder);
        terminal.Print(StudySummary.Wrote(study.Folder, time.TotalSeconds));
        terminal.PrintFacts([.. study.Decisions.Select(decision => (Decision.LabelOf(decision.Step), decision.Text))]);
        terminal.Out.WriteLine();
        new FindingsSummary(study, terminal).Print();
        terminal.PrintFacts(
            (AtlasSummary.Web, PathOf(StudyFiles.Atlas, AtlasFiles.Page)),
            (AtlasSummary.Pdf, PathOf(StudyFiles.Atlas, AtlasFiles.Pdf)),
            (Message.Verbatim("Word"), PathOf(StudyFiles.Report)),
            (Message.Verbatim("QGIS"), PathOf(StudyFiles.Maps, QgisProject.FileName)),
            (StudySummary.Choices, StudySummary.Repeat(Path.Combine(study.Folder, StudyFiles.Choices), again)));
        AtlasCommand.PrintChanges(Path.Combine(study.Folder, StudyFiles.Atlas), study.Changes, terminal);
    }
}
