using System.Collections.Concurrent;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Gis.Tables;

namespace IdfRaster.App.Studies;

/// <summary>Inspects a study's files under their own corrections. Each is read again only when it or they change.</summary>
internal sealed class StudyInputs
{
    private readonly ConcurrentDictionary<(string Path, string Corrections), Inspection> known = new();

    public List<StudyInput> Of(StudyState state, CancellationToken cancellation) =>
        [.. InputFolder.Names(state.Folder).SelectMany(name => LayersOf(state, name, cancellation))];

    /// <summary>Only those whose use has to be guessed, which is quick where a run has settled thousands.</summary>
    public IEnumerable<StudyInput> WithoutUse(StudyState state, CancellationToken cancellation) => InputFolder.Names(state.Folder)
        .Where(name => state.Present.Of(name).Use is null)
        .SelectMany(name => LayersOf(state, name, cancellation));

    /// <summary>Those that a reader found, or else the first row that could be headings, for the user to give roles to.</summary>
    private static string[] HeadingsOf(InspectedFile file, JobContext context)
    {
        var uses = (file.Content as TableContent)?.Uses ?? [];
        if (uses.FirstOrDefault(use => use.Refusal is null) is { } taken)
        {
            return [.. taken.Reading?.Columns.Select(column => column.Heading) ?? []];
        }

        if (file.Content is not (TableContent or Unreadable) || !TableOpener.IsTable(file.Path))
        {
            return [];
        }

        try
        {
            var shape = new TableShape(header => header.Names.Count(name => name.Length > 0) > 1, StudioMessages.NotSuchATable);
            return [.. new TableOpener(new TableSettings(), context).Open(file.Path, shape).Header.Names];
        }
        catch (InputException)
        {
            // Its inspection tells what is wrong with it.
            return [];
        }
    }

    private IEnumerable<StudyInput> LayersOf(StudyState state, string name, CancellationToken cancellation)
    {
        var whole = Read(state, name, cancellation);
        if (whole.File.Content is not LayerSet { Layers.Count: > 0 } set)
        {
            return [whole];
        }

        var layers = set.Layers.Select(layer => (File: layer, Name: name + layer.Path[whole.File.Path.Length..]))
            .Select(layer => state.Present.Files.ContainsKey(layer.Name)
                ? Read(state, layer.Name, cancellation)
                : whole with { Name = layer.Name, File = layer.File });
        var rest = new Unreadable(StandingMessages.MoreLayers(set.Layers.Count, set.Choices.Count));
        return set.Choices.Count > set.Layers.Count
            ? layers.Append(whole with { File = whole.File with { Content = rest } })
            : layers;
    }

    private StudyInput Read(StudyState state, string name, CancellationToken cancellation)
    {
        var choice = state.Present.Of(name);
        StudyInput With(Choices corrections)
        {
            var (_, file, headings) = Inspect(state.PathOf(name), corrections, cancellation);
            return new StudyInput(name, file, choice, headings);
        }

        var own = choice.ToChoices();
        try
        {
            // Columns that were named for the whole study hold for the tables that have them.
            string shared = own.Has(Setting.Columns) ? "" : state.Present.TextOf(Setting.Columns);
            return shared.Length > 0 && With(own.With(Setting.Columns, shared)) is { Problem: null } read ? read : With(own);
        }
        catch (InputException slip)
        {
            return With(Choices.None) with { Slip = slip.Text };
        }
    }

    private Inspection Inspect(string path, Choices corrections, CancellationToken cancellation)
    {
        // A part that comes later, such as a .prj, changes the folder.
        string whole = LocalPath.SplitChoice(path).File;
        var changed = (File.GetLastWriteTimeUtc(whole), Directory.GetLastWriteTimeUtc(Path.GetDirectoryName(whole)!));
        var key = (path, string.Join('\n', FileChoice.Settings.Select(corrections.Typed)));
        if (known.TryGetValue(key, out var earlier) && earlier.Changed == changed)
        {
            return earlier;
        }

        var context = JobContext.Quiet(cancellation);
        var file = InspectJob.Run(new InspectRequest(corrections.With(Setting.Files, path)), context).Files[0];
        return known[key] = new Inspection(changed, file, HeadingsOf(file, context));
    }

    private sealed record Inspection((DateTime File, DateTime Folder) Changed, InspectedFile File, string[] Headings);
}
