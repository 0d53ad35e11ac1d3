using System.Collections.Concurrent;
using IdfRaster.App.Messages;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

/// <summary>Tells whether a study's results are those of its present choices and files.</summary>
internal sealed class StudyStanding(StudyInputs inputs)
{
    /// <summary>It tells that a file was replaced, in a study whose record has no checksums of its inputs.</summary>
    public const string ReplacedMark = ".inputs-changed";

    private readonly ConcurrentDictionary<(string Path, long Bytes, DateTime Written), string> checksums = new();

    /// <summary>All that the results lack. There is nothing if they are up to date, or if there are none.</summary>
    public List<Message> Changes(StudyState state, CancellationToken cancellation)
    {
        if (!StudyFiles.IsStudy(state.Folder))
        {
            return [];
        }

        var basis = StudyBasis.Read(state.Folder);
        var present = state.InUse(inputs.WithoutUse(state, cancellation));
        var changes = FormChanges.Between(MadeForm(state, basis), present);
        if (basis.ChangedInputs(state.Folder, ChecksumOf) is [_, ..] changed)
        {
            changes.Add(StandingMessages.FilesChanged(changed.Select(path => Path.GetFullPath(path, state.Folder))));
        }

        bool isMarked = basis.Inputs is null && File.Exists(Path.Combine(state.Folder, ReplacedMark));
        return isMarked ? [.. changes, StandingMessages.SomeFileReplaced] : changes;
    }

    /// <summary>The files that the results were made without, each with its reason.</summary>
    public IEnumerable<(string Name, Message Reason)> Unused(StudyState state, CancellationToken cancellation)
    {
        var made = MadeForm(state, StudyBasis.Read(state.Folder));
        return
            from input in inputs.Of(state, cancellation)
            let reason = made.Of(input.Name).Use is null ? input.WhyUnused(state) ?? StandingMessages.CameLater : input.WhySkipped
            where reason is not null
            select (input.Name, reason);
    }

    private static StudyForm MadeForm(StudyState state, StudyBasis basis) =>
        basis.ChoicesIn(state.Folder) is { } made ? new SavedForm(made, state.Folder).Form : state.Saved.Form;

    private string ChecksumOf(string path) => checksums.GetOrAdd(
        (path, new FileInfo(path).Length, File.GetLastWriteTimeUtc(path)), file => StudyBasis.SumOfFile(file.Path));
}
