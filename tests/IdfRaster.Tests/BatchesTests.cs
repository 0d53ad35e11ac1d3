namespace IdfRaster.Tests;

public class BatchesTests
{
    [Theory]
    [InlineData(0, 5)]
    [InlineData(5, 5)]
    [InlineData(6, 5)]
    [InlineData(1000, 1)]
    [InlineData(1000, 7)]
    public void Every_item_is_delivered_once_and_in_order(int count, int size)
    {
        var delivered = new List<int>();
        new Batches(size, CancellationToken.None).Run<List<int>>(count, () => [], Fill, delivered.AddRange);
        Assert.Equal(Enumerable.Range(0, count), delivered);
    }

    [Fact]
    public void The_first_failure_in_order_is_thrown_and_nothing_after_it_is_delivered()
    {
        var delivered = new List<int>();
        void Work(List<int> items, int start, int end)
        {
            Fill(items, start, end);
            if (start >= 30)
            {
                Thread.Sleep(start == 30 ? 50 : 0);
                throw new InvalidOperationException($"{start}");
            }
        }

        var batches = new Batches(10, CancellationToken.None);
        var error = Assert.Throws<InvalidOperationException>(
            () => batches.Run<List<int>>(100, () => [], Work, delivered.AddRange));
        Assert.Equal("30", error.Message);
        Assert.Equal(Enumerable.Range(0, 30), delivered);
    }

    [Fact]
    public void Cancelling_stops_the_batches_that_have_not_begun()
    {
        using var stop = new CancellationTokenSource();
        int delivered = 0;
        void Deliver(List<int> items)
        {
            delivered += items.Count;
            stop.Cancel();
        }

        Assert.Throws<OperationCanceledException>(() => new Batches(1, stop.Token).Run<List<int>>(100, () => [], Fill, Deliver));
        Assert.InRange(delivered, 1, Batches.MostThreads);
    }

    [Fact]
    public void A_lone_batch_stays_on_its_callers_thread()
    {
        int thread = 0;
        new Batches(CancellationToken.None).Run(1, (_, _) => thread = Environment.CurrentManagedThreadId);
        Assert.Equal(Environment.CurrentManagedThreadId, thread);
    }

    private static void Fill(List<int> items, int start, int end)
    {
        items.Clear();
        items.AddRange(Enumerable.Range(start, end - start));
    }
}
