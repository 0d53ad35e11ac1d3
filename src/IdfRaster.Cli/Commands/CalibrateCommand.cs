using System.CommandLine;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Frequency;
using IdfRaster.Gis.Jobs.Calibrating;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Accuracy;

namespace IdfRaster.Cli.Commands;

internal static class CalibrateCommand
{
    private const string Example = "idfraster calibrate maximos.csv --out coeficientes.csv";

    private static Message Summary => new(
        $"Fit Chen's coefficients to your own recording gauges.",
        $"Calibra los coeficientes de Chen con los pluviógrafos que usted tenga.");

    private static Message HowToUse => new(
        $"Give it to {Setting.Coefficients}. The default method takes only its b; {Setting.Method.With("chen")} takes a, b "
        + $"and c.",
        $"Use este archivo con {Setting.Coefficients}. El método por omisión solo toma el coeficiente b; "
        + $"{Setting.Method.With("chen")} toma a, b y c.");

    public static Command Create(Terminal terminal) => new Verb("calibrate", Summary, Example)
    {
        Essentials = [Setting.Out, Setting.MinYears, Setting.MinGauges],
    }.Running(CalibrateSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var files = new ResultFiles(choices, (Setting.Out, ResultTable.CheckFormat));
        var result = CalibrateJob.Run(new CalibrateRequest(choices), files.Guarding(terminal.Context()));
        terminal.PrintWarnings();
        CalibrationReport.Write(result, terminal.Out, terminal.Voice);
        if (files[Setting.Out] is { } table)
        {
            CalibrationReport.Coefficients(result).Save(table, terminal.Voice);
            terminal.Announce(files.Names);
            terminal.Note(HowToUse);
        }
    }
}
