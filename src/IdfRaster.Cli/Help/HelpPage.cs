using System.CommandLine;
using System.CommandLine.Invocation;
using System.Text.RegularExpressions;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;

namespace IdfRaster.Cli.Help;

/// <summary>A command's help, in the reader's language: the options of a first run, and the rest on request.</summary>
internal sealed partial class HelpPage(Terminal terminal) : SynchronousCommandLineAction
{
    /// <summary>The option that asks for every option.</summary>
    public const string All = "--help-all";

    private const int Width = 100;
    private const int MostNameWidth = 30;

    public override bool ClearsParseErrors => true;

    /// <summary>The words that lead to a command, such as <c>idfraster flows estimate</c>.</summary>
    public static string PathOf(Command command) => command.Parents.OfType<Command>().FirstOrDefault() is { } parent
        ? $"{PathOf(parent)} {command.Name}"
        : command.Name;

    /// <summary>An argument's name as the reader sees it, such as <c>ARCHIVO</c>.</summary>
    public static Message NameOf(Argument argument) => Placeholder(argument.Name.ToUpperInvariant());

    public override int Invoke(ParseResult parseResult)
    {
        var verb = (Verb)parseResult.CommandResult.Command;
        bool showsAll = verb.Essentials.Length == 0 || parseResult.Tokens.Any(token => token.Value == All);
        var sections = Sections(verb, showsAll).Where(section => section.Entries.Count > 0).ToList();
        int nameWidth = sections.SelectMany(section => section.Entries).Max(entry => Text(entry.Name).Length);
        WriteWrapped("", Text(verb.Summary));
        WriteHeading(UsageMessages.Usage);
        terminal.Out.WriteLine($"  {Text(Synopsis(verb))}");
        foreach (var (heading, entries) in sections)
        {
            WriteHeading(heading);
            entries.ForEach(entry => WriteEntry(entry, Math.Min(nameWidth, MostNameWidth)));
        }

        if (!verb.Parents.Any())
        {
            terminal.Out.WriteLine();
            terminal.Print(UsageMessages.MoreHelp);
        }

        WriteHeading(UsageMessages.Example);
        terminal.Out.WriteLine($"  {verb.Example}");
        return 0;
    }

    private static IEnumerable<(Message Heading, List<Entry> Entries)> Sections(Verb verb, bool showsAll)
    {
        yield return (UsageMessages.Commands,
            [.. verb.Subcommands.Cast<Verb>().Select(below => new Entry(Message.Verbatim(below.Name), below.Summary))]);
        yield return (UsageMessages.Arguments,
            [.. verb.Arguments.Select(argument => new Entry(NameOf(argument), ((Operand)argument).Setting.Help!()))]);
        var essentials = verb.Essentials.Select(
            setting => verb.Options.Single(option => option.Name == Terminal.NameOf(setting)));
        yield return (UsageMessages.FirstOptions, [.. essentials.Select(EntryOf)]);

        var inherited = verb.Parents.OfType<Command>().SelectMany(Lineage).SelectMany(parent => parent.Options);
        var others = showsAll ? verb.Options.Except(essentials) : [];
        var groups = others.Concat(inherited.Where(option => option.Recursive))
            .ToLookup(option => (option as SettingOption)?.Setting.Group ?? HelpGroup.General);
        foreach (var group in Enum.GetValues<HelpGroup>())
        {
            yield return (HeadingOf(group, verb), [.. groups[group].Select(EntryOf)]);
        }
    }

    private static IEnumerable<Command> Lineage(Command command) =>
        command.Parents.OfType<Command>().SelectMany(Lineage).Append(command);

    private static Message HeadingOf(HelpGroup group, Verb verb) => group switch
    {
        HelpGroup.Own when verb.Essentials.Length == 0 => UsageMessages.Options,
        HelpGroup.Own => UsageMessages.MoreOptions,
        HelpGroup.Rain => UsageMessages.RainOptions,
        HelpGroup.Method => UsageMessages.MethodOptions,
        HelpGroup.Grid => UsageMessages.GridOptions,
        _ => UsageMessages.GeneralOptions,
    };

