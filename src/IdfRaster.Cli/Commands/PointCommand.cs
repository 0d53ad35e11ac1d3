using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Studies.Jobs.Files;

namespace IdfRaster.Cli.Commands;

internal static class PointCommand
{
    private const string Example =
        "idfraster point mexico --at 19.43,-99.13\n"
        + "  idfraster point mexico --basin cuenca.shp --out cuenca.xlsx";

    private static Message Summary => new(
        $"Give depths and intensities for one place, a basin or a table of sites.",
        $"Da las láminas e intensidades de un sitio, una cuenca o una tabla de sitios.");

    public static Command Create(Terminal terminal) => new Verb("point", Summary, Example)
    {
        Essentials =
            [Setting.At, Setting.Basin, Setting.Sites, Setting.Durations, Setting.ReturnPeriods, Setting.Out, Setting.Plot],
    }.Running(PointSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var (_, report, format, files) = PointFilesJob.Run(new PointRequest(choices), terminal.Context());
        var file = files[Setting.Out];
        terminal.PrintWarnings();
        if (file is null)
        {
            report.Write(format, terminal.Out);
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

        terminal.Announce(files.Names);
    }
}
