using System.Text;
using IdfRaster.Cli.Messages;
using IdfRaster.Gis.Sites;

namespace IdfRaster.Cli.Output;

/// <summary>
/// A run's link to its user: results to standard output; progress, warnings and errors to standard error.
/// </summary>
internal sealed class Terminal(
    TextWriter output, TextWriter error, bool interactive, Languages languages, CancellationToken cancellation)
    : IProgress<StageProgress>
{
    private const int BarWidth = 30;
    private const int LeastLabelWidth = 10;
    private const int MostBorderWarnings = 20;
    private const int MostReadings = 5;
    private const int OutputBuffer = 16_384;

    private readonly Lock gate = new();
    private readonly List<TableReading> unprintedReadings = [];
    private readonly HashSet<string> loggedStages = [];
    private int warningsPrinted;
    private (string Stage, long Percent) shown = ("", -1);
    private bool barIsOpen;

    /// <summary>Where results go.</summary>
    public TextWriter Out => output;

    /// <summary>Printed when the command ends, or earlier by <see cref="PrintWarnings"/>.</summary>
    public WarningLog Warnings { get; } = new(new Voice(Language.English, NameOf));

    /// <summary>The voice of everything that is printed, and of the notes in workbooks and text files.</summary>
    public Voice Voice { get; } = new(languages.OfMessages, NameOf);

    public Languages Languages => languages;

    /// <summary>Set by Ctrl-C.</summary>
    public CancellationToken Cancellation => cancellation;

    /// <summary>The command line calls a setting by its option.</summary>
    public static string NameOf(Setting setting) => setting.Stored;

    public static Terminal OfConsole(Languages languages, CancellationToken cancellation)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = utf8;
        }

        return new Terminal(
            new StreamWriter(Console.OpenStandardOutput(), utf8, OutputBuffer)
            {
                NewLine = "\n",
                AutoFlush = !Console.IsOutputRedirected,
            },
            new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true },
            !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            languages,
            cancellation);
    }

    /// <summary>What a job needs. Once it has opened its inputs, their warnings are shown.</summary>
    public JobContext Context() => new(Warnings, this, cancellation)
    {
        Voice = Voice,
        Note = Note,
        TableRead = unprintedReadings.Add,
        Notice = Notice,
        Opened = _ => PrintWarnings(),
    };

    /// <summary>Tells the user what was written.</summary>
    public void Announce(IReadOnlyList<string> files)
    {
        if (files.Count > 0)
        {
            output.Flush();
            Note(TerminalMessages.Wrote(files));
        }
    }

    /// <summary>Writes a line of the result.</summary>
    public void Print(Message line) => output.WriteLine(line.In(Voice));

    /// <summary>Writes a summary, with each value beside its label.</summary>
    public void PrintFacts(params IReadOnlyList<(Message Label, Message Value)> facts)
    {
        int width = facts.Select(fact => fact.Label.In(Voice).Length + 1).Append(LeastLabelWidth).Max();
        foreach (var (label, value) in facts)
        {
            output.WriteLine(label.In(Voice).PadRight(width) + value.In(Voice));
        }
    }

    /// <summary>Tells the user something that is no part of the result.</summary>
    public void Note(Message message)
    {
        lock (gate)
        {
            CloseBar();
            error.WriteLine(message.In(Voice));
        }
    }

    /// <summary>Shows the inputs' cautions, if they have any.</summary>
    private void Notice(Message? notice)
    {
        if (notice is not null)
        {
            Note(TerminalMessages.Notice(notice));
        }
    }

    public void Fail(Message message)
    {
        try
        {
            output.Flush();
        }
        catch (IOException)
        {
            // Standard output may be what failed.
        }

        PrintWarnings();
        Note(TerminalMessages.Error(message));
    }

    public void PrintWarnings()
    {
        PrintReadings();
        var fresh = Warnings.All.Skip(warningsPrinted).ToList();
        warningsPrinted += fresh.Count;

        // A table of sites may have thousands near a border, and they must not bury the other warnings.
        var unprinted = fresh.Where(warning => warning.Code == BorderWarnings.Code).Skip(MostBorderWarnings).ToHashSet();
        foreach (var warning in fresh.Where(warning => !unprinted.Contains(warning)))
        {
            Note(TerminalMessages.Warning(warning.Text));
        }

        if (unprinted.Count > 0)
        {
            Note(TerminalMessages.Warning(RepeatMessages.MoreNearZoneBorder(unprinted.Count)));
        }
    }

    /// <summary>Prints a job's own account of its warnings, in place of them.</summary>
    public void PrintWarningsAs(IEnumerable<Message> cautions)
    {
        warningsPrinted = Warnings.All.Count;
        PrintReadings();
        foreach (var caution in cautions)
        {
            Note(TerminalMessages.Warning(caution));
        }
    }

    /// <summary>Draws a bar on a terminal. A log gets one line for each step, as it begins.</summary>
    public void Report(StageProgress value)
    {
        string stage = value.Stage.In(Voice);
        lock (gate)
        {
            if (interactive)
            {
                DrawBar(stage, value.Total <= 0 ? 100 : Math.Clamp(100 * value.Done / value.Total, 0, 100));
            }
            else if (loggedStages.Add(stage))
            {
                error.WriteLine($"{stage}...");
            }
        }
    }

    private void DrawBar(string stage, long percent)
    {
        if (stage != shown.Stage)
        {
            CloseBar();
        }
        else if (percent <= shown.Percent)
        {
            return;
        }

        shown = (stage, percent);
        error.Write($"\r{stage,-24} [{new string('#', (int)(percent * BarWidth / 100)),-BarWidth}] {percent,3} %");
        barIsOpen = true;
        if (percent == 100)
        {
            CloseBar();
        }
    }

    private void PrintReadings()
    {
        var layouts = unprintedReadings.OrderBy(reading => reading.Source, StringComparer.Ordinal)
            .GroupBy(reading => reading.Layout).OrderByDescending(alike => alike.Count()).ToList();
        foreach (var alike in layouts.Take(MostReadings))
        {
            Note(TableReading.Summarize([.. alike]));
        }

        if (layouts.Count > MostReadings)
        {
            Note(RepeatMessages.MoreTables(layouts.Skip(MostReadings).Sum(alike => alike.Count())));
        }

        unprintedReadings.Clear();
    }

    private void CloseBar()
    {
        if (barIsOpen)
        {
            error.WriteLine();
            barIsOpen = false;
        }
    }
}
