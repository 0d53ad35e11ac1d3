using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Runtime.InteropServices;
using IdfRaster.Cli.Commands;
using IdfRaster.Cli.Help;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Disk;

namespace IdfRaster.Cli;

internal static class Program
{
    private static readonly OrderedDictionary<string, Func<Terminal, Command>> Commands = new()
    {
        ["app"] = AppCommand.Create,
        ["study"] = StudyCommand.Create,
        ["maps"] = MapsCommand.Create,
        ["point"] = PointCommand.Create,
        ["report"] = ReportCommand.Create,
        ["fit"] = FitCommand.Create,
        ["grid"] = GridCommand.Create,
        ["atlas"] = AtlasCommand.Create,
        ["contours"] = ContoursCommand.Create,
        ["zones"] = ZonesCommand.Create,
        ["storm"] = StormCommand.Create,
        ["rate"] = RateCommand.Create,
        ["compare"] = CompareCommand.Create,
        ["calibrate"] = CalibrateCommand.Create,
        ["flows"] = FlowsCommand.Create,
        ["inspect"] = InspectCommand.Create,
        ["doctor"] = DoctorCommand.Create,
    };

    public static int Main(string[] args)
    {
        using var interrupt = new CancellationTokenSource();

        // The first signal lets the run clear up. A second one ends it at once, which is safe too.
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        }

        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        return Run(args, Terminal.OfConsole(Languages.Of(args, Environment.GetEnvironmentVariable), interrupt.Token));
    }

    /// <summary>Runs a command line. Returns 0 for success, 1 for a failure and 2 for wrong usage or input.</summary>
    internal static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var parsed = Parse(HelpWords.AsOption(args), terminal);
            int exitCode = parsed.Invoke(new() { EnableDefaultExceptionHandler = false, Output = terminal.Out });
            terminal.Out.Flush();
            return exitCode;
        }
        catch (Exception error)
        {
            var (exitCode, message) = Describe(error);
            terminal.Fail(message);
            return exitCode;
        }
        finally
        {
            terminal.PrintWarnings();
        }
    }

    /// <exception cref="InputException">The command line is wrong.</exception>
    private static ParseResult Parse(string[] words, Terminal terminal)
    {
        if (Slips.Find(words) is { } slip)
        {
            throw new InputException(slip);
        }

        var lang = new SettingOption(Setting.Lang) { Recursive = true };
        var root = new Verb("idfraster", UsageMessages.Program, "idfraster maps mexico --where name=Jalisco --out jalisco")
        {
            lang,
            new HelpOption { Action = new HelpPage(terminal) },
            new HelpOption(HelpPage.All) { Action = new HelpPage(terminal) },
            new VersionOption(),
        };

        // Building every command would delay the one that is named.
        string first = words.FirstOrDefault("");
        foreach (string name in Commands.Keys.Where(name => name == first || !Commands.ContainsKey(first)))
        {
            root.Add(Commands[name](terminal));
        }

        UsageErrors.RefuseOptionsAsArguments(root);
        var parsed = root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            throw new InputException(UsageErrors.Explain(parsed));
        }

        // The terminal has its language already. This only refuses one that it could not take.
        if (parsed.Action is not HelpPage)
        {
            Choices.None.With(Setting.Lang, lang.TextsIn(parsed));
        }

        return parsed;
    }

    private static (int ExitCode, Message Message) Describe(Exception error) => error switch
    {
        AggregateException several => several.InnerExceptions.Select(Describe).MaxBy(failure => failure.ExitCode),
        TypeInitializationException { InnerException: { } cause } => Describe(cause),
        InputException refusal => (2, refusal.Text),
        OperationCanceledException => (1, TerminalMessages.Stopped),
        _ when SystemFailure.Is(error) => (1, SystemFailure.Describe(error)),
        OutOfMemoryException => (1, TerminalMessages.OutOfMemory),
        _ when Environment.GetEnvironmentVariable("IDFRASTER_DEBUG") is not null => (1, Message.Verbatim(error.ToString())),
        _ => (1, TerminalMessages.OwnFault(error.GetType().Name, SystemFailure.WordsOf(error))),
    };
}
