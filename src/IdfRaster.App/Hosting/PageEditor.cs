using System.Text.RegularExpressions;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Hosting;

/// <summary>
/// Fits a finished text to a screen, whether it was just made or was stored with a study. Messages are written for the command
/// line too, and may speak of what is out of the page's reach: an option that has no control, a command, or an internal file.
/// Those are remedies and asides, so the bracket, the last clauses or the sentence that holds one is left out. A text's opening
/// clause is its cause, and stays, with plain words in place of the name.
/// </summary>
/// <param name="controls">The screen's.</param>
/// <param name="workspace">The folder of the studies.</param>
internal sealed partial class PageEditor(PageControls controls, string workspace)
{
    /// <summary>Stands for the path of an internal file, whose folders' names may hold anything.</summary>
    private const string OwnPath = "\uFFFC";

    private const string Option = @"(?<![\w'-])--(?<key>[a-z][a-z0-9]*(-[a-z0-9]+)*)";
    private const string Command = "(?<command>'idfraster [^']+')";

    /// <summary>What a user uploaded is in a folder, so a bare name is ours.</summary>
    private const string OwnFile = OwnPath
        + @"|(?<![\w./\\-])((study|form|manifest|grid|atlas|plots|findings)\.json|region\.toml|quality\.tif|leave_one_out\.csv)";

    /// <summary>
    /// In a study: its gauges' tables, its grids, and the records and outlines that lie at its top or with its maps.
    /// </summary>
    private readonly string ownPaths = Regex.Escape(workspace)
        + @"[/\\][^/\\]+[/\\]((gauges|grids)[/\\][\w/\\-]+\.\w+|((maps|atlas)[/\\])?\w+\.(geo)?json|region\.toml)";

    /// <summary>The label of a setting's control. One that has none keeps its option, for <see cref="Edit"/> to find.</summary>
    public string NameOf(Setting setting, Language language) => controls.LabelOf(setting.Key) switch
    {
        null => setting.Stored,
        { } label when setting.Value is null => AppMessages.Label(label).In(language),
        { } label => AppMessages.LabelWith(label, setting.Value).In(language),
    };

    public string Edit(string text, Language language)
    {
        string marked = Regex.Replace(LocalPath.Final(text), ownPaths, OwnPath);
        var first = Names().Match(marked);
        bool isOnlyAFilesName = first.Length == text.Length && !first.Groups["key"].Success;
        if (!first.Success || isOnlyAFilesName)
        {
            return marked;
        }

        string withoutAsides = Brackets().Replace(marked, aside => NamesLacking(aside.Value) ? "" : aside.Value);
        string kept = string.Concat(SentenceStart().Split(withoutAsides).Select((sentence, index) => Cut(sentence, index == 0)));
        return Names().Replace(kept, name => Word(name, language));
    }

    private static Message PlainWordsFor(Match name)
    {
        if (!name.Groups["key"].Success)
        {
            return name.Groups["command"].Success ? Message.Verbatim(Product.Name) : PageEditorMessages.OwnFile;
        }

        // Only an edited study.toml, or the command, can have given it.
        var saved = Array.Find(StudySettings.Saved, setting => setting.Key == name.Groups["key"].Value);
        return saved is null ? PageEditorMessages.SomeOption : PageEditorMessages.SavedOption(saved.TomlKey, StudyFiles.Choices);
    }

    private string Word(Match name, Language language)
    {
        string words = IsLacking(name)
            ? PlainWordsFor(name).In(language)
            : NameOf(new Setting(name.Groups["key"].Value), language);
        return name.Index == 0 ? char.ToUpperInvariant(words[0]) + words[1..] : words;
    }

    /// <summary>What can stay of a sentence: its clauses before the first that names something lacking.</summary>
    private string Cut(string sentence, bool isOpening)
    {
        string[] clauses = ClauseStart().Split(sentence);
        string[] kept = [.. clauses.TakeWhile((clause, index) => (isOpening && index == 0) || !NamesLacking(clause))];
        bool isCutShort = kept.Length > 0 && kept.Length < clauses.Length;
        return string.Concat(kept) + (isCutShort ? "." : "");
    }

    private bool NamesLacking(string text) => Names().Matches(text).Any(IsLacking);

    private bool IsLacking(Match name) => controls.LabelOf(name.Groups["key"].Value) is null;

    [GeneratedRegex($"{Option}|{Command}|{OwnFile}")]
    private static partial Regex Names();

    [GeneratedRegex(@" \([^()]*\)")]
    private static partial Regex Brackets();

    /// <summary>Before the space that follows a full stop.</summary>
    [GeneratedRegex(@"(?<=[.?])(?=\s+[^\p{Ll}\d\s])")]
    private static partial Regex SentenceStart();

    [GeneratedRegex("(?=; |, or |, [ou] )")]
    private static partial Regex ClauseStart();
}
