using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// A study to make. Its files may be one study.toml, or a study's folder, to run that again: in its place, unless another
/// folder is named.
/// </summary>
internal sealed record StudyRequest(Choices Choices) : Request(Choices)
{
    /// <summary>The file of choices that it names, if it does.</summary>
    public string? SavedChoices => Get(Setting.Files) is [string only] ? ChoicesFile.Find(only) : null;

    /// <summary>Its choices over the saved ones, with its folder settled. An empty text is no choice.</summary>
    public Choices Expanded()
    {
        // A run that was killed may have left the choices, or an input, out of its place.
        foreach (string path in Get(Setting.Files).Take(1).Append(Get(Setting.Out)).OfType<string>())
        {
            OutputFolder.Recover(path);
        }

        var given = Choices.Without(Choices.Settings.Where(setting => Choices.TextsOf(setting) is [""]));
        if (SavedChoices is not { } file)
        {
            return given;
        }

        string home = Path.GetDirectoryName(file) is { Length: > 0 } named ? named : ".";
        return given.Without(Setting.Files).Over(ChoicesFile.Read(file))
            .OrElse(Setting.Out, StudyFiles.IsStudy(home) ? home : null);
    }
}
