using System.Collections.Concurrent;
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
        var waiting = new ConcurrentQueue<int>(Enumerable.Range(0, count));
        var progressGate = new Lock();
        ExceptionDispatchInfo? failure = null;
        int done = 0;

        void Work(int thread)
        {
            try
            {
                var state = createState(thread);
                using var owned = state as IDisposable;
                while (!stop.IsCancellationRequested && waiting.TryDequeue(out int next))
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

        // States are costly, and a loop over the jobs would make a new one whenever it changed thread.
        Parallel.For(0, Math.Min(Threads, count), Work);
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
