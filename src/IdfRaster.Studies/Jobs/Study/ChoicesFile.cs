using IdfRaster.Gis.Disk;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Text;
using Tomlyn.Syntax;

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

    public static Choices Read(string path) => ChoicesIn(TomlSettings.Open(path, StudySettings.Saved), path);

    /// <summary>What to type to run the study in a folder again.</summary>
    public static string CommandToRepeat(string folder) =>
        $"idfraster study {ShellText.QuotePath(folder)} {Setting.Overwrite.Stored}";

    /// <summary>The text of a new file for this folder. Choices that were not made stand as comments.</summary>
    public static string Write(Choices choices, string folder)
    {
        var language = choices.Get(Setting.Lang);
        var relative = From(folder, choices);
        var toml = TomlDocument.New(StudyMessages.HowToRepeat(CommandToRepeat(".")).In(language), Format);
        foreach (var (heading, settings) in StudySettings.Sections)
        {
            toml.EmptyLine();
            toml.Comment(heading.In(language));
            foreach (var setting in settings)
            {
                if (relative.Has(setting))
                {
                    toml.Add(setting, relative.TextsOf(setting));
                }
                else
                {
                    toml.Suggest(setting);
                }
            }
        }

        return toml.ToString();
    }

    /// <summary>The text of an earlier file, with its comments, changed to make these choices from this folder.</summary>
    /// <returns>Null where it makes them as it is.</returns>
    public static string? Revise(string earlier, Choices choices, string folder)
    {
        var document = TomlSettings.Open(earlier, StudySettings.Saved);
        var standing = From(folder, ChoicesIn(document, Path.Combine(folder, StudyFiles.Choices)));
        var wanted = From(folder, choices);
        var changed = StudySettings.Saved.Where(setting => !standing.TextsOf(setting).SequenceEqual(wanted.TextsOf(setting)))
            .ToList();
        var toml = new TomlDocument(document);
        foreach (var setting in changed)
        {
            var (old, texts) = (standing.TextsOf(setting), wanted.TextsOf(setting));
            toml.Change(setting, texts, texts.Take(old.Count).SequenceEqual(old) ? old.Count : 0);
        }

        return changed.Count == 0 ? null : toml.ToString();
    }

    /// <summary>The choices that a study keeps, with paths that start from its folder.</summary>
    public static Choices From(string folder, Choices choices) =>
        SettingPaths.Move(choices.Only(StudySettings.Saved), (_, path) => SettingPaths.Relative(path, folder));

    /// <summary>An empty value is a choice that was not made.</summary>
    private static Choices ChoicesIn(DocumentSyntax document, string path)
    {
        var entries = TomlSettings.Entries(document, path)
            .Select(entry => entry with { Items = Array.FindAll(entry.Items, item => item.Length > 0) })
            .Where(entry => entry.Items.Length > 0);
        return TomlSettings.ToChoices([.. entries], StudySettings.Saved, path, Format);
    }
}
