using System.CommandLine;
using System.CommandLine.Parsing;
using IdfRaster.Cli.Messages;
using IdfRaster.Text;

namespace IdfRaster.Cli.Help;

/// <summary>
/// Says what is wrong with a command line that does not parse. The parser's own sentences are English and name no remedy, so
/// the cause is worked out from what it parsed.
/// </summary>
internal static class UsageErrors
{
    /// <summary>The cause, and where to read more.</summary>
    public static Message Explain(ParseResult parsed)
    {
        string path = HelpPage.PathOf(parsed.CommandResult.Command);
        var cause = Unknown(parsed, path) ?? Misused(parsed) ?? Missing(parsed) ?? UsageMessages.NotUnderstood;
        return Message.Join(cause, UsageMessages.SeeHelp(path));
    }

    /// <summary>The parser would take a mistyped option for a file's name.</summary>
    public static void RefuseOptionsAsArguments(Command command)
    {
        foreach (var argument in command.Arguments)
        {
            argument.Validators.Add(result =>
            {
                if (result.Tokens.Any(token => IsOptionLike(token.Value)))
                {
                    result.AddError(nameof(RefuseOptionsAsArguments));
                }
            });
        }

        foreach (var below in command.Subcommands)
        {
            RefuseOptionsAsArguments(below);
        }
    }

    private static bool IsOptionLike(string word) => word.StartsWith("--", StringComparison.Ordinal);

    private static Message? Unknown(ParseResult parsed, string path)
    {
        var command = parsed.CommandResult.Command;
        var tokens = parsed.Tokens.ToList();
        bool IsUnknown(Token token) => token.Type == TokenType.Argument
            && (parsed.UnmatchedTokens.Contains(token.Value)
                || (IsOptionLike(token.Value) && command.Options.All(option => option.Name != token.Value)));

        int index = tokens.FindIndex(IsUnknown);
        if (index < 0)
        {
            return null;
        }

        string word = tokens[index].Value;
        return Message.Join(UsageMessages.NotTaken(word, path), Suggest(word, command) ?? SplitValue(tokens, index));
    }

    private static Message? Suggest(string word, Command command)
    {
        string[] known =
            [.. command.Options.Select(option => option.Name), "--lang", "--help", HelpPage.All,
                .. command.Subcommands.Select(below => below.Name)];
        string typed = word.Split('=')[0];
        var meant = SpanishWords.Meanings(typed).ToList();
        if (meant.Count == 0)
        {
            // Dashes would count as likeness, and make every short option resemble another.
            var candidates = known.Where(name => IsOptionLike(name) == typed.StartsWith('-'));
            string? nearest = Names.Nearest(typed.TrimStart('-'), candidates.Select(name => name.TrimStart('-')));
            meant = nearest is null ? [] : [nearest];
        }

        string? suggestion = meant
            .SelectMany(name => typed.StartsWith('-') ? ["--" + name] : new[] { name, "--" + name })
            .FirstOrDefault(known.Contains);
        return suggestion is null ? null : ValueMessages.DidYouMean(suggestion);
    }

    /// <summary>A stray word right after an option's value is most likely the rest of that value.</summary>
    private static Message? SplitValue(List<Token> tokens, int stray)
    {
        int option = tokens.FindLastIndex(stray, token => token.Type != TokenType.Argument);
        if (tokens[stray].Value.StartsWith('-') || option < 0 || option == stray - 1 || tokens[option].Type != TokenType.Option)
        {
            return null;
        }

        var words = tokens.Skip(option + 1).TakeWhile(token => token.Type == TokenType.Argument && !IsOptionLike(token.Value));
        return UsageMessages.QuoteIt($"{tokens[option].Value} {ShellText.QuotePhrase(words.Select(token => token.Value))}");
    }

    private static Message? Misused(ParseResult parsed)
    {
        var results = parsed.CommandResult.Children.Concat(parsed.RootCommandResult.Children).OfType<OptionResult>();
        foreach (var result in results.Where(result => !result.Implicit))
        {
            var arity = result.Option.Arity;
            if (result.Tokens.Count < arity.MinimumNumberOfValues
                || result.IdentifierTokenCount > Math.Max(1, result.Tokens.Count))
            {
                return UsageMessages.NeedsValue(result.Option.Name);
            }

            if (result.Tokens.Count > arity.MaximumNumberOfValues)
            {
                return UsageMessages.GivenTwice(result.Option.Name);
            }
        }

        return null;
    }

    private static Message? Missing(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0)
        {
            return UsageMessages.NeedsCommand(command.Subcommands.Select(below => below.Name));
        }

        var operands = command.Arguments
            .Where(argument => argument.Arity.MinimumNumberOfValues > (parsed.GetResult(argument)?.Tokens.Count ?? 0));
        var options = command.Options.Where(option => option.Required && parsed.GetResult(option) is null or { Implicit: true });
        Message[] missing = [.. operands.Select(HelpPage.NameOf), .. options.Select(option => Message.Verbatim(option.Name))];
        return missing.Length == 0 ? null : UsageMessages.Missing(missing.Length, missing);
    }
}
