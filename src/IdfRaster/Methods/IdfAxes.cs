using IdfRaster.Arithmetic;

namespace IdfRaster.Methods;

/// <summary>The durations and return periods of a table or a map set, each rising and without repeats.</summary>
internal sealed class IdfAxes
{
    public const int MaxPairs = 2000;

    public IdfAxes(IEnumerable<Duration> durations, IEnumerable<ReturnPeriod> periods)
        : this(durations, periods, MaxPairs)
    {
    }

    private IdfAxes(IEnumerable<Duration> durations, IEnumerable<ReturnPeriod> periods, int maxPairs)
    {
        Durations = [.. durations.Distinct().OrderBy(duration => duration.Minutes)];
        Periods = [.. periods.Distinct().OrderBy(period => period.Years)];
        long pairs = (long)Durations.Count * Periods.Count;
        if (pairs == 0 || pairs > maxPairs)
        {
            throw new InputException(MethodMessages.PairsOutOfBounds(Durations.Count, Periods.Count, pairs, maxPairs));
        }

        Pairs = [.. Durations.SelectMany(duration => Periods.Select(period => (duration, period)))];
    }

    public IReadOnlyList<Duration> Durations { get; }

    public IReadOnlyList<ReturnPeriod> Periods { get; }

    /// <summary>From the shortest duration to the longest.</summary>
    public Interval Minutes => new(Durations[0].Minutes, Durations[^1].Minutes);

    /// <summary>From the shortest return period to the longest.</summary>
    public Interval Years => new(Periods[0].Years, Periods[^1].Years);

    public bool PassesADay => Durations[^1].IsBeyondADay;

    /// <summary>Every pair, duration by duration.</summary>
    public IReadOnlyList<(Duration Duration, ReturnPeriod Period)> Pairs { get; }

    /// <summary>The return periods whose 1-hour depth must be plausible: all, unless only the day was asked for.</summary>
    public IReadOnlyList<ReturnPeriod> PeriodsThatRestOnTheHour => RestsOnTheHour(Durations[0]) ? Periods : [];

    public static bool RestsOnTheHour(Duration duration) => duration.Minutes < Duration.Day.Minutes;

    /// <summary>These axes with a few values more, which do not count against the limit.</summary>
    public IdfAxes With(IEnumerable<Duration> durations, IEnumerable<ReturnPeriod> periods) =>
        new(Durations.Concat(durations), Periods.Concat(periods), int.MaxValue);

    /// <summary>The pairs, by index, of which the second must not have less depth than the first.</summary>
    public IEnumerable<(int Lower, int Higher)> Steps()
    {
        for (int pair = 0; pair < Pairs.Count; pair++)
        {
            if (pair % Periods.Count > 0)
            {
                yield return (pair - 1, pair);
            }

            if (pair >= Periods.Count)
            {
                yield return (pair - Periods.Count, pair);
            }
        }
    }
}
