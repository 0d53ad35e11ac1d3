using System.Globalization;
using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;

namespace IdfRaster.App.Asking;

/// <summary>
/// What can be asked about: a study, by its folder's name, or a bundled region, by a colon and its name, which no folder can
/// have. Each stays open from its first use until its files change, and is never closed under a question.
/// </summary>
internal sealed class OpenRegions(Workspace workspace) : IDisposable
{
    private const char BundledMark = ':';

    /// <summary>Guards the three below, and is pulsed whenever a question ends.</summary>
    private readonly object gate = new();

    private readonly Dictionary<string, OpenRegion> open = [];
    private readonly List<string> inUse = [];
    private readonly List<string> withheld = [];

    public IEnumerable<(string Id, Message Name)> All =>
    [
        .. BundledRegions.All.Select(name => (BundledMark + name, AskMessages.Bundled(NameOf(name)))),
        .. workspace.Studies.Select(name => (name, Message.Verbatim(name))),
    ];

    /// <summary>Answers a question from one edition of a source, or not at all.</summary>
    /// <exception cref="InputException">It is being remade, or its edition is not the one that the page was shown.</exception>
    public T Use<T>(SourceChoice choice, Func<OpenRegion, T> answer)
    {
        var region = Take(choice);
        bool HasChanged() => EditionOf(choice.Source) != region.Edition;
        try
        {
            // Another program may replace the study at any time.
            var result = answer(region);
            return HasChanged() ? throw new InputException(AskMessages.Remade(choice.Source)) : result;
        }
        catch (Exception error) when (HasChanged())
        {
            throw new InputException(AskMessages.Remade(choice.Source), error);
        }
        finally
        {
            lock (gate)
            {
                inUse.Remove(choice.Source);
                Monitor.PulseAll(gate);
            }
        }
    }

    /// <summary>Closes a study, and refuses every question about it until the result is disposed of.</summary>
    public IDisposable Withhold(string id)
    {
        lock (gate)
        {
            withheld.Add(id);
            Close(id);
            return new Withholding(this, id);
        }
    }

    /// <summary>Lets go of a study's files, once its questions are answered. Windows cannot replace them until then.</summary>
    public void Close(string id)
    {
        lock (gate)
        {
            while (inUse.Contains(id))
            {
                Monitor.Wait(gate);
            }

            if (open.Remove(id, out var known))
            {
                known.Dispose();
            }
        }
    }

    public void Dispose() => open.Keys.ToList().ForEach(Close);

    private static Message NameOf(string bundled)
    {
        var about = RegionFile.Read(BundledRegions.FileOf(bundled)!, new WarningLog()).About;
        return Message.Given(about.Name, about.NameEs) ?? Message.Verbatim(bundled);
    }

    private OpenRegion Take(SourceChoice choice)
    {
        string id = choice.Source;
        lock (gate)
        {
            while (true)
            {
                if (withheld.Contains(id))
                {
                    throw new InputException(AskMessages.BeingRemade(id));
                }

                var inputs = new RainfallInputs { Region = PathOf(id), Warming = choice.Warming };
                string edition = EditionOf(id);
                if (choice.Edition is { } shown && shown != edition)
                {
                    throw new InputException(AskMessages.Remade(id));
                }

                if (!open.TryGetValue(id, out var region))
                {
                    open[id] = region = new OpenRegion(inputs, edition);
                }

                if (region.Edition == edition && region.Inputs.Warming == choice.Warming)
                {
                    inUse.Add(id);
                    return region;
                }

                // This may wait, so all is checked again.
                Close(id);
            }
        }
    }

    private string PathOf(string id) => id is [BundledMark, .. string name]
        ? BundledRegions.FileOf(name) ?? throw new InputException(AppMessages.NoSuchStudy(name))
        : workspace.Study(id);

    /// <summary>A text that changes whenever the files that the answers rest on do.</summary>
    private string EditionOf(string id)
    {
        try
        {
            return id[0] == BundledMark ? Product.Version : LastChangeOf(id).Ticks.ToString(CultureInfo.InvariantCulture);
        }
        catch (IOException)
        {
            // A folder went while it was being listed.
            return Path.GetRandomFileName();
        }
    }

    private DateTime LastChangeOf(string study)
    {
        var folders = new[] { StudyFiles.Grids, StudyFiles.Sources, StudyFiles.Maps }
            .Select(name => new DirectoryInfo(workspace.PathOf(study, name))).Where(folder => folder.Exists);
        return folders.SelectMany(folder => folder.EnumerateFileSystemInfos("*", SearchOption.AllDirectories).Append(folder))
            .Concat(new[] { StudyFiles.Record, RegionFile.FileName }.Select(name => new FileInfo(workspace.PathOf(study, name))))
            .Max(entry => entry.LastWriteTimeUtc);
    }

    private sealed class Withholding(OpenRegions regions, string id) : IDisposable
    {
        public void Dispose()
        {
            lock (regions.gate)
            {
                regions.withheld.Remove(id);
            }
        }
    }
}
