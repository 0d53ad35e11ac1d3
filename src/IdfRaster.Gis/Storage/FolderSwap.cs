namespace IdfRaster.Gis.Storage;

/// <summary>
/// Exchanges one set of files for another by renaming. A journal, kept until the last rename, lets this run or the
/// next put the earlier set back.
/// </summary>
internal sealed class FolderSwap(string folder, StagingFolder staging)
{
    private const string JournalName = "journal";

    public string Incoming => Path.Combine(staging.Path, "new");

    private string Outgoing => Path.Combine(staging.Path, "old");

    private string Journal => Path.Combine(staging.Path, JournalName);

    /// <summary>Whether a staging folder, which need not exist, shows an exchange that was begun and not ended.</summary>
    public static bool IsUnfinished(string stagingPath) => File.Exists(Path.Combine(stagingPath, JournalName));

    /// <summary>Moves files out, then files in, in the order given. The last to arrive completes the exchange.</summary>
    public void Run(IReadOnlyList<string> leaving, IReadOnlyList<string> arriving)
    {
        StagedFile.WriteAllText(Journal + ".partial", string.Join('\n', arriving));
        File.Move(Journal + ".partial", Journal);
        try
        {
            foreach (string name in leaving)
            {
                Move(name, folder, Outgoing);
            }

            foreach (string name in arriving)
            {
                Move(name, Incoming, folder);
            }
        }
        catch
        {
            Undo();
            throw;
        }

        File.Delete(Journal);
        RemoveEmptiedFolders(leaving);
    }

    /// <summary>Puts the earlier set back, if an exchange was begun and not completed.</summary>
    public void Undo()
    {
        if (!IsUnfinished(staging.Path))
        {
            return;
        }

        staging.Keep = true;
        string[] arriving = File.ReadAllLines(Journal);
        if (File.Exists(Path.Combine(Incoming, arriving[^1])))
        {
            foreach (string name in arriving.Where(HasArrived))
            {
                Move(name, folder, Incoming);
            }

            Directory.CreateDirectory(Outgoing);
            var left = Directory.GetFiles(Outgoing, "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(Outgoing, file));
            foreach (string name in left.OrderBy(name => name == arriving[^1]))
            {
                Move(name, Outgoing, folder);
            }
        }

        File.Delete(Journal);
        staging.Keep = false;
    }

    private static void Move(string name, string from, string to)
    {
        string target = Path.Combine(to, name);
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        File.Move(Path.Combine(from, name), target);
    }

    private bool HasArrived(string name) => !File.Exists(Path.Combine(Incoming, name)) && File.Exists(Path.Combine(folder, name));

    private void RemoveEmptiedFolders(IEnumerable<string> left)
    {
        foreach (string? start in left.Select(Path.GetDirectoryName).Distinct())
        {
            for (string? name = start; !string.IsNullOrEmpty(name); name = Path.GetDirectoryName(name))
            {
                string path = Path.Combine(folder, name);
                if (Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any())
                {
                    Directory.Delete(path);
                }
            }
        }
    }
}
