using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Jobs.Summaries;
using IdfRaster.Studies.Jobs.Files;

namespace IdfRaster.Cli.Commands;

internal static class ZonesCommand
{
    private const string Example = "idfraster zones jalisco --polygons municipios.shp --id CVEGEO --out municipios.xlsx";

    private static Message Summary => new(
        $"Give the minimum, mean and maximum of each map in each municipality or basin.",
        $"Da el mínimo, la media y el máximo de cada mapa en cada municipio o cuenca.");

    public static Command Create(Terminal terminal) => new Verb("zones", Summary, Example)
    {
        Essentials = [Setting.Polygons, Setting.Id, Setting.State, Setting.Out],
    }.Running(AreaSummarySettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var (report, files) = ZoneFilesJob.Run(new AreaSummaryRequest(choices), terminal.Context());
        terminal.PrintWarnings();
        if (!choices.Has(Setting.Out))
        {
            report.WriteCsv(terminal.Out);
        }

        terminal.Announce(files.Names);
    }
}
