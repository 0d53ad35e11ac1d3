using System.Text.Json;
using IdfRaster.Gis.Storage;

namespace IdfRaster.App.Studies;

/// <summary>
/// What form.json holds: the edits that were made on the page and that study.toml does not have yet, and the work that was
/// begun and not finished. A new member needs a default, and none may be renamed.
/// </summary>
internal sealed record FormFile : StudyForm
{
    public const string FileName = "form.json";

    private const int CurrentFormat = 2;

    public int Format { get; init; } = CurrentFormat;

    /// <summary>The files that a run has used or was told to leave. study.toml tells their use from then on.</summary>
    public IReadOnlyList<string> Settled { get; init; } = [];

    /// <summary>When a run began that has neither made its maps nor failed.</summary>
    public DateTime? RunBegan { get; init; }

    public PendingUpload? Upload { get; init; }

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, FileName));

    public static FormFile Read(string folder)
    {
        var form = IsIn(folder) ? StoredJson.Read<FormFile>(Path.Combine(folder, FileName), CurrentFormat, "app") : new();
        return form.Format == 1 ? form.FromFirstFormat(folder) : form;
    }

    public void Write(string folder) => new OutputFile(Path.Combine(folder, FileName), overwrite: true, [])
        .Write(stream => JsonSerializer.Serialize(stream, this, JsonText.Options));

    public FormFile Edited(StudyForm edits) => (FormFile)With(edits);

    /// <summary>Format 1 held one unit, CRS and field of each kind for all the files. Each gets them as its own.</summary>
    private FormFile FromFirstFormat(string folder)
    {
        var keys = FileChoice.Settings.Select(setting => setting.TomlKey).ToHashSet();
        var shared = FileChoice.Of(Choices.Where(choice => keys.Contains(choice.Key))!);
        var names = InputFolder.Names(folder).Union(Files.Keys);
        var form = this with
        {
            Format = CurrentFormat,
            State = State ?? "",
            Choices = Choices.Where(choice => !keys.Contains(choice.Key)).ToDictionary(),
            Files = names.ToDictionary(name => name, name => Of(name).Over(shared)),
        };

        // study.toml has those of all the tables in one list.
        bool namesColumns = Files.Values.Any(file => file.TextOf(Setting.Columns.TomlKey).Length > 0);
        return namesColumns ? (FormFile)form.With(Setting.Columns, "") : form;
    }
}

/// <summary>Files that are on their way to a study.</summary>
/// <param name="Id">The name of the folder where they wait.</param>
/// <param name="Files">How many were announced.</param>
internal sealed record PendingUpload(string Id, int Files);
