namespace IdfRaster.App.Studies;

/// <summary>A study's choices as the page has them: an area, texts, and what is said of each file. Or an edit.</summary>
internal record StudyForm
{
    /// <summary>The area, by its name among the bundled states. If it is empty, the area is a file.</summary>
    public string? State { get; init; }

    /// <summary>By their keys in study.toml. An empty text is a choice that was taken back.</summary>
    public IReadOnlyDictionary<string, string> Choices { get; init; } = new Dictionary<string, string>();

    /// <summary>By their paths in the study's inputs.</summary>
    public IReadOnlyDictionary<string, FileChoice> Files { get; init; } = new Dictionary<string, FileChoice>();

    /// <summary>The name of a layer's file, if it is a layer's.</summary>
    public static string FileOf(string name) => name.LastIndexOf('#') is > 0 and int mark ? name[..mark] : name;

    public string TextOf(Setting setting) => Choices.GetValueOrDefault(setting.TomlKey, "").Trim();

    /// <summary>A layer takes what is said of its whole file, where it is silent.</summary>
    public FileChoice Of(string name) => (Files.GetValueOrDefault(name) ?? []).Over(Files.GetValueOrDefault(FileOf(name)));

    /// <summary>This form, with all that some edits say in place of what it said.</summary>
    public StudyForm With(StudyForm edits)
    {
        var choices = new Dictionary<string, string>(Choices);
        var files = new Dictionary<string, FileChoice>(Files);
        foreach (var (key, text) in edits.Choices)
        {
            choices[key] = text ?? "";
        }

        foreach (var (name, choice) in edits.Files)
        {
            files[name] = (choice ?? []).Over(files.GetValueOrDefault(name));
        }

        return this with { State = edits.State ?? State, Choices = choices, Files = files };
    }

    public StudyForm With(Setting setting, string text) =>
        With(new StudyForm { Choices = new Dictionary<string, string> { [setting.TomlKey] = text } });
}
