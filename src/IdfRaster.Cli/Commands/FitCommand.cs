using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Frequency;
using IdfRaster.Frequency.Diagnostics;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Studies.Gauges;
using IdfRaster.Studies.Jobs.Files;

namespace IdfRaster.Cli.Commands;

internal static class FitCommand
{
    private const string Example = "idfraster fit estaciones/ --out estaciones.csv --plots graficas";

    private static Message Summary => new(
        $"Screen rain gauge records, and fit their annual maxima to give 24-hour depths by return period.",
        $"Depura los registros de las estaciones y ajusta sus máximos anuales, para obtener láminas de 24 horas por periodo "
        + $"de retorno.");

    public static Command Create(Terminal terminal) => new Verb("fit", Summary, Example)
    {
        Essentials = [Setting.Out, Setting.Catalogue, Setting.ReturnPeriods, Setting.Plots],
    }.Running(FitFileSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var (result, written) = FitFilesJob.Run(new FitRequest(choices), terminal.Context());
        terminal.PrintWarnings();
        if (!choices.Has(Setting.Out) && result.Fits.Count > 0)
        {
            FitReport.Levels(result).Write(terminal.Out, terminal.Voice);
            if (choices.Get(Setting.Candidates))
            {
                terminal.Out.WriteLine();
                FitReport.Candidates(result).Write(terminal.Out, terminal.Voice);
            }

            terminal.Out.Flush();
        }

        if (Verdicts.OfNetwork(result.Fits) is { } verdicts)
        {
            terminal.Note(verdicts);
        }

        if (result.Fits.Count > 0)
        {
            terminal.Note(ProvenanceMessages.DailyFactor(result.Factors));
        }

        terminal.Note(Message.Join(Tally(result), written.Count > 0 ? TerminalMessages.Wrote(written) : null));
    }

    private static Message Tally(FitResult result) =>
        Message.Join(result.Account, result.Skipped.Count == 0 ? null : FitSummary.Skipped(result.Skipped.Count));
}
