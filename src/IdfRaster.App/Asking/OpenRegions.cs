using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;

namespace IdfRaster.App.Asking;

/// <summary>
/// What can be asked about: a study, by its folder's name, or a bundled region, by a colon and its name, which no folder can
/// have. Each stays open from its first use until its files change.
/// </summary>
internal sealed class OpenRegions(Workspace workspace) : IDisposable
{
    private const char BundledMark = ':';

    private readonly Dictionary<string, (OpenRegion Source, DateTime Made)> open = [];

    public IEnumerable<(string Id, Message Name)> All =>
    [
        .. BundledRegions.All.Select(name => (BundledMark + name, AskMessages.Bundled(NameOf(name)))),
        .. workspace.Studies.Select(name => (name, Message.Verbatim(name))),
    ];

    /// <summary>What the command line makes of the same region or folder.</summary>
    public RainfallInputs InputsOf(string id) => new()
    {
        Region = id is [BundledMark, .. string name]
            ? BundledRegions.FileOf(name) ?? throw new InputException(AppMessages.NoSuchStudy(name))
            : workspace.Study(id),
    };

    public OpenRegion Open(string id)
    {
        var inputs = InputsOf(id);
        var made = id[0] == BundledMark ? default : LastChangeOf(id);
        lock (open)
        {
            if (!open.TryGetValue(id, out var known) || known.Made != made)
            {
                Close(id);
                open[id] = known = (new OpenRegion(inputs), made);
            }

            return known.Source;
        }
    }

    /// <summary>Lets go of a study's files. Windows cannot replace them until then.</summary>
    public void Close(string id)
    {
        lock (open)
        {
            if (open.Remove(id, out var known))
            {
                known.Source.Dispose();
            }
        }
    }

    public void Dispose() => open.Keys.ToList().ForEach(Close);

    private static Message NameOf(string bundled)
    {
        var about = RegionFile.Read(BundledRegions.FileOf(bundled)!, new WarningLog()).About;
        return Message.Given(about.Name, about.NameEs) ?? Message.Verbatim(bundled);
    }

    private DateTime LastChangeOf(string study)
    {
        var folders = new[] { StudyFiles.Grids, StudyFiles.Sources, StudyFiles.Maps }
            .Select(name => new DirectoryInfo(workspace.PathOf(study, name))).Where(folder => folder.Exists);
        return folders.SelectMany(folder => folder.EnumerateFileSystemInfos("*", SearchOption.AllDirectories).Append(folder))
            .Concat(new[] { StudyFiles.Record, RegionFile.FileName }.Select(name => new FileInfo(workspace.PathOf(study, name))))
            .Max(entry => entry.LastWriteTimeUtc);
    }
}
