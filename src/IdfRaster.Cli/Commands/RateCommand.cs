using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Ratings;
using IdfRaster.Storms;
using IdfRaster.Studies.Storms;

namespace IdfRaster.Cli.Commands;

internal static class RateCommand
{
    private const string Example = "idfraster rate mexico --at 19.43,-99.13 --depth 62 --duration 45min";

    private static Message Summary => new(
        $"Give the return period of an observed storm.", $"Da el periodo de retorno de una tormenta observada.");

    public static Command Create(Terminal terminal) => new Verb("rate", Summary, Example)
    {
        Essentials = [Setting.At, Setting.Depth, Setting.Duration],
    }.Running(RatingSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var context = terminal.Context();
        var result = RatingJob.Run(new RatingRequest(choices) { At = SiteFinder.Of(choices, context) }, context);
        terminal.PrintWarnings();
        new RateReport(result, terminal.Voice).Write(choices.Get(Setting.Format) ?? PointFormat.Table, terminal.Out);
    }
}
