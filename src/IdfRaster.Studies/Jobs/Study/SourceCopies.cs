using IdfRaster.Gis.Disk;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// Copies into a study the user's files that its answers are worked out from, so that it needs nothing outside its folder.
/// Files that lay together stay together, in a numbered subfolder.
/// </summary>
internal sealed class SourceCopies(StudyWork work)
{
    private readonly List<string> origins = [];
    private readonly HashSet<string> copied = [];

    /// <summary>Copies a raster or polygons with all their parts. Returns what names them from the study's folder.</summary>
    public string OfLayer(string pathAndChoice)
    {
        var (path, choice) = LocalPath.SplitChoice(pathAndChoice);
        string copy = Copy(LocalPath.Full(path), StudyInputFiles.OfLayer(pathAndChoice, work.Choices));
        return choice is null ? copy : $"{copy}#{choice}";
    }

    /// <inheritdoc cref="OfLayer"/>
    public string OfFile(string path) => Copy(LocalPath.Full(path), [LocalPath.Full(path)]);

    /// <summary>A VRT may draw on the folders around its own.</summary>
    private static string FolderAround(string path, List<string> files)
    {
        string folder = Path.GetDirectoryName(path)!;
        while (!files.TrueForAll(file => IsIn(folder, file)) && Path.GetDirectoryName(folder) is { } outer)
        {
            folder = outer;
        }

        return folder;
    }

    private static bool IsIn(string folder, string file) => SettingPaths.Relative(file, folder) is var name
        && !name.StartsWith("../", StringComparison.Ordinal) && !Path.IsPathRooted(name);

    private string Copy(string path, List<string> files)
    {
        string origin = FolderAround(path, files);
        if (!origins.Contains(origin))
        {
            origins.Add(origin);
        }

        string NameOf(string file) => $"{StudyFiles.Sources}/{origins.IndexOf(origin) + 1}/{SettingPaths.Relative(file, origin)}";
        foreach (string file in files.Where(file => IsIn(origin, file) && copied.Add(NameOf(file))))
        {
            StagedFile.Copy(file, work.Stage(NameOf(file)));
        }

        return NameOf(path);
    }
}
