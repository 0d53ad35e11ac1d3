using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Grids;

namespace IdfRaster.Cli.Commands;

internal static class GridCommand
{
    private const string Example =
        "idfraster grid estaciones.csv --mask estado.shp --out mallas\n"
        + "  idfraster grid 10=isoyetas_10.shp 100=isoyetas_100.shp --out mallas";

    private static Message Summary => new(
        $"Turn a station table or isohyets into grids of 24-hour depth, with a region that 'maps' reads.",
        $"Convierte una tabla de estaciones o isoyetas en mallas de lámina de 24 horas, con una región lista para 'maps'.");

    public static Command Create(Terminal terminal) => new Verb("grid", Summary, Example)
    {
        Essentials = [Setting.Out, Setting.Mask, Setting.Where],
    }.Running(GridSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var result = GridJob.Run(new GridRequest(choices), terminal.Context());
        terminal.PrintWarnings();
        GridSummary.Print(result, terminal);
    }
}
