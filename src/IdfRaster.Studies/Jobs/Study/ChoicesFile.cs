using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Text;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>Reads and writes study.toml, whose paths start from its own folder.</summary>
internal static class ChoicesFile
{
    public const int Format = 1;

    /// <summary>The file of choices that a path names: such a file itself, or a study's folder.</summary>
    public static string? Find(string path)
    {
        string inFolder = Path.Combine(path, StudyFiles.Choices);
        if (File.Exists(inFolder))
        {
            return inFolder;
        }

        return path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) ? LocalPath.Existing(path) : null;
    }

    public static StudyChoices Read(string path)
    {
        var entries = TomlSettings.Read(path);
        TomlSettings.CheckFormat(entries, path, Format);
        string folder = Path.GetDirectoryName(LocalPath.Full(path))!;
        var choices = StudyChoices.None;
        foreach (var (name, value, place) in entries.Where(entry => entry.Key != "format"))
        {
            var key = StudyKey.All.FirstOrDefault(key => key.Name == name) ?? throw new InputException(RegionMessages.At(
                place, RegionMessages.UnknownKey(name, Names.Suggest(name, StudyKey.All.Select(key => key.Name)))));
            string[] items = key.IsList && value.EndsWith(';') ? value.Split(';') : [value];
            choices = choices.With(
                key.Setting, items.Select(item => MovePath(key, item, folder, own => TomlSettings.Resolve(folder, own))));
        }

        return choices;
    }

    /// <summary>What to type to run the study in a folder again.</summary>
    public static string CommandToRepeat(string folder) =>
        $"idfraster study {ShellText.QuotePath(folder)} {Setting.Overwrite.Stored}";

    /// <summary>The text of the file for this folder. Choices that were not made stand as comments.</summary>
    public static string Write(StudyChoices choices, string folder, Language language)
    {
        var howToRepeat = StudyMessages.HowToRepeat(CommandToRepeat("."));
        List<string> lines = [$"# {howToRepeat.In(language)}", $"format = {Format}"];
        foreach (var (heading, keys) in StudyKey.Groups)
        {
            lines.AddRange("", $"# {heading.In(language)}");
            foreach (var key in keys)
            {
                var items = choices.All(key.Setting).Select(item => TomlSettings.Quote(FromFolder(key, item, folder))).ToList();
                string value = key.IsList ? $"[{string.Join(", ", items)}]" : items.FirstOrDefault("\"\"");
                lines.Add($"{(items.Count == 0 ? "# " : "")}{key.Name} = {value}");
            }
        }

        return string.Join('\n', lines) + "\n";
    }

    /// <summary>A value as a file in this folder gives it.</summary>
    public static string FromFolder(StudyKey key, string value, string folder) =>
        MovePath(key, value, ".", own => Relative(own, folder));

    /// <summary>With forward slashes, which TOML and every system take as they are.</summary>
    public static string Relative(string path, string folder) =>
        Path.GetRelativePath(LocalPath.Full(folder), LocalPath.Full(path)).Replace('\\', '/');

    private static string MovePath(StudyKey key, string value, string folder, Func<string, string> move)
    {
        if (!key.IsPath || value.Length == 0 || IsWord(key, value, folder))
        {
            return value;
        }

        return key.Setting == Setting.Files && GridSource.Parse(value) is { Period: { } period } source
            ? $"{NumberText.Format(period.Years)}={move(source.Path)}"
            : move(value);
    }

    private static bool IsWord(StudyKey key, string value, string folder) => key.Setting == Setting.R
        ? !RWords.IsFile(value, folder)
        : key.Setting == Setting.Mask && BundledRegions.IsMeant(value, Path.Combine(folder, value));
}
