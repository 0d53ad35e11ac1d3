using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>
/// A study's one saved state: its study.toml, with the edits in form.json over it. Every screen shows it and every run uses it,
/// so a choice that was made by hand or by the command counts as one that was made on the page.
/// </summary>
internal sealed class StudyState
{
    private StudyState(string folder, SavedForm saved, FormFile edits)
    {
        Folder = folder;
        Saved = saved;
        Edits = SampleGauges.WithoutStrayTitle(edits, saved.Form.With(edits), folder);
        var left = edits.Settled.Where(name => !saved.Form.Files.ContainsKey(name))
            .ToDictionary(name => name, _ => new FileChoice().With(FileChoice.UseKey, Names.Of(FileUse.None)));
        Present = saved.Form.With(new StudyForm { Files = left }).With(Edits);
    }

    public string Folder { get; }

    public SavedForm Saved { get; }

    public FormFile Edits { get; }

    public StudyForm Present { get; }

    /// <summary>Its study.toml, or null before its first run.</summary>
    public string? ChoicesPath => ChoicesIn(Folder);

    /// <summary>Whether a run began, and neither it nor a later one came to an end.</summary>
    public bool HasUnfinishedRun => Edits.RunBegan > File.GetLastWriteTimeUtc(Path.Combine(Folder, StudyFiles.Record));

    public static StudyState Read(string folder)
    {
        var saved = ChoicesIn(folder) is { } file ? ChoicesFile.Read(file) : Choices.None;
        return new StudyState(folder, new SavedForm(saved, folder), FormFile.Read(folder));
    }

    /// <summary>The edits with one more. It says only what changes, so an older tab cannot undo what it has not seen.</summary>
    public FormFile With(StudyForm edit, IReadOnlyDictionary<string, ListEdit> lists)
    {
        var ofFiles = edit.Files.Values.SelectMany(file => file ?? [])
            .Where(pair => pair.Key is not (FileChoice.UseKey or FileChoice.PeriodKey));
        foreach (var (key, text) in ofFiles.Concat(FileChoice.Of(edit.Choices!)))
        {
            TypedChoices.RequireNoPath(TypedChoices.SettingOf(key), text ?? "");
        }

        if (edit.Files.Keys.FirstOrDefault(name => name.Split('/', '\\').Contains("..")) is { } outside)
        {
            throw new InputException(AppMessages.OutsideFolder(outside));
        }

        foreach (var list in TypedChoices.Lists.Where(list => lists.ContainsKey(list.TomlKey)))
        {
            edit = edit.With(list, TypedChoices.Change(list, Present.TextOf(list), lists[list.TomlKey]));
        }

        return Edits.Edited(edit);
    }

    /// <summary>The edits with nothing said of these files or their layers, so that a namesake starts afresh.</summary>
    public FormFile Forgetting(IReadOnlySet<string> files)
    {
        bool IsGone(string name) => files.Contains(name) || files.Contains(StudyForm.FileOf(name));
        var blanks = Saved.Form.Files.Where(file => IsGone(file.Key))
            .Select(file => KeyValuePair.Create(file.Key, file.Value.Blank()));
        return Edits with
        {
            Files = Edits.Files.Where(file => !IsGone(file.Key)).Concat(blanks).ToDictionary(),
            Settled = [.. Edits.Settled.Where(name => !IsGone(name))],
        };
    }

    /// <summary>The edits that outlast a run: what was said of the files that it did not use.</summary>
    /// <param name="used">The form that the run was made from.</param>
    public FormFile AfterRun(StudyForm used)
    {
        var spent = used.Files.Keys.Concat(used.Files.Keys.Select(StudyForm.FileOf)).ToHashSet();
        var unused = Present.Files.Where(file => !spent.Contains(file.Key))
            .ToLookup(file => file.Value.Use == FileUse.None);
        var left = unused[true].ToDictionary(file => file.Key, file => file.Value.With(FileChoice.UseKey, null));
        return new FormFile
        {
            Files = left.Concat(unused[false]).ToDictionary(),
            Settled = [.. used.Files.Keys, .. left.Keys],
            Upload = Edits.Upload,
        };
    }

    /// <summary>The present form as a run takes it: only the files that are used, each with what bears on its use.</summary>
    /// <param name="guessed">Inspected files, among them all those whose use nobody has told.</param>
    public StudyForm InUse(IEnumerable<StudyInput> guessed)
    {
        var choices = Present.Files.Where(file => file.Value.Use is not null && Holds(file.Key))
            .ToDictionary(file => file.Key, file => file.Value.As(file.Value.Use!.Value));
        foreach (var input in guessed)
        {
            choices[input.Name] = input.Choice.As(input.Use);
        }

        bool IsUsed(FileChoice file) => file.Use != FileUse.None && (file.Use != FileUse.Area || Present.State is not [_, ..]);
        var form = Present with { Files = choices.Where(file => IsUsed(file.Value)).ToDictionary() };
        return form.Files.Values.Any(file => file.Use == FileUse.R) ? form.With(Setting.R, "") : form;
    }

    public string PathOf(string name) => Path.GetFullPath(Path.Join(Folder, Drafts.Inputs, name));

    private bool Holds(string name) => Path.Exists(StudyInputFiles.OnDisk(PathOf(name)));

    private static string? ChoicesIn(string folder) =>
        Path.Combine(folder, StudyFiles.Choices) is var file && File.Exists(file) ? file : null;
}
