using System.Text.Json;
using IdfRaster.Gis.Storage;

namespace IdfRaster.App.Studies;

/// <summary>What a file is for in a study.</summary>
internal enum FileUse
{
    None,
    Gauges,
    Catalogue,
    Rain,
    R,
    Terrain,
    Area,
    Municipalities,
}

/// <summary>What the user said of one file, as it was typed or picked. Where it is silent, the file speaks for itself.</summary>
internal sealed record FileChoice(string? Use = null, string? Period = null, string? Columns = null);

/// <summary>
/// What was entered on the screen "Make maps", as form.json holds it. It outlasts a run that fails, whereas study.toml always
/// tells how the maps beside it were made. A new member needs a default, and none may be renamed.
/// </summary>
internal sealed record StudyForm
{
    public const string FileName = "form.json";

    private const int CurrentFormat = 1;

    public int Format { get; init; } = CurrentFormat;

    /// <summary>The area, by its name among the bundled states. Without one, it is a file.</summary>
    public string? State { get; init; }

    /// <summary>By their keys in study.toml. A semicolon parts the items of a list.</summary>
    public IReadOnlyDictionary<string, string> Choices { get; init; } = new Dictionary<string, string>();

    /// <summary>By their paths in the study's inputs.</summary>
    public IReadOnlyDictionary<string, FileChoice> Files { get; init; } = new Dictionary<string, FileChoice>();

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, FileName));

    public static StudyForm Read(string folder) =>
        StoredJson.Read<StudyForm>(Path.Combine(folder, FileName), CurrentFormat, "app");

    public void Write(string folder) => new OutputFile(Path.Combine(folder, FileName), overwrite: true, [])
        .Write(stream => JsonSerializer.Serialize(stream, this with { Format = CurrentFormat }, JsonText.Options));

    public StudyForm With(string key, string value) =>
        this with { Choices = new Dictionary<string, string>(Choices) { [key] = value } };

    public FileChoice Of(string path) => Files.GetValueOrDefault(path) ?? new FileChoice();
}