    private static Entry EntryOf(Option option)
    {
        if (option is not SettingOption { Setting: var setting })
        {
            return option switch
            {
                VersionOption => new Entry(Message.Verbatim(option.Name), UsageMessages.Version),
                { Name: All } => new Entry(Message.Verbatim(All), UsageMessages.HelpAll),
                _ => new Entry(Message.Verbatim("-h, --help"), UsageMessages.Help),
            };
        }

        var value = setting.Kind.Arity == Arity.Flag ? null : Placeholder(setting.Placeholder);
        return new Entry(
            Message.Join(Message.Verbatim(option.Name), value),
            Message.Join(setting.Help!(), option.Required ? UsageMessages.Required : null));
    }

    private static Message Synopsis(Verb verb)
    {
        var operands = verb.Arguments.Select(argument =>
        {
            var name =
                Message.Join("", [NameOf(argument), Message.Verbatim(argument.Arity.MaximumNumberOfValues > 1 ? "..." : "")]);
            return argument.Arity.MinimumNumberOfValues == 0 ? UsageMessages.Optional(name) : name;
        });
        var required = verb.Options.Where(option => option.Required).Select(option => EntryOf(option).Name);
        return Message.Join(
        [
            Message.Verbatim(PathOf(verb)),
            verb.Subcommands.Count > 0 ? Placeholders.Command : null,
            .. operands,
            .. required,
            UsageMessages.Optional(Placeholders.Options),
        ]);
    }

    /// <summary>Words in capitals stand for what the user writes, and are translated. Choices are typed as they are.</summary>
    private static Message Placeholder(string text) => Message.Join("", Capitals().Split(text).Select(word => word switch
    {
        "FILE" => Placeholders.File,
        "DIR" => Placeholders.Folder,
        "MAPS" => Placeholders.Maps,
        "LAYER" => Placeholders.Layer,
        "REGION" => Placeholders.Region,
        "RASTER" => Placeholders.Raster,
        "NAME" => Placeholders.Name,
        "LIST" => Placeholders.List,
        "FIELD" => Placeholders.Field,
        "VALUE" => Placeholders.Value,
        "DISTANCE" => Placeholders.Distance,
        "TEXT" => Placeholders.Text,
        "SIZE" => Placeholders.Size,
        "PERCENT" => Placeholders.Percent,
        "DEGREES" => Placeholders.Degrees,
        "TIME" => Placeholders.Time,
        "MONTH" => Placeholders.Month,
        "KEY" => Placeholders.Key,
        "YEAR" => Placeholders.Year,
        "W" => Placeholders.West,
        _ => Message.Verbatim(word),
    }));

    [GeneratedRegex("([A-Z_]+)")]
    private static partial Regex Capitals();

    private string Text(Message message) => message.In(terminal.Voice);

    private void WriteHeading(Message heading)
    {
        terminal.Out.WriteLine();
        terminal.Print(heading);
    }

    private void WriteEntry(Entry entry, int nameWidth)
    {
        string name = Text(entry.Name);
        if (name.Length > nameWidth)
        {
            terminal.Out.WriteLine($"  {name}");
            name = "";
        }

        WriteWrapped($"  {name.PadRight(nameWidth)}  ", Text(entry.Help));
    }

    /// <summary>Writes text after a lead, and indents its further lines as far.</summary>
    private void WriteWrapped(string lead, string text)
    {
        var lines = IdfRaster.Text.WordWrap.Lines(text, _ => Width - lead.Length);
        terminal.Out.WriteLine((lead + string.Join(terminal.Out.NewLine + new string(' ', lead.Length), lines)).TrimEnd());
    }

    private sealed record Entry(Message Name, Message Help);
}
