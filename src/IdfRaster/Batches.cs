namespace IdfRaster;

/// <summary>
/// Works through a long list a batch at a time, on threads, as one thread would: the batches are delivered in their order, and
/// the failure that is thrown is the first in that order. A lone batch starts no thread.
/// </summary>
/// <param name="Size">The most items in a batch.</param>
/// <param name="Cancellation">Is heeded between batches.</param>
internal sealed record Batches(int Size, CancellationToken Cancellation)
{
    /// <summary>Each thread holds a batch, and only one delivers at a time, so more would cost memory and gain little.</summary>
    public const int MostThreads = 8;

    public const int UsualSize = 16_384;

    public Batches(CancellationToken cancellation)
        : this(UsualSize, cancellation)
    {
    }

    /// <summary>Calls the work with each batch's first item and the one after its last.</summary>
    public void Run(int count, Action<int, int> work) => Run(count, () => this, (_, start, end) => work(start, end), _ => { });

    /// <summary>The same, with a state for each thread, in which the work leaves what is to be delivered.</summary>
    public void Run<TState>(int count, Func<TState> createState, Action<TState, int, int> work, Action<TState> deliver)
        where TState : class
    {
        Cancellation.ThrowIfCancellationRequested();
        if (count > Size)
        {
            Share(count, createState, work, deliver);
        }
        else if (count > 0)
        {
            var state = createState();
            using var owned = state as IDisposable;
            work(state, 0, count);
            deliver(state);
        }
    }

    private void Share<TState>(int count, Func<TState> createState, Action<TState, int, int> work, Action<TState> deliver)
    {
        var turns = new Turns();
        var workers = new Workers(Math.Min(Workers.DefaultThreads, MostThreads), null, Cancellation);
        workers.Run(Message.Verbatim(""), ((count - 1) / Size) + 1, _ => createState(), (state, batch, _) =>
        {
            try
            {
                work(state, batch * Size, Math.Min(count, (batch + 1) * Size));
            }
            catch (Exception error)
            {
                turns.Take(batch, () => System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(error));
                return;
            }

            turns.Take(batch, () => deliver(state));
        });
    }

    /// <summary>Runs numbered actions in their order. After one fails, the rest are passed over.</summary>
    private sealed class Turns
    {
        private readonly object gate = new();
        private int next;
        private bool hasFailed;

        public void Take(int turn, Action action)
        {
            lock (gate)
            {
                while (next != turn)
                {
                    Monitor.Wait(gate);
                }

                try
                {
                    if (!hasFailed)
                    {
                        action();
                    }
                }
                catch
                {
                    hasFailed = true;
                    throw;
                }
                finally
                {
                    next++;
                    Monitor.PulseAll(gate);
                }
            }
        }
    }
}
