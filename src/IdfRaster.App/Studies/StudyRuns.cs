using IdfRaster.App.Asking;
using IdfRaster.App.Messages;

namespace IdfRaster.App.Studies;

/// <summary>The last run of each study. One works at a time, since it takes every core.</summary>
internal sealed class StudyRuns(OpenRegions regions) : IDisposable
{
    private readonly Dictionary<string, StudyRun> runs = [];

    /// <param name="study">Its name.</param>
    /// <param name="prepare">Gives the work. No edit comes between it and the run.</param>
    public void Start(string study, Func<RunWork> prepare)
    {
        lock (runs)
        {
            foreach (string other in runs.Keys)
            {
                RequireIdle(other);
            }

            Forget(study);
            runs[study] = new StudyRun(prepare());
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
            Dismiss(study);
            regions.Close(study);
        }
    }

    /// <summary>Edits a study that is not being made. How its last run ended is then no longer news.</summary>
    public void Edit(string study, Action edit)
    {
        lock (runs)
        {
            Dismiss(study);
            edit();
        }
    }

    public void Dispose()
    {
        foreach (var run in runs.Values)
        {
            run.Dispose();
        }
    }

    private void Dismiss(string study)
    {
        RequireIdle(study);
        if (runs.Remove(study, out var ended))
        {
            ended.Dispose();
        }
    }
}
