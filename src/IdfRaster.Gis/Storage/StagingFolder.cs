using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Storage;

/// <summary>
/// A hidden folder beside the results, where they are written before they get their names. One run at a time holds
/// it. The system drops the lock when a run is killed, and the next run finds what was left.
/// </summary>
internal sealed class StagingFolder : IDisposable
{
    private readonly FileStream lockFile;
    private readonly List<string> createdFolders;

    private StagingFolder(string path, FileStream lockFile, List<string> createdFolders)
    {
        Path = path;
        this.lockFile = lockFile;
        this.createdFolders = createdFolders;
    }

    public string Path { get; }

    /// <summary>Whether the contents must outlive this run, because the next needs them to undo a replacement.</summary>
    public bool Keep { get; set; }

    public static StagingFolder Take(string parent, string name)
    {
        var created = new List<string>();
        string? folder = parent;
        for (; folder is not null && !System.IO.Path.Exists(folder); folder = System.IO.Path.GetDirectoryName(folder))
        {
            created.Add(folder);
        }

        if (File.Exists(folder))
        {
            throw new InputException(OutputMessages.NotAFolder(folder));
        }

        string path = System.IO.Path.Combine(parent, name);
        var staging = new StagingFolder(path, Lock(path + ".lock", parent), created);
        Directory.CreateDirectory(path);
        return staging;
    }

    public void Empty()
    {
        Directory.Delete(Path, recursive: true);
        Directory.CreateDirectory(Path);
    }

    public void Dispose()
    {
        try
        {
            if (!Keep)
            {
                Directory.Delete(Path, recursive: true);
            }

            lockFile.Dispose();
            foreach (string folder in createdFolders.TakeWhile(folder => !Directory.EnumerateFileSystemEntries(folder).Any()))
            {
                Directory.Delete(folder);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run removes what is left. An error here would hide the one that ended this run.
            lockFile.Dispose();
        }
    }

    private static FileStream Lock(string path, string parent)
    {
        try
        {
            Directory.CreateDirectory(parent);
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (File.Exists(path))
        {
            throw new InputException(OutputMessages.FolderIsTaken(parent), error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new WorkFailure(OutputMessages.Unwritable(parent, SystemFailure.Describe(error)), error);
        }
    }
}
