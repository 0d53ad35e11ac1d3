namespace IdfRaster.Frequency.Screening;

/// <summary>Tells a record's step from its stamps, and so a gap from a change of step.</summary>
internal static class StepLengths
{
    /// <summary>So many equal intervals running are the step. Fewer are gaps, or stray readings.</summary>
    private const int FewestAlike = 12;

    /// <summary>A step must divide an hour, or it gives no 1-hour maximum.</summary>
    public static bool IsUsable(int minutes) => 60 % minutes == 0;

    /// <summary>The minutes by which a stamp may be off: clocks drift, and some write 23:59 for 24:00.</summary>
    public static int Slack(int step) => Math.Min(step, 60) / 5;

    /// <summary>The step in force at each stamp, in minutes. Between two different steps, it is the longer.</summary>
    /// <param name="stamps">At least two, rising.</param>
    public static int[] Of(ArraySegment<int> stamps)
    {
        int[] steps = new int[stamps.Count];
        int settled = 0;
        int step = 0;
        int first = 1;
        while (first < stamps.Count)
        {
            int interval = stamps[first] - stamps[first - 1];
            int next = first + 1;
            while (next < stamps.Count && stamps[next] - stamps[next - 1] == interval)
            {
                next++;
            }

            if (next - first >= FewestAlike)
            {
                steps.AsSpan(settled..first).Fill(Math.Max(step, interval));
                steps.AsSpan(first..next).Fill(interval);
                settled = next;
                step = interval;
            }

            first = next;
        }

        steps.AsSpan(settled).Fill(step > 0 ? step : Commonest(stamps));
        return steps;
    }

    private static int Commonest(ArraySegment<int> stamps) =>
        stamps.Zip(stamps.Skip(1)).CountBy(pair => pair.Second - pair.First).MaxBy(count => (count.Value, -count.Key)).Key;
}
