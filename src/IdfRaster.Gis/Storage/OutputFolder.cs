using System.Text.Json.Nodes;
using IdfRaster.Gis.Disk;
using IdfRaster.Text;

namespace IdfRaster.Gis.Storage;

/// <summary>
/// A set of result files that replaces the earlier set whole, or not at all. The set's record (such as manifest.json)
/// lists its files: it is how we know which files are ours, it leaves first and it arrives last. Neither an input nor
/// a file that the user changed is lost by it.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    private const string StagingName = ".idfraster-partial";

    /// <summary>A study's manifest lies this far below the folder that is replaced.</summary>
    private const int DeepestRecord = 2;

    private readonly StagingFolder staging;
    private readonly FolderSwap swap;
    private readonly string recordName;
    private readonly HashSet<string> inputs;
    private readonly WarningLog warnings;
    private readonly HashSet<string> carried = [];
    private EarlierSet earlier;

    private OutputFolder(string path, string recordName, IEnumerable<string> inputs, WarningLog warnings)
    {
        Path = LocalPath.Full(path);
        this.recordName = recordName;
        var files = inputs.Select(input => LocalPath.Resolve(LocalPath.SplitChoice(input).File));
        this.inputs = EarlierSet.WithCompanions(files).ToHashSet(LocalPath.Comparer);
        this.warnings = warnings;
        earlier = new EarlierSet(Path);
        staging = StagingFolder.Take(Path, StagingName);
        swap = new FolderSwap(Path, staging);
    }

    public string Path { get; }

    /// <summary>Takes the folder for this run, and clears up after any run that was killed in it.</summary>
    public static OutputFolder Open(
        string path, string recordName, bool overwrite, IEnumerable<string> inputs, WarningLog warnings)
    {
        var folder = new OutputFolder(path, recordName, inputs, warnings);
        try
        {
            folder.swap.Undo();
            folder.staging.Empty();
            folder.ReadEarlierSet(overwrite);
            FilesInUse.RequireNone(folder.earlier.Names.Where(name => !folder.IsInput(name)).Select(folder.Final));
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Puts a set back, if a run was killed while it replaced it. Call it before reading the set's folder, or a path in it.
    /// </summary>
    public static void Recover(string path)
    {
        string? folder = LocalPath.Full(path);
        for (int depth = 0; depth <= DeepestRecord && folder is not null; depth++)
        {
            if (FolderSwap.IsUnfinished(System.IO.Path.Combine(folder, StagingName)))
            {
                using var staging = StagingFolder.Take(folder, StagingName);
                new FolderSwap(folder, staging).Undo();
            }

            folder = System.IO.Path.GetDirectoryName(folder);
        }
    }

    /// <summary>Where to write the result that will have this name, which may have folders in it.</summary>
    public string Stage(string name)
    {
        // An input of our own making may come out the same, which only the finished file shows.
        CheckReplaceable(name, mayRenewInput: earlier.Names.Contains(name));
        string path = System.IO.Path.Combine(swap.Incoming, name);
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        return path;
    }

    /// <summary>Takes a file of the earlier set into the new one as it is. If the user changed it, it stays theirs.</summary>
    public void Carry(string name)
    {
        StagedFile.Copy(Final(name), Stage(name));
        carried.Add(name);
    }

    /// <summary>The names in some subfolders of the earlier set. Null if any file is gone, or is not as we wrote it.</summary>
    public string[]? IntactIn(IReadOnlyList<string> subfolders) => earlier.IntactIn(subfolders);

    /// <summary>Whether a file is of the set that this run replaces.</summary>
    public bool Replaces(string file) => earlier.Names.Contains(NameOf(file));

    /// <summary>Has the whole earlier set kept. Returns where a file or folder of it will be.</summary>
    public string KeepEarlierSet(string path)
    {
        earlier.KeptIn ??= KeptNames.OfSet(Path);
        return LocalPath.Full(System.IO.Path.Combine(Path, earlier.KeptIn, NameOf(path)));
    }

    /// <summary>Fails if a file that may not be replaced has one of these names. Call it before long work.</summary>
    public void RequireReplaceable(string[] names) => Array.ForEach(names, name => CheckReplaceable(name, mayRenewInput: false));

    /// <summary>Whether an input, or a file that is not of the earlier set, has this name.</summary>
    public bool IsTaken(string name) => System.IO.Path.Exists(Final(name)) && (IsInput(name) || !earlier.Names.Contains(name));

    /// <summary>Where to keep working data that is no part of the result.</summary>
    public string Scratch(string name) => System.IO.Path.Combine(staging.Path, "scratch-" + name);

    public void RequireFreeSpace(double bytes)
    {
        if (FreeBytes() is { } free && free < bytes)
        {
            throw new InputException(OutputMessages.LacksSpace(NumberText.Bytes(bytes), Path, NumberText.Bytes(free)));
        }
    }

    /// <summary>Adds the list of staged files to the record, and gives them all their final names.</summary>
    public void Commit(JsonObject record) => Commit(() => record);

    /// <summary>The same, for a record that tells of the warnings, of which the last is about the files that were kept.</summary>
    public void Commit(Func<JsonObject> makeRecord)
    {
        Directory.CreateDirectory(swap.Incoming);
        string[] names = [.. Directory.EnumerateFiles(swap.Incoming, "*", SearchOption.AllDirectories)
            .Select(file => System.IO.Path.GetRelativePath(swap.Incoming, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal)];
        var checksums = Checksum.Of(swap.Incoming, names);
        foreach (string name in names)
        {
            CheckReplaceable(name, mayRenewInput: IsInput(name) && HoldsAlready(name, checksums[name]));
        }

        var leaving = EarlierSet.WithCompanions(earlier.Names.Concat(names))
            .Where(name => File.Exists(Final(name)) && (checksums.ContainsKey(name) || !IsInput(name)))
            .Distinct()
            .OrderBy(name => name != recordName)
            .ToList();
        FilesInUse.RequireNone(leaving.Select(Final));
        var kept = earlier.Keep(leaving, checksums, swap.Incoming, warnings);

        var record = makeRecord();
        var ours = checksums.Where(file => !carried.Contains(file.Key) || earlier.IsAsWritten(file.Key, file.Value));
        new SetRecord(names, ours.ToDictionary()).AddTo(record);
        StagedFile.WriteAllText(Stage(recordName), JsonText.Write(record));
        swap.Run(leaving, [.. kept, .. names, recordName]);
    }

    public void Dispose() => staging.Dispose();

    private string Final(string name) => System.IO.Path.Combine(Path, name);

    private string NameOf(string path) =>
        System.IO.Path.GetRelativePath(LocalPath.Resolve(Path), LocalPath.Resolve(path)).Replace('\\', '/');

    private bool IsInput(string name) => inputs.Contains(LocalPath.Resolve(Final(name)));

    private bool HoldsAlready(string name, string checksum) => File.Exists(Final(name)) && Checksum.Of(Final(name)) == checksum;

    private void ReadEarlierSet(bool overwrite)
    {
        if (!File.Exists(Final(recordName)))
        {
            return;
        }

        var record = SetRecord.Read(Final(recordName)) ?? throw NotOurs(recordName);
        earlier = overwrite
            ? new EarlierSet(Path, recordName, record)
            : throw new InputException(OutputMessages.HoldsResults(Path, recordName));
    }

    private void CheckReplaceable(string name, bool mayRenewInput)
    {
        if (!System.IO.Path.Exists(Final(name)))
        {
            return;
        }

        if (IsInput(name) && !mayRenewInput)
        {
            throw new InputException(OutputMessages.WouldReplaceInput(Final(name)));
        }

        if (Directory.Exists(Final(name)) || !(earlier.Names.Contains(name) || EarlierSet.IsCompanion(name)))
        {
            throw NotOurs(name);
        }
    }

    private InputException NotOurs(string name) => new(OutputMessages.NotOurs(Final(name)));

    private long? FreeBytes()
    {
        try
        {
            return new DriveInfo(Path).AvailableFreeSpace;
        }
        catch (Exception error) when (error is ArgumentException or IOException)
        {
            // A Windows network share has no drive to ask. A full one still fails safely, only later.
            return null;
        }
    }
}
