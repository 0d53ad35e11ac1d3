using IdfRaster.Gis;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// A study to make. Its files may be one study.toml, or a study's folder, to run that again: in its place, unless another
/// folder is named.
/// </summary>
internal sealed record StudyRequest(Choices Choices) : Request(Choices)
{
    /// <summary>For a caller that draws a gauge's plot when it is asked for. No user gives this, and no file keeps it.</summary>
    public static Setting<bool> WithoutPlots => new("without-plots", Values.Flag);

    /// <summary>The file whose comments the study keeps: by default the one that it names, if it does.</summary>
    public string? SavedChoices { get => field ?? NamedChoices; init; }

    private string? NamedChoices => Get(Setting.Files) is [string only] ? ChoicesFile.Find(only) : null;

    /// <summary>Its choices over the saved ones, with its folder settled. An empty text is no choice.</summary>
    public Choices Expanded()
    {
        // A run that was killed may have left the choices, or an input, out of its place.
        foreach (string path in Get(Setting.Files).Take(1).Append(Get(Setting.Out)).OfType<string>())
        {
            OutputFolder.Recover(path);
        }

        var given = Choices.Without(Choices.Settings.Where(setting => Choices.TextsOf(setting) is [""]));
        if (NamedChoices is not { } file)
        {
            return Respelled(given);
        }

        string home = Path.GetDirectoryName(file) is { Length: > 0 } named ? named : ".";
        return Respelled(Over(given.Without(Setting.Files), ChoicesFile.Read(file))
            .OrElse(Setting.Out, StudyFiles.IsStudy(home) ? home : null));
    }

    /// <summary>
    /// Results quote the inputs' paths, so each is spelled in one way, whether it was typed or saved: from the current folder if
    /// it lies there and the study is named from there too, and otherwise in full.
    /// </summary>
    private static Choices Respelled(Choices choices)
    {
        bool isNamedFromHere = !Path.IsPathRooted(choices.Get(Setting.Out));
        return SettingPaths.Move(choices, (setting, path) =>
        {
            string near = SettingPaths.Relative(path, ".");
            bool isPlain = !near.StartsWith('.') && !near.Contains('=', StringComparison.Ordinal);
            bool meansTheSame = setting == Setting.PerFile || SettingPaths.IsPath(setting, near);
            return isNamedFromHere && isPlain && meansTheSame ? near : LocalPath.Full(path);
        }).With(Setting.Out, choices.Get(Setting.Out));
    }

    /// <summary>A saved file that is replaced takes its own settings with it.</summary>
    private static Choices Over(Choices given, Choices saved)
    {
        var merged = given.Over(saved);
        var replaced = StudyInputFiles.IdleEntries(merged.WithEntries(saved.Entries()))
            .Except(StudyInputFiles.IdleEntries(saved)).ToHashSet();
        return merged.WithEntries(merged.Entries().Where(entry => !replaced.Contains(entry.File)));
    }
}
