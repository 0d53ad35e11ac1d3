namespace IdfRaster.Frequency.Screening;

/// <summary>Values with their stamps, as they come. One that is repeated at even intervals is held once.</summary>
internal sealed class StampedValues
{
    private readonly List<Repeat> repeats = [];

    /// <summary>The earliest and the latest stamp. There must be one.</summary>
    public (int First, int Last) Span => (
        repeats.Min(repeat => Math.Min(repeat.First, repeat.Last)), repeats.Max(repeat => Math.Max(repeat.First, repeat.Last)));

    public int AboveZero => repeats.Where(repeat => repeat.Value > 0).Sum(repeat => repeat.Count);

    public void Add(int stamp, double value)
    {
        if (repeats is [.., var last] && last.Value.Equals(value) && (last.Count == 1 || stamp == last.Last + last.Interval))
        {
            repeats[^1] = last with { Interval = stamp - last.Last, Count = last.Count + 1 };
        }
        else
        {
            repeats.Add(new Repeat(stamp, 0, 1, value));
        }
    }

    /// <summary>All of them, in order of time.</summary>
    public (int[] Stamps, double[] Values) Sorted()
    {
        int[] stamps = new int[repeats.Sum(repeat => repeat.Count)];
        double[] values = new double[stamps.Length];
        int next = 0;
        foreach (var (first, interval, count, value) in repeats)
        {
            for (int index = 0; index < count; index++, next++)
            {
                stamps[next] = first + (index * interval);
                values[next] = value;
            }
        }

        Array.Sort(stamps, values);
        return (stamps, values);
    }

    private readonly record struct Repeat(int First, int Interval, int Count, double Value)
    {
        public int Last => First + ((Count - 1) * Interval);
    }
}
