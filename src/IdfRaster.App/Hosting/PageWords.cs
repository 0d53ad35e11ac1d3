using System.Reflection;
using System.Text.Json;
using IdfRaster.App.Messages;

namespace IdfRaster.App.Hosting;

/// <summary>
/// The page's fixed texts: every property of this project's classes named <c>…Words</c> in Messages. <c>AskWords.Search</c>
/// is <c>{{ask.search}}</c> in HTML, and <c>words.ask.search</c> in a script.
/// </summary>
internal static class PageWords
{
    private const string Suffix = "Words";

    public static Dictionary<string, Dictionary<string, string>> In(Voice voice) => typeof(PageWords).Assembly.GetTypes()
        .Where(type => type.Namespace == typeof(ShellWords).Namespace && type.Name.EndsWith(Suffix, StringComparison.Ordinal))
        .ToDictionary(
            type => Key(type.Name[..^Suffix.Length]),
            type => type.GetProperties(BindingFlags.Public | BindingFlags.Static)
                .ToDictionary(word => Key(word.Name), word => ((Message)word.GetValue(null)!).In(voice)));

    private static string Key(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);
}
