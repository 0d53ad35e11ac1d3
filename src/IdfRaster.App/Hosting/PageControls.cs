using System.Text.RegularExpressions;
using IdfRaster.Frequency;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Storms;
using IdfRaster.Studies.Jobs.Report;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Hosting;

/// <summary>The settings that a screen has a control for, and the label of each.</summary>
internal sealed partial class PageControls
{
    /// <summary>What a study's steps call some of its settings.</summary>
    private static readonly Dictionary<string, string> KeyInStudy = new()
    {
        [Setting.Covariate.Key] = Setting.Terrain.Key,
        [Setting.Column.Key] = Setting.Columns.Key,
    };

    private readonly Dictionary<string, Message> labels;

    private PageControls(IEnumerable<Setting> settings) => labels = settings.Where(setting => setting.Label is not null)
        .DistinctBy(setting => setting.Key).ToDictionary(setting => setting.Key, setting => setting.Label!());

    /// <summary>Those whose labels that screen's own files show.</summary>
    public static PageControls OfAsking => field ??= new(ShownIn("Page/ask/"));

    /// <summary>
    /// Those of making and reviewing a study. Its form has each setting that has a label, but for the report's storm and
    /// titles; and each file has its use and its return period.
    /// </summary>
    public static PageControls OfStudies => field ??= new(
    [
        .. StudySettings.Saved.Except([Setting.Project, Setting.Author, .. BlockSettings.All]), Setting.P24, Setting.ReturnPeriod,
    ]);

    public IEnumerable<Message> Labels => labels.Values;

    /// <summary>Null if the screen has no such control.</summary>
    public Message? LabelOf(string key) => labels.GetValueOrDefault(KeyInStudy.GetValueOrDefault(key, key));

    private static IEnumerable<Setting> ShownIn(string folder)
    {
        var assembly = typeof(PageControls).Assembly;
        var shown = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in assembly.GetManifestResourceNames())
        {
            if (name.Replace('\\', '/').StartsWith(folder, StringComparison.Ordinal))
            {
                using var file = new StreamReader(assembly.GetManifestResourceStream(name)!);
                shown.UnionWith(LabelInPage().Matches(file.ReadToEnd()).Select(found => found.Groups["name"].Value));
            }
        }

        return PageWords.Labelled.Where(setting => shown.Contains(Voice.Library.NameOf(setting)));
    }

    [GeneratedRegex(@"(\{\{|words\.)setting\.(?<name>\w+)")]
    private static partial Regex LabelInPage();
}
