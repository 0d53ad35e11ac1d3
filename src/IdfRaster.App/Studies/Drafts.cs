using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.App.Studies;

/// <summary>The folders of the studies that were begun on the page, whether or not their maps have been made.</summary>
internal sealed class Drafts(Workspace workspace)
{
    public const string Inputs = "inputs";

    /// <summary>Two requests may write one form at once.</summary>
    private readonly Lock writing = new();

    /// <summary>The latest first.</summary>
    public IEnumerable<string> Names => Directory.EnumerateDirectories(workspace.Root)
        .Where(folder => new DirectoryInfo(folder) is { LinkTarget: null, Name: not ['.', ..] } && StudyForm.IsIn(folder))
        .OrderByDescending(folder => File.GetLastWriteTimeUtc(Path.Combine(folder, StudyForm.FileName)))
        .Select(folder => Path.GetFileName(folder));

    public string Folder(string study)
    {
        string folder = workspace.PathOf(study);
        return StudyForm.IsIn(folder) ? folder : throw new InputException(AppMessages.NoSuchStudy(study));
    }

    public bool IsMade(string study) => StudyFiles.IsStudy(workspace.PathOf(study));

    public StudyForm Read(string study) => StudyForm.Read(Folder(study));

    public void Write(string study, StudyForm form)
    {
        lock (writing)
        {
            form.Write(Folder(study));
        }
    }

    /// <summary>Begins a study under this name, or with a number after it if that is taken. Gives the name.</summary>
    public string Create(string wanted, StudyForm form)
    {
        lock (writing)
        {
            string name = Enumerable.Range(1, int.MaxValue - 1)
                .Select(copy => Checked(wanted) + (copy == 1 ? "" : $" {copy}"))
                .First(candidate => !Path.Exists(workspace.PathOf(candidate)));
            form.Write(workspace.PathOf(name));
            return name;
        }
    }

    /// <summary>A study's own files give its inputs by relative paths, so they move with it.</summary>
    public string Rename(string study, string wanted)
    {
        string name = Checked(wanted);
        if (name == study)
        {
            return name;
        }

        string target = workspace.PathOf(name);
        if (Directory.EnumerateFileSystemEntries(workspace.Root).Contains(target))
        {
            throw new InputException(StudioMessages.NameTaken(name));
        }

        Directory.Move(Folder(study), target);
        return name;
    }

    /// <summary>What every system takes as one folder's name, and shows.</summary>
    private static string Checked(string wanted) =>
        wanted.Trim().TrimEnd('.', ' ') is [not '.', ..] name && name.IndexOfAny([.. "/\\:*?\"<>|"]) < 0
            ? name
            : throw new InputException(StudioMessages.BadName(wanted));
}
