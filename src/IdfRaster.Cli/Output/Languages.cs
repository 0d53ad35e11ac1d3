using IdfRaster.Text;

namespace IdfRaster.Cli.Output;

/// <summary>The languages of one run.</summary>
/// <param name="Asked">What <c>--lang</c> says, if it was given.</param>
/// <param name="OfMessages">That of everything printed.</param>
internal sealed record Languages(Language? Asked, Language OfMessages)
{
    private static readonly string[] LocaleVariables = ["LC_ALL", "LC_MESSAGES", "LANG"];

    /// <summary>
    /// Follows <c>--lang</c>, then IDFRASTER_LANG, then the system. The command line is not parsed yet, since its errors need
    /// a language too.
    /// </summary>
    public static Languages Of(IReadOnlyList<string> arguments, Func<string, string?> variable)
    {
        var asked = Named(AskedCode(arguments));
        string? locale = LocaleVariables.Select(variable).FirstOrDefault(value => !string.IsNullOrEmpty(value));
        var system = locale is null ? DisplayLanguage.OfWindows() : Named(locale);
        var implied = HelpWords.AskInSpanish(arguments) ? Language.Spanish : null;
        return new Languages(asked, asked ?? implied ?? Named(variable("IDFRASTER_LANG")) ?? system ?? Language.English);
    }

    private static string? AskedCode(IReadOnlyList<string> arguments)
    {
        string option = Terminal.NameOf(Setting.Lang);
        var words = arguments.TakeWhile(argument => argument != "--")
            .SelectMany(
                argument => argument.StartsWith(option, StringComparison.Ordinal) ? argument.Split(['=', ':'], 2) : [argument]);
        return words.SkipWhile(word => word != option).Skip(1).FirstOrDefault();
    }

    /// <summary>The language of a code or a locale, such as <c>es</c> or <c>es_MX.UTF-8</c>. Null for any other.</summary>
    private static Language? Named(string? locale) => Names.Fold(locale ?? "").Split('_', '-', '.', '@')[0] switch
    {
        "es" => Language.Spanish,
        "en" => Language.English,
        _ => null,
    };
}
