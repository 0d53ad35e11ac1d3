using System.Runtime.ExceptionServices;

namespace IdfRaster;

/// <summary>Shares numbered jobs among threads. The first failure stops the rest, and is thrown as it is.</summary>
internal sealed record Workers(int Threads, IProgress<StageProgress>? Progress, CancellationToken Cancellation)
{
    public const int MaxThreads = 256;

    public static int DefaultThreads => Math.Min(Environment.ProcessorCount, MaxThreads);

    /// <summary>Runs jobs 0 to count - 1. Each thread has its own state, which is disposed if it can be.</summary>
    public void Run<TState>(Message stage, int count, Func<int, TState> createState, Action<TState, int, CancellationToken> job)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        var progressGate = new Lock();
        ExceptionDispatchInfo? failure = null;
        int taken = -1, done = 0;

        void Work(int thread)
        {
            try
            {
                var state = createState(thread);
                using var owned = state as IDisposable;
                for (int next; !stop.IsCancellationRequested && (next = Interlocked.Increment(ref taken)) < count;)
                {
                    job(state, next, stop.Token);
                    lock (progressGate)
                    {
                        done++;
                        Progress?.Report(new StageProgress(stage, done, count));
                    }
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }

        Progress?.Report(new StageProgress(stage, 0, count));
        Task.WaitAll(
            Enumerable.Range(0, Math.Min(Threads, count))
                .Select(thread => Task.Factory.StartNew(
                    () => Work(thread), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))
                .ToArray(),
            CancellationToken.None);
        Cancellation.ThrowIfCancellationRequested();
        failure?.Throw();
    }

    public void Run(Message stage, int count, Action<int> job) => Run(stage, count, thread => thread, (_, next, _) => job(next));

    /// <summary>
    /// Runs work for one thread beside a stage that has them all, so that no core waits for it. With one thread it goes first.
    /// </summary>
    public void RunBeside(Action lone, Action stage)
    {
        Action[] both = [lone, stage];
        (this with { Progress = null }).Run(Message.Verbatim(""), both.Length, index => both[index]());
    }
}
