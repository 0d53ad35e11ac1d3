using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Frequency;
using IdfRaster.Frequency.Diagnostics;
using IdfRaster.Frequency.Regional;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Studies.Gauges;
using IdfRaster.Text;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class FitCommand
{
    private readonly Verb command = new(
        "fit", FitHelp.Summary, "idfraster fit estaciones/ --out estaciones.csv --plots graficas");

    private readonly Operand<string[]> paths = new("files", FitHelp.Files) { Arity = ArgumentArity.OneOrMore };
    private readonly SettingOption<string> output = Value(Setting.Out, "FILE", FitHelp.Out);
    private readonly SettingOption<string> catalogue = Value(Setting.Catalogue, "FILE", FitHelp.Catalogue);
    private readonly SettingOption<string> assumeCrs = AssumeCrs();
    private readonly SettingOption<string> columns = Columns();
    private readonly SettingOption<string> column = Value(Setting.Column, "NAME", FitHelp.Column);
    private readonly SettingOption<string> units = Units(FitHelp.Units);
    private readonly SettingOption<bool> candidates = Flag(Setting.Candidates, FitHelp.Candidates);
    private readonly SettingOption<string> maxima = Value(Setting.Maxima, "FILE", FitHelp.Maxima);
    private readonly SettingOption<string> slidingMaxima = Value(Setting.SlidingMaxima, "FILE", FitHelp.SlidingMaxima);
    private readonly SettingOption<string> plots = Value(Setting.Plots, "DIR", FitHelp.Plots);
    private readonly SettingOption<string> plotFormat = Value(Setting.PlotFormat, "png|svg", FitHelp.PlotFormat);
    private readonly SettingOption<string> threads = Threads();
    private readonly SettingOption<bool> overwrite = Overwrite();
    private readonly FitOptions options;

    private FitCommand()
    {
        command.Add(paths);
        command.AddAll(output, catalogue, assumeCrs, columns, column, units);
        options = new FitOptions(command);
        command.AddAll(candidates, maxima, slidingMaxima, plots, plotFormat, threads, overwrite);
        command.ListFirst(Setting.Out, Setting.Catalogue, Setting.ReturnPeriods, Setting.Plots);
    }

    public static Command Create(Terminal terminal)
    {
        var fit = new FitCommand();
        fit.command.SetAction(parsed => fit.Run(parsed, terminal));
        return fit.command;
    }

    private static Message Tally(FitResult result) =>
        Message.Join(result.Account, result.Skipped.Count == 0 ? null : FitSummary.Skipped(result.Skipped.Count));

    private FitSettings Settings(ParseResult parsed) =>
        options.Settings(parsed) with { FitsCandidates = parsed.GetValue(candidates) || parsed.GetValue(plots) is not null };

    private FitRequest Request(ParseResult parsed) => new(parsed.GetValue(paths)!, Settings(parsed))
    {
        Catalogue = parsed.GetValue(catalogue),
        AssumeCrs = parsed.GetValue(assumeCrs),
        Columns = parsed.GetValue(columns),
        Column = parsed.GetValue(column),
        Units = parsed.GetValue(units),
        WantsSlidingMaxima = parsed.GetValue(slidingMaxima) is not null,
        Threads = parsed.GetThreads(threads),
    };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var request = Request(parsed);
        using var files = new FitFiles
        {
            Stations = parsed.GetValue(output),
            Maxima = parsed.GetValue(maxima),
            SlidingMaxima = parsed.GetValue(slidingMaxima),
            Plots = parsed.GetValue(plots),
            PlotsAreSvg = Names.Choose(parsed.GetValue(plotFormat) ?? "png", plotFormat.Setting, [("png", false), ("svg", true)]),
            IsPooled = request.Settings.Pooling != Pooling.None,
            Overwrite = parsed.GetValue(overwrite),
            Warnings = terminal.Warnings,
        };
        var context = terminal.Context(files.Reserve);
        var result = FitJob.Run(request, context);
        var written = files.Write(result, terminal.Voice, terminal.Languages.OfPictures, context.Workers(request.Threads));

        terminal.PrintWarnings();
        if (files.Stations is null && result.Fits.Count > 0)
        {
            FitReport.Levels(result).Write(terminal.Out, terminal.Voice);
            if (parsed.GetValue(candidates))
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
}
