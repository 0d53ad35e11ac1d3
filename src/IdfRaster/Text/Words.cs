using System.Text.RegularExpressions;

namespace IdfRaster.Text;

/// <summary>Cuts headings into words, so that case, accents, punctuation and CamelCase do not matter.</summary>
internal static partial class Words
{
    private static readonly HashSet<string> Fillers = ["de", "del", "la", "el", "en", "of", "the", "da", "do", "em"];

    /// <summary>The text without case, accents, spaces or punctuation: <c>Duración (min)</c> is <c>duracionmin</c>.</summary>
    public static string Key(string text) => Punctuation().Replace(Names.Fold(text), "");

    /// <summary>The words in lower case with a space between them: <c>DailyRain_24h</c> is <c>daily rain 24h</c>.</summary>
    public static string Spaced(string text) => Punctuation().Replace(Names.Fold(Hump().Replace(text, " ")), " ").Trim();

    /// <summary>The words that carry meaning.</summary>
    public static string[] Of(string text) =>
        [.. Spaced(text).Split(' ', StringSplitOptions.RemoveEmptyEntries).Where(word => !Fillers.Contains(word))];

    public static string OutsideBrackets(string text) => Brackets().Replace(text, " ").Trim();

    public static IEnumerable<string> InBrackets(string text) =>
        Brackets().Matches(text).Select(brackets => brackets.Groups["inside"].Value);

    [GeneratedRegex(@"[^\p{L}\p{N}%]+")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Hump();

    [GeneratedRegex(@"[(\[](?<inside>[^)\]]*)[)\]]")]
    private static partial Regex Brackets();
}
