using System.Collections.Concurrent;
using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Tables;

namespace IdfRaster.App.Studies;

/// <summary>Inspects a study's files under its form's corrections. Each is read again only when it or they change.</summary>
internal sealed class StudyInputs(Drafts drafts)
{
    private readonly ConcurrentDictionary<string, Inspection> known = new();

    public List<StudyInput> Of(string study, StudyForm form, CancellationToken cancellation)
    {
        string folder = Path.Combine(drafts.Folder(study), Drafts.Inputs);
        var corrections = FormChoices.Typed(form, Setting.AssumeCrs, Setting.Units, Setting.RField, Setting.IsohyetField);
        var inputs = new List<StudyInput>();
        foreach (string path in InputFolder.MainFiles(folder))
        {
            string name = SettingPaths.Relative(path, folder);
            string? columns = form.Of(name).Columns is { Length: > 0 } given ? given : null;
            var (_, file, headings) = Inspect(path, corrections.With(Setting.Columns, columns), cancellation);
            foreach (var layer in file.Content is LayerSet { Layers.Count: > 0 } set ? set.Layers : [file])
            {
                string chosen = name + layer.Path[path.Length..];
                inputs.Add(new StudyInput(chosen, layer, form.Of(chosen), headings));
            }
        }

        return inputs;
    }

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

    private Inspection Inspect(string path, Choices corrections, CancellationToken cancellation)
    {
        // A part that comes later, such as a .prj, changes the folder.
        var changed = (File.GetLastWriteTimeUtc(path), Directory.GetLastWriteTimeUtc(Path.GetDirectoryName(path)!));
        object state = (changed, corrections);
        if (known.TryGetValue(path, out var earlier) && earlier.State.Equals(state))
        {
            return earlier;
        }

        var context = JobContext.Quiet(cancellation);
        var file = InspectJob.Run(new InspectRequest(corrections.With(Setting.Files, path)), context).Files[0];
        return known[path] = new Inspection(state, file, HeadingsOf(file, context));
    }

    private sealed record Inspection(object State, InspectedFile File, string[] Headings);
}
