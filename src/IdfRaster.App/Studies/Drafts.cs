using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.App.Studies;

/// <summary>The folders and the saved states of the studies, whether or not their maps have been made.</summary>
internal sealed class Drafts(Workspace workspace)
{
    public const string Inputs = "inputs";

    private const int LongestName = 80;

    /// <summary>Two requests may edit one form at once, and Windows cannot replace a file that is being read.</summary>
    private readonly Lock writing = new();

    /// <summary>Those that have a form, the latest first.</summary>
    public IEnumerable<string> Names => Directory.EnumerateDirectories(workspace.Root)
        .Where(folder => new DirectoryInfo(folder) is { LinkTarget: null, Name: not ['.', ..] } && FormFile.IsIn(folder))
        .OrderByDescending(folder => File.GetLastWriteTimeUtc(Path.Combine(folder, FormFile.FileName)))
        .Select(folder => Path.GetFileName(folder));

    public string Folder(string study)
    {
        string folder = workspace.PathOf(study);
        return FormFile.IsIn(folder) ? folder : workspace.Study(study);
    }

    public bool IsMade(string study) => StudyFiles.IsStudy(workspace.PathOf(study));

    public StudyState Read(string study)
    {
        lock (writing)
        {
            return StudyState.Read(Folder(study));
        }
    }

    public void Save(string study, FormFile edits)
    {
        lock (writing)
        {
            edits.Write(Folder(study));
        }
    }

    /// <summary>Saves the edits that follow from the present state.</summary>
    public void Edit(string study, Func<StudyState, FormFile> edit)
    {
        lock (writing)
        {
            Save(study, edit(Read(study)));
        }
    }

    /// <summary>Begins a study under this name, or with a number after it if that is taken. Gives the name.</summary>
    public string Create(string wanted, StudyForm form)
    {
        lock (writing)
        {
            string name = Enumerable.Range(1, int.MaxValue - 1)
                .Select(copy => FolderName(wanted) + (copy == 1 ? "" : $" {copy}"))
                .First(candidate => !IsTaken(candidate, except: null));
            new FormFile().Edited(form).Write(workspace.PathOf(name));
            return name;
        }
    }

    /// <summary>A study's own files give its inputs by relative paths, so they move with it.</summary>
    public string Rename(string study, string wanted)
    {
        string name = FolderName(wanted);
        if (name == study)
        {
            return name;
        }

        if (IsTaken(name, except: study))
        {
            throw new InputException(StudioMessages.NameTaken(name));
        }

        Directory.Move(Folder(study), workspace.PathOf(name));
        return name;
    }

    /// <summary>
    /// The nearest name that every system takes for a folder, and shows. Explorer parts its arguments at commas.
    /// </summary>
    private static string FolderName(string wanted)
    {
        string[] words = wanted.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        string name = string.Concat(string.Join(' ', words).TrimStart('.', ' ').EnumerateRunes().Take(LongestName));
        return name.Length > 0 ? PortableName.Of(name) : throw new InputException(StudioMessages.NoName);
    }

    /// <summary>Windows does not tell capitals from small letters, and the working folder may be moved there.</summary>
    private bool IsTaken(string name, string? except) => Directory.EnumerateFileSystemEntries(workspace.Root)
        .Select(Path.GetFileName)
        .Any(other => other != except && name.Equals(other, StringComparison.OrdinalIgnoreCase));
}
