using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using IdfRaster.Text;

namespace IdfRaster.Cli;

/// <summary>Help pages and usage errors, alike for all commands.</summary>
internal static class Usage
{
    public static Command Root(string description, IEnumerable<Command> commands)
    {
        var help = new HelpOption();
        help.Action = new HelpWithExample((HelpAction)help.Action!);
        var root = new Verb("idfraster", description, "idfraster maps mexico --where name=Jalisco --out jalisco")
        {
            help,
            new VersionOption(),
        };
        foreach (var command in commands)
        {
            root.Add(command);
        }

        return root;
    }

    /// <summary>What is wrong with a command line, and where to read more.</summary>
    public static string Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        string path = string.Join(' ', Lineage(command));
        string? unknown = parsed.UnmatchedTokens.Concat(parsed.Tokens.Select(token => token.Value).Where(IsOptionLike))
            .Where(word => parsed.UnmatchedTokens.Contains(word) || command.Options.All(option => option.Name != word))
            .OrderBy(word => !IsOptionLike(word))
            .FirstOrDefault();
        var known = command.Options.Select(option => option.Name).Concat(command.Subcommands.Select(verb => verb.Name));
        string problem = unknown is null
            ? string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct())
            : $"'{unknown}' is not something that '{path}' takes.{Names.Suggest(unknown, known)}";
        return $"{problem} See '{path} --help'.";
    }

    private static bool IsOptionLike(string word) => word.StartsWith("--", StringComparison.Ordinal);

    private static IEnumerable<string> Lineage(Command command) =>
        command.Parents.OfType<Command>().SelectMany(Lineage).Append(command.Name);

    private sealed class HelpWithExample(HelpAction help) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int exitCode = help.Invoke(parseResult);
            var verb = (Verb)parseResult.CommandResult.Command;
            parseResult.InvocationConfiguration.Output.WriteLine($"Example:\n  {verb.Example}");
            return exitCode;
        }
    }
}
