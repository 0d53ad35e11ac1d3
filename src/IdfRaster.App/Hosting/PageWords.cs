using System.Reflection;
using System.Text.Json;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Hosting;

/// <summary>
/// The page's fixed texts: every property of this project's classes named <c>…Words</c> in Messages. <c>AskWords.Search</c>
/// is <c>{{ask.search}}</c> in HTML, and <c>words.ask.search</c> in a script.
/// </summary>
internal static class PageWords
{
    private const string Suffix = "Words";

    /// <summary>The settings that have a label, which is <c>{{setting.cellSize}}</c> in HTML.</summary>
    public static Setting[] Labelled { get; } =
    [
        .. StudySettings.All.Concat(StormSettings.All).Append(Setting.Field).Where(setting => setting.Label is not null)
            .DistinctBy(setting => setting.Key),
    ];

    public static Dictionary<string, Dictionary<string, string>> In(Voice voice)
    {
        var words = typeof(PageWords).Assembly.GetTypes()
            .Where(type => type.Namespace == typeof(ShellWords).Namespace && type.Name.EndsWith(Suffix, StringComparison.Ordinal))
            .ToDictionary(
                type => Key(type.Name[..^Suffix.Length]),
                type => type.GetProperties(BindingFlags.Public | BindingFlags.Static)
                    .ToDictionary(word => Key(word.Name), word => ((Message)word.GetValue(null)!).In(voice)));
        words["setting"] = Labelled.ToDictionary(
            setting => Key(Voice.Library.NameOf(setting)), setting => setting.Label!().In(voice));
        return words;
    }

    private static string Key(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);
}
