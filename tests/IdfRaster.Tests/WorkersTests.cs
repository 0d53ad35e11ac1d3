using System.Collections.Concurrent;

namespace IdfRaster.Tests;

public class WorkersTests
{
    private static readonly Message Stage = Message.Verbatim("stage");

    [Theory]
    [InlineData(0, 2)]
    [InlineData(1, 4)]
    [InlineData(500, 1)]
    [InlineData(500, 3)]
    public void Every_job_runs_once_with_no_more_states_than_threads(int count, int threads)
    {
        var states = new ConcurrentDictionary<int, List<int>>();
        new Workers(threads, null, default).Run(Stage, count, thread => states[thread] = [], (jobs, job, _) => jobs.Add(job));

        Assert.Equal(Enumerable.Range(0, count), states.Values.SelectMany(jobs => jobs).Order());
        Assert.InRange(states.Count, 0, threads);
    }

    [Fact]
    public void The_first_failure_stops_the_rest_and_is_thrown_as_itself()
    {
        var failure = new InvalidOperationException();
        void Job(int thread, int job, CancellationToken stop)
        {
            if (job == 0)
            {
                throw failure;
            }

            stop.WaitHandle.WaitOne();
            stop.ThrowIfCancellationRequested();
        }

        Assert.Same(failure, Record.Exception(() => new Workers(4, null, default).Run(Stage, 100, thread => thread, Job)));
    }

    [Fact]
    public void Cancelling_stops_the_jobs_that_have_not_begun()
    {
        using var stop = new CancellationTokenSource();
        int begun = 0;
        void Job(int job)
        {
            begun++;
            stop.Cancel();
        }

        Assert.Throws<OperationCanceledException>(() => new Workers(1, null, stop.Token).Run(Stage, 100, Job));
        Assert.Equal(1, begun);
    }
}
