using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;

namespace IdfRaster.App.Studies;

internal enum RunState
{
    Running,
    Done,
    Failed,
    Cancelled,
}

/// <summary>Makes a study or its package, and says what it did.</summary>
internal delegate RunStatus RunWork(JobContext context);

/// <summary>Work on a study, on a thread of its own, so that it outlives the request and the tab that began it.</summary>
internal sealed class StudyRun : IProgress<StageProgress>, IDisposable
{
    private readonly CancellationTokenSource cancellation = new();
    private readonly Task task;
    private volatile RunStatus status = new(RunState.Running, StudioMessages.Starting);

    public StudyRun(RunWork work) => task = Task.Factory.StartNew(
        () => Run(work), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public RunStatus Status => status;

    public void Cancel() => cancellation.Cancel();

    public void Report(StageProgress value) =>
        status = new(RunState.Running, value.Stage, value.Total > 0 ? (double)value.Done / value.Total : null);

    /// <summary>Waits for the job to clear away what it had begun.</summary>
    public void Dispose()
    {
        Cancel();
        task.Wait();
        cancellation.Dispose();
    }

    private void Run(RunWork work)
    {
        try
        {
            // The study's files name settings as the command that repeats it would.
            var warnings = new WarningLog(new Voice(Language.English, setting => setting.Stored));
            status = work(new JobContext(warnings, this, cancellation.Token));
        }
        catch (Exception error)
        {
            status = cancellation.IsCancellationRequested
                ? new(RunState.Cancelled, AppMessages.Stopped)
                : new(RunState.Failed, Failures.Describe(error).Text);
        }
    }
}

/// <summary>A run's stage and the share of that which is done, or how it ended.</summary>
internal sealed record RunStatus(RunState State, Message Text, double? Share = null)
{
    public DateTime Time { get; } = DateTime.UtcNow;

    /// <summary>How the results of a run that is done differ from those before.</summary>
    public IReadOnlyList<Message> Changes { get; init; } = [];
}
