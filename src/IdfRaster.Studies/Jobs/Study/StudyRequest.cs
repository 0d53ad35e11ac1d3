using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>A study to make.</summary>
/// <param name="Choices">Its <see cref="Setting.Files"/> may be one study.toml, or a study's folder, to run that again.</param>
/// <param name="Folder">Where it goes. Without one, a study that is run again stays where it is.</param>
internal sealed record StudyRequest(StudyChoices Choices, string? Folder)
{
    public int? Threads { get; init; }

    public bool Overwrite { get; init; }

    /// <summary>The file of choices that it names, if it does.</summary>
    public string? SavedChoices => Choices.All(Setting.Files) is [string only] ? ChoicesFile.Find(only) : null;

    /// <summary>The same request with the saved choices read in, and its folder settled.</summary>
    public StudyRequest Expanded()
    {
        // A run that was killed may have left the choices, or an input, out of its place.
        foreach (string path in Choices.All(Setting.Files).Take(1).Append(Folder).OfType<string>())
        {
            OutputFolder.Recover(path);
        }

        if (SavedChoices is not { } file)
        {
            return this;
        }

        string home = Path.GetDirectoryName(file) is { Length: > 0 } named ? named : ".";
        return this with
        {
            Choices = Choices.Without(Setting.Files).Over(ChoicesFile.Read(file)),
            Folder = Folder ?? (StudyFiles.IsStudy(home) ? home : null),
        };
    }
}
