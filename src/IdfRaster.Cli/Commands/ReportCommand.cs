using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Areas;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Report;

namespace IdfRaster.Cli.Commands;

internal static class ReportCommand
{
    private const string Example = "idfraster report mexico --at 19.43,-99.13 --out memoria.docx";

    private static Message Summary => new(
        $"Write the calculation report of a site or a basin, as a Word document.",
        $"Escribe la memoria de cálculo de un sitio o una cuenca, como documento de Word.");

    public static Command Create(Terminal terminal) => new Verb("report", Summary, Example)
    {
        Essentials = [Setting.At, Setting.Basin, Setting.Out, Setting.Project, Setting.Author, Setting.Agency, Setting.Date],
    }.Running(ReportSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var context = terminal.Context();
        var result = ReportJob.Run(new ReportRequest(choices) { At = SiteFinder.Of(choices, context) }, context);
        terminal.PrintWarnings();
        terminal.Announce([result.Path]);
    }
}
