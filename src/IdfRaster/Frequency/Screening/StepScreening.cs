using System.Collections;

namespace IdfRaster.Frequency.Screening;

/// <summary>Screens an automatic gauge's steps, once all its files are joined, and adds to its findings.</summary>
internal static class StepScreening
{
    /// <summary>A drizzle can tip the bucket once a step for hours, so only long or heavy repeats are suspect.</summary>
    private const int FewestRepeats = 6;

    private const double LeastRepeatedDepth = 20;
    private const int StuckMinutes = 180;

    /// <summary>The share of the world record above which a step is doubted: 45 mm in 10 minutes, or 124 mm in an hour.</summary>
    private const double Burst = 0.4;

    /// <summary>The same just after a gap, when a logger may give all the rain that it had not sent.</summary>
    private const double BurstAfterGap = 0.1;

    /// <summary>The steps in order of time, without those of a stuck gauge.</summary>
    public static RainSteps Usable(GaugeRecord record)
    {
        var steps = record.Logged.InOrder(out int overlapped);
        if (overlapped > 0)
        {
            record.Note(Reason.Repeated, LoggerFindings.Overlapping(overlapped));
        }

        NoteGaps(record, steps);
        NoteBursts(record, steps);
        return WithoutStuck(record, steps);
    }

    /// <summary>A gap that a counter bridges is one too, since it hides the rain of shorter durations.</summary>
    private static IEnumerable<(int Start, int End)> Gaps(RainSteps steps) => steps
        .Zip(steps.Skip(1), (before, after) => (Start: before.End, End: after.Start + after.Bridged))
        .Where(gap => gap.End > gap.Start);

    private static void NoteGaps(GaugeRecord record, RainSteps steps)
    {
        foreach (var year in Gaps(steps).GroupBy(gap => Stamps.DayOf(gap.Start).Year))
        {
            var (start, end) = year.MaxBy(gap => gap.End - gap.Start);
            record.Note(Reason.Gaps, LoggerFindings.Gaps(year.Count(), Stamps.Text(start), Stamps.Text(end)), year.Key);
        }
    }

    private static void NoteBursts(GaugeRecord record, RainSteps steps)
    {
        bool IsBurst(RainStep step, int index)
        {
            bool followsGap = index > 0 && steps[index - 1].End < step.Start;
            return step.Depth > 0 && step.Depth > (followsGap ? BurstAfterGap : Burst) * RainStep.WorldRecord(step.Minutes);
        }

        foreach (var year in steps.Where(IsBurst).GroupBy(step => step.Day.Year))
        {
            var detail = LoggerFindings.Readings(year.Count(), Stamps.Text(year.First().End), year.Max(step => step.Depth));
            record.Note(Reason.DoubtfulReading, detail, year.Key);
        }
    }

    /// <summary>A gap does not end a repeat, since a stuck gauge loses readings as any other does.</summary>
    private static RainSteps WithoutStuck(GaugeRecord record, RainSteps steps)
    {
        var stuck = new BitArray(steps.Count);
        int first = 0;
        while (first < steps.Count)
        {
            var step = steps[first];
            int count = 0;
            int minutes = 0;
            while (first + count < steps.Count && steps[first + count].Depth == step.Depth)
            {
                minutes += steps[first + count].Interval;
                count++;
            }

            bool isHeavy = count >= FewestRepeats && count * step.Depth >= LeastRepeatedDepth;
            bool isStuck = step.Depth > 0 && minutes >= (isHeavy ? StuckMinutes : Stamps.MinutesInDay);
            if (isStuck || isHeavy)
            {
                var detail = LoggerFindings.SameDepth(step.Depth, count, Stamps.Text(step.End));
                record.Note(isStuck ? Reason.StuckValue : Reason.DoubtfulReading, detail, step.Day.Year);
            }

            for (int index = first; isStuck && index < first + count; index++)
            {
                stuck[index] = true;
            }

            first += count;
        }

        return stuck.HasAnySet() ? new RainSteps(steps.Where((_, index) => !stuck[index])) : steps;
    }
}
