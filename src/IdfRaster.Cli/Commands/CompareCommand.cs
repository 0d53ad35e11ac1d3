using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Comparing;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Accuracy;
using IdfRaster.Studies.Charts;

namespace IdfRaster.Cli.Commands;

internal static class CompareCommand
{
    private const string Example = "idfraster compare --observed pluviografos.csv --method all --plot errores.png";

    private static Message Summary => new(
        $"Set estimated depths against observed ones, for one method or all.",
        $"Compara las láminas estimadas con las observadas, para un método o para todos.");

    public static Command Create(Terminal terminal) => new Verb("compare", Summary, Example)
    {
        Essentials = [Setting.Observed, Setting.Method, Setting.Out, Setting.Plot],
    }.Running(CompareSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var files = new ResultFiles(
            choices,
            (Setting.Out, ResultTable.CheckFormat),
            (Setting.Details, ResultTable.CheckFormat),
            (Setting.Plot, Chart.CheckName));
        var request = new CompareRequest(choices) { At = SiteFinder.Of(choices, terminal.Context()) };
        var result = CompareJob.Run(request, files.Guarding(terminal.Context()));
        terminal.PrintWarnings();
        var tables = new ComparisonTables(result, terminal.Warnings.All);
        if (choices.Get(Setting.AsCsv))
        {
            tables.Means().WriteCsv(terminal.Out);
        }
        else
        {
            ComparisonReport.Write(result, terminal.Out, terminal.Voice);
        }

        if (files[Setting.Details] is { } details)
        {
            tables.Details(terminal.Cancellation).Save(details, terminal.Voice);
        }

        if (files[Setting.Out] is { } means)
        {
            tables.Means().Save(means, terminal.Voice);
        }

        if (files[Setting.Plot] is { } plot)
        {
            new ComparisonPlot(result, request.Language).Save(plot);
        }

        terminal.Announce(files.Names);
    }
}
