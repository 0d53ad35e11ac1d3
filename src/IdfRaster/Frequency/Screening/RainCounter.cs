namespace IdfRaster.Frequency.Screening;

/// <summary>Readings that add the rain up, for good or until a reset, instead of giving each step's.</summary>
internal sealed class RainCounter
{
    /// <summary>A counter that is not reset daily falls no more often than once in so many days.</summary>
    private const int DaysBetweenResets = 20;

    private const int FewFalls = 3;
    private const int LongHold = 240;
    private const int LongestStep = 60;

    private readonly ArraySegment<int> stamps;
    private readonly ArraySegment<double> values;

    /// <summary>The readings that are below the one before.</summary>
    private readonly List<int> falls = [];

    private readonly int holds;
    private readonly int minutesHeld;
    private readonly int rises;

    /// <param name="stamps">Rising.</param>
    /// <param name="values">NaN where one is missing.</param>
    public RainCounter(ArraySegment<int> stamps, ArraySegment<double> values)
    {
        this.stamps = stamps;
        this.values = values;
        foreach (int index in AfterRain())
        {
            if (values[index] < values[index - 1])
            {
                falls.Add(index);
            }
            else if (values[index] > values[index - 1])
            {
                rises++;
            }
            else
            {
                holds++;
                minutesHeld += stamps[index] - stamps[index - 1];
            }
        }
    }

    /// <summary>
    /// Whether the values behave as a counter's. Rain falls back as soon as it eases. A counter climbs, and then holds its
    /// value until it is reset.
    /// </summary>
    /// <param name="isNamedOne">Whether the heading says so, which leaves less for the values to prove.</param>
    public bool IsOne(bool isNamedOne)
    {
        int afterHolding = falls.Count(index => index > 1 && values[index - 1] == values[index - 2]);
        bool resets = 2 * afterHolding >= falls.Count || DailyReset() is not null;
        if (holds == 0 || holds + rises < 3 * falls.Count || !resets)
        {
            return false;
        }

        // A dry month's few showers may rise and hold by chance, but not for long.
        bool holdsLong = minutesHeld >= LongHold * Math.Max(1, falls.Count);
        bool climbs = (rises > 0 && 2 * rises >= falls.Count) || (falls.Count == 0 && values[0] == 0);
        bool endsAtMidnight = falls.Count > 0 && falls.TrueForAll(index => TimeOfDay(index) <= LongestStep);
        return isNamedOne || endsAtMidnight || (climbs && holdsLong);
    }

    /// <summary>
    /// Replaces each value with its rain, or with NaN where that is unknown, and gives the stamp since which it fell: that of the
    /// last reading with a value, or of a daily reset after it. Null when the resets follow no rule.
    /// </summary>
    /// <param name="steps">The step in force at each stamp.</param>
    public int[]? TurnIntoGains(int[] steps)
    {
        int? dailyReset = DailyReset();
        int days = (stamps[^1] - stamps[0]) / Stamps.MinutesInDay;
        if (dailyReset is null && falls.Count > FewFalls + (days / DaysBetweenResets))
        {
            return null;
        }

        int[] since = new int[values.Count];
        var fallen = falls.Select(index => stamps[index]).ToHashSet();
        double fallenFrom = double.NaN;
        Span<double> depths = values;
        (int Stamp, double Value)? previous = null;
        foreach (int index in Enumerable.Range(0, values.Count).Where(index => !double.IsNaN(values[index])))
        {
            double value = values[index];
            var earlier = previous;
            previous = (stamps[index], value);
            depths[index] = double.NaN;
            if (earlier is not { } before)
            {
                continue;
            }

            double change = Math.Round(value - before.Value, 6);
            since[index] = before.Stamp;
            if (LastReset(index, dailyReset) is { } reset && reset - before.Stamp > StepLengths.Slack(steps[index])
                && !IsMoved(reset, fallen))
            {
                depths[index] = change == 0 ? 0 : value;
                since[index] = Math.Max(before.Stamp, reset - steps[index]);
                fallenFrom = double.NaN;
            }
            else if (change < 0)
            {
                fallenFrom = before.Value;
            }
            else if (change > 0)
            {
                // A counter that drops out and comes back has measured no rain.
                bool isBack = value >= fallenFrom && value < 2 * fallenFrom;
                depths[index] = isBack ? double.NaN : change;
                fallenFrom = double.NaN;
            }
            else
            {
                depths[index] = 0;
            }
        }

        return since;
    }

    /// <summary>In UTC, summer time moves a reset by an hour.</summary>
    private static bool IsMoved(int reset, HashSet<int> fallen) =>
        !fallen.Contains(reset) && (fallen.Contains(reset - 60) || fallen.Contains(reset + 60));

    /// <summary>The latest stamp at that time of day, up to a reading's own.</summary>
    private int? LastReset(int index, int? timeOfDay) => stamps[index] - ((stamps[index] - timeOfDay) % Stamps.MinutesInDay);

    private int TimeOfDay(int index) => stamps[index] % Stamps.MinutesInDay;

    /// <summary>The readings that follow one above zero, with no long gap between.</summary>
    private IEnumerable<int> AfterRain() => Enumerable.Range(1, values.Count - 1)
        .Where(index => values[index - 1] > 0 && values[index] >= 0 && stamps[index] - stamps[index - 1] <= LongestStep);

    /// <summary>The time of each day's first reading after the reset. A monthly counter holds its value through it.</summary>
    private int? DailyReset()
    {
        if (falls.Count == 0)
        {
            return null;
        }

        var (time, count) = falls.CountBy(TimeOfDay).MaxBy(same => same.Value);
        int held = AfterRain().Count(index => TimeOfDay(index) == time && values[index] == values[index - 1]);
        return count > 1 && count >= 0.9 * falls.Count && held <= 0.25 * count ? time : null;
    }
}
