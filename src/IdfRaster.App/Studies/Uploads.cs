using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;

namespace IdfRaster.App.Studies;

/// <summary>
/// Puts files among a study's inputs, and takes them out. Files that were chosen together wait in a folder of their own, and
/// join the study all at once or not at all.
/// </summary>
internal sealed class Uploads(Workspace workspace, Drafts drafts)
{
    private const string Waiting = ".upload";

    /// <summary>Announces so many files, in place of any that are still on their way. Gives the upload's id.</summary>
    public string Begin(string study, int files)
    {
        Discard(study);
        var upload = new PendingUpload(Guid.NewGuid().ToString("N")[..8], files);
        Directory.CreateDirectory(workspace.PathOf(study, Waiting, upload.Id));
        drafts.Edit(study, state => state.Edits with { Upload = upload });
        return upload.Id;
    }

    /// <summary>Takes one file of an upload. A zip of tables is unpacked, so that each is looked at.</summary>
    public async Task Receive(HttpContext http, string study, string id, string path)
    {
        string folder = FolderOf(study, id);
        workspace.PathOf(study, Waiting, id, path);
        using var scratch = workspace.NewScratch();
        string partial = Path.Combine(scratch.Folder, "upload" + Path.GetExtension(path));
        await SentFile.Save(http, path, partial);

        string? unpacked = Unpack(partial, Path.Combine(scratch.Folder, "unpacked"));
        string name = unpacked is null ? path : Path.ChangeExtension(path, null).TrimEnd('.', ' ');
        string target = Path.Join(FreeFolder(folder, [name]), name);
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);

        // This moves a file too.
        Directory.Move(unpacked ?? partial, target);
    }

    /// <summary>
    /// Adds an upload's files to the study. If it has others by the same names, and nothing is said of what to do, it adds none
    /// and gives those names.
    /// </summary>
    public List<string> Finish(string study, string id, SameName? same)
    {
        string folder = FolderOf(study, id);
        string inputs = workspace.PathOf(study, Drafts.Inputs);
        string NameOf(string file) => SettingPaths.Relative(file, folder);
        bool Differs(string file) => Path.Join(inputs, NameOf(file)) is var own && Path.Exists(own) && !AreAlike(file, own);
        var clashes = InputFolder.Families(folder).Where(family => family.Files.Any(Differs)).ToList();
        if (clashes.Count > 0 && same is null)
        {
            return clashes.ConvertAll(family => NameOf(family.Main));
        }

        var apart = clashes.Where(_ => same == SameName.KeepBoth).SelectMany(family => family.Files).ToHashSet();
        string free = SettingPaths.Relative(FreeFolder(inputs, [.. apart.Select(NameOf)]), inputs);
        var targets = Directory.GetFiles(folder, "*", SearchOption.AllDirectories).ToDictionary(
            file => file, file => apart.Contains(file) ? $"{free}/{NameOf(file)}" : NameOf(file));
        var added = targets.Values.Where(name => !Path.Exists(workspace.PathOf(study, Drafts.Inputs, name))).ToHashSet();
        drafts.Edit(study, state => state.Forgetting(added));
        if (same == SameName.Replace && clashes.Count > 0 && drafts.IsMade(study))
        {
            StagedFile.WriteAllText(workspace.PathOf(study, StudyStanding.ReplacedMark), "");
        }

        foreach (var (file, name) in targets)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Join(inputs, name))!);
            File.Move(file, Path.Join(inputs, name), overwrite: true);
        }

        Discard(study);
        return [];
    }

    /// <summary>Gives up the files that are on their way.</summary>
    public void Discard(string study)
    {
        drafts.Edit(study, state => state.Edits with { Upload = null });
        new Scratch(workspace.PathOf(study, Waiting)).Dispose();
    }

    /// <summary>Deletes the study's copies of these files, with their parts and all that was said of them.</summary>
    public void Remove(string study, IEnumerable<string> names)
    {
        var state = drafts.Read(study);
        var mains = names.Select(name => LocalPath.SplitChoice(workspace.PathOf(study, Drafts.Inputs, name)).File).ToHashSet();
        var used = state.Saved.Form.Files.Keys.Select(name => LocalPath.SplitChoice(state.PathOf(name)).File);
        if (used.FirstOrDefault(mains.Contains) is { } needed)
        {
            throw new InputException(StudioMessages.BehindMaps(Path.GetFileName(needed)));
        }

        foreach (string main in mains.Where(Path.Exists))
        {
            if (Directory.Exists(main))
            {
                Directory.Delete(main, recursive: true);
            }
            else
            {
                InputFolder.WithOwnParts(main).ForEach(File.Delete);
            }
        }

        string inputs = workspace.PathOf(study, Drafts.Inputs);
        drafts.Edit(study, present => present.Forgetting(mains.Select(main => SettingPaths.Relative(main, inputs)).ToHashSet()));
    }

    private static bool AreAlike(string file, string other) =>
        File.Exists(other) && new FileInfo(file).Length == new FileInfo(other).Length && Checksum.Of(file) == Checksum.Of(other);

    /// <summary>
    /// A folder, or a numbered one in it, where none of these names is taken. A file keeps its name, which may be a gauge's key.
    /// </summary>
    private static string FreeFolder(string folder, string[] names) => Enumerable.Range(1, int.MaxValue - 1)
        .Select(number => number == 1 ? folder : Path.Join(folder, $"{number}"))
        .First(place => !File.Exists(place) && !names.Any(name => Path.Exists(Path.Join(place, name))));

    /// <summary>Null for any other file, and for a zip that cannot be unpacked, whose inspection will say why.</summary>
    private static string? Unpack(string file, string folder)
    {
        try
        {
            bool holdsTables = ZipFolder.IsOne(file) && ZipFolder.Names(file).Exists(GaugeFiles.IsNamedLikeOne);
            if (!holdsTables)
            {
                return null;
            }

            // Most zips hold just a folder of their own name.
            string[] held = Directory.GetFileSystemEntries(ZipFolder.UnpackAll(file, folder));
            return held is [string only] && Directory.Exists(only) ? only : folder;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private string FolderOf(string study, string id) =>
        workspace.PathOf(study, Waiting, id) is var folder && Directory.Exists(folder)
            ? folder
            : throw new InputException(StudioMessages.UploadGone);
}

/// <summary>What to do with a new file that has the name of another.</summary>
internal enum SameName
{
    KeepBoth,
    Replace,
}
