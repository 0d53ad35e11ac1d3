using System.Text.RegularExpressions;

namespace IdfRaster.Text;

/// <summary>Words of a command that is printed to be typed or pasted, as the system's usual shell takes them.</summary>
internal static partial class ShellText
{
    public static string Quote(string word) => Quote(word, OperatingSystem.IsWindows());

    public static string Quote(string word, bool forWindows)
    {
        if (Plain().IsMatch(forWindows ? word.Replace('\\', '/') : word))
        {
            return word;
        }

        // On Windows, a backslash escapes only before a quotation mark.
        return forWindows
            ? $"\"{BeforeQuote().Replace(word, "$0$0").Replace("\"", "\\\"", StringComparison.Ordinal)}\""
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }

    /// <summary>A path that begins as an option does is led from the working folder.</summary>
    public static string QuotePath(string path) => Quote(path is ['-', ..] ? "./" + path : path);

    /// <summary>Words that belong together. Plain ones get the double quotes that every shell takes.</summary>
    public static string QuotePhrase(IEnumerable<string> words)
    {
        string phrase = string.Join(' ', words);
        return phrase.Split([' ', '=', ','], StringSplitOptions.RemoveEmptyEntries).All(Plain().IsMatch)
            ? $"\"{phrase}\""
            : Quote(phrase);
    }

    [GeneratedRegex(@"\A[\w/.:-]+\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"\\+(?=""|\z)")]
    private static partial Regex BeforeQuote();
}
