using IdfRaster.App.Asking;
using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

/// <summary>The last run of each study. One works at a time, since it takes every core.</summary>
internal sealed class StudyRuns(Workspace workspace, OpenRegions regions) : IDisposable
{
    private readonly Dictionary<string, StudyRun> runs = [];

    public void Start(string study, Choices choices)
    {
        string folder = workspace.PathOf(study);
        lock (runs)
        {
            foreach (string other in runs.Keys)
            {
                RequireIdle(other);
            }

            Forget(study);
            runs[study] = new StudyRun(context =>
            {
                // The page may have opened the earlier maps meanwhile.
                var request = new StudyRequest(choices.With(Setting.Out, folder).Set(Setting.Overwrite, true));
                StudyJob.Run(request, context with { Opened = _ => regions.Close(study) });
                File.Delete(Path.Combine(folder, Uploads.StaleMark));
            });
        }
    }

    public RunStatus? StatusOf(string study)
    {
        lock (runs)
        {
            return runs.GetValueOrDefault(study)?.Status;
        }
    }

    public void Cancel(string study)
    {
        lock (runs)
        {
            runs.GetValueOrDefault(study)?.Cancel();
        }
    }

    /// <summary>A study's files and name must not change under its run.</summary>
    public void RequireIdle(string study)
    {
        if (StatusOf(study)?.State == RunState.Running)
        {
            throw new InputException(StudioMessages.Busy(study));
        }
    }

    /// <summary>Lets go of a study's files, and of how its last run ended.</summary>
    public void Forget(string study)
    {
        lock (runs)
        {
            RequireIdle(study);
            regions.Close(study);
            if (runs.Remove(study, out var ended))
            {
                ended.Dispose();
            }
        }
    }

    public void Dispose()
    {
        foreach (var run in runs.Values)
        {
            run.Dispose();
        }
    }
}
