using IdfRaster.App.Messages;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;

namespace IdfRaster.App.Hosting;

/// <summary>The working folder. Every name that comes from the page becomes a path here, and only here.</summary>
internal sealed class Workspace
{
    private const string ScratchFolder = ".scratch";

    public Workspace(string folder)
    {
        Root = LocalPath.Resolve(Directory.CreateDirectory(LocalPath.Full(folder)).FullName);
        foreach (string study in Directory.EnumerateDirectories(Root).Where(Holds))
        {
            Recover(study);
        }
    }

    public static string DefaultFolder => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.MyDocuments, Environment.SpecialFolderOption.DoNotVerify),
        Product.Name);

    public string Root { get; }

    /// <summary>The names of the subfolders that are studies, the latest first.</summary>
    public IReadOnlyList<string> Studies =>
    [
        .. Directory.EnumerateDirectories(Root)
            .Where(folder => !Path.GetFileName(folder).StartsWith('.') && StudyFiles.IsStudy(folder) && Holds(folder))
            .OrderByDescending(folder => File.GetLastWriteTimeUtc(Path.Combine(folder, StudyFiles.Record)))
            .Select(folder => Path.GetFileName(folder)),
    ];

    /// <summary>A path inside the folder, which need not exist. Each part may hold several names, with /.</summary>
    /// <exception cref="InputException">It would lie outside, by its name or through a link.</exception>
    public string PathOf(params IEnumerable<string> parts)
    {
        string relative = string.Join('/', parts);
        string[] names = relative.Split('/');
        string path = Path.Join([Root, .. names]);
        return names.All(IsPlainName) && Holds(path) ? path : throw new InputException(AppMessages.OutsideFolder(relative));
    }

    /// <summary>The folder of a study that exists.</summary>
    public string Study(string name)
    {
        string folder = PathOf(name);
        return StudyFiles.IsStudy(folder) ? folder : throw new InputException(AppMessages.NoSuchStudy(name));
    }

    /// <summary>A new, empty folder for files that last no longer than their owner.</summary>
    public Scratch NewScratch() => new(Directory.CreateDirectory(PathOf(ScratchFolder, Path.GetRandomFileName())).FullName);

    /// <summary>Windows reads a backslash and a colon as parts of a path, and drops a name's last dots and spaces.</summary>
    private static bool IsPlainName(string name) =>
        name.TrimEnd('.', ' ').Length > 0 && !name.Any(letter => letter is '\\' or ':' || char.IsControl(letter));

    /// <summary>A study that was being replaced when the program was closed has no record, and would not be listed.</summary>
    private static void Recover(string study)
    {
        try
        {
            OutputFolder.Recover(study);
        }
        catch (Exception error) when (error is InputException || SystemFailure.Is(error))
        {
            // Another run has it, or it cannot be written. That is told when the study is used, and must not stop the rest.
        }
    }

    private bool Holds(string path)
    {
        string inside = Path.GetRelativePath(Root, LocalPath.Resolve(path));
        return !Path.IsPathRooted(inside) && inside.Split(Path.DirectorySeparatorChar)[0] is not (".." or ".");
    }
}
