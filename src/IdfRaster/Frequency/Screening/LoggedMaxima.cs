using IdfRaster.Rain;
using MathNet.Numerics.Statistics;

namespace IdfRaster.Frequency.Screening;

/// <summary>Takes an automatic gauge's sliding maxima, and screens its years.</summary>
internal static class LoggedMaxima
{
    /// <summary>A blocked funnel goes on logging. A year with less than this share of the usual rain is taken for one.</summary>
    private const double DryShare = 0.2;

    /// <summary>Where a year's readings usually hold fewer mm, so dry a year may be real.</summary>
    private const double LeastUsualRain = 200;

    private const int FewestToJudgeBy = 3;

    /// <summary>A length that fewer of the steps have is that of stray readings.</summary>
    private const double StrayShare = 0.001;

    private static readonly int[] Minutes = [1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 240, 360, 720, 1440];

    /// <summary>Turns the record's steps into its <see cref="GaugeRecord.Sliding"/> maxima, and adds to its findings.</summary>
    public static void Take(GaugeRecord record, FitSettings settings)
    {
        if (!record.Logged.IsEmpty)
        {
            Slide(record, settings);
        }

        var bounds = record.Sliding.Where(maximum => maximum is { IsLowerBound: true, LeftOut: null });
        foreach (var year in bounds.GroupBy(maximum => maximum.Year))
        {
            NoteOnce(record, Reason.LowerBound, [.. year], longest => LoggerFindings.AtLeast(longest.Recorded));
        }
    }

    /// <summary>Puts the maxima that are used, with their factor, in place of any others of the same years.</summary>
    public static void PutInto(SortedList<int, double> maxima, GaugeRecord record, Duration duration)
    {
        foreach (var year in record.Sliding.Where(maximum => maximum.IsUsedFor(duration)).GroupBy(maximum => maximum.Year))
        {
            maxima[year.Key] = Math.Round(year.Max(maximum => maximum.Depth), 6);
        }
    }

    private static void Slide(GaugeRecord record, FitSettings settings)
    {
        var steps = StepScreening.Usable(record);
        record.Logged = new LoggedRain();
        int[] lengths = [.. steps.CountBy(step => step.Interval)
            .Where(length => length.Value >= StrayShare * steps.Count && StepLengths.IsUsable(length.Key))
            .Select(length => length.Key)];
        if (lengths.Length > 1)
        {
            record.Note(Reason.ChangedStep, LoggerFindings.Steps(lengths));
        }

        var sums = new SlidingSums(steps, settings.YearStart);
        Duration[] durations = [.. Minutes.Where(minutes => lengths.Any(length => minutes % length == 0))
            .Select(minutes => Duration.FromMinutes(minutes))];
        var maxima = durations.SelectMany(sums.Maxima).ToList();
        record.LongSliding.AddRange(TenDayRatio.UsualDurations.SelectMany(sums.Maxima));

        // A record from 00:00 on 1 January has one step in the year before.
        var stubs = sums.Totals().Where(year => year.Depth == 0 && IsStub(year, maxima)).ToList();
        maxima.RemoveAll(maximum => stubs.Exists(year => year.Year == maximum.Year));
        var faults = Faults(record, [.. sums.Totals()], maxima);
        record.Sliding.AddRange(maxima.Where(maximum => faults.ContainsKey(maximum.Year))
            .Select(maximum => maximum with { LeftOut = faults[maximum.Year] }));
        Screen(record, maxima.FindAll(maximum => !faults.ContainsKey(maximum.Year)), settings);
    }

    private static bool IsStub(YearOfRain year, List<SlidingMaximum> maxima) =>
        !maxima.Exists(maximum => maximum.Year == year.Year && maximum.Duration.Minutes > Duration.Hour.Minutes);

    /// <summary>The years that go whole, whatever the duration.</summary>
    private static Dictionary<int, Reason> Faults(GaugeRecord record, List<YearOfRain> totals, List<SlidingMaximum> maxima)
    {
        var faults = new Dictionary<int, Reason>();
        foreach (var maximum in maxima.Where(maximum => maximum.Recorded > RainStep.WorldRecord(maximum.Duration.Minutes)))
        {
            if (faults.TryAdd(maximum.Year, Reason.ImpossibleSum))
            {
                var detail = FindingMessages.InDuration(maximum.Duration, FindingMessages.Depth(maximum.Recorded));
                record.Note(Reason.ImpossibleSum, detail, maximum.Year);
            }
        }

        double[] whole = [.. totals.Where(year => year.Coverage >= 0.5).Select(year => year.Depth / year.Coverage)];
        double usual = whole.Length < FewestToJudgeBy ? 0 : whole.Median();
        foreach (var (year, total, coverage) in totals)
        {
            double expected = usual * coverage;
            if (expected >= LeastUsualRain && total < DryShare * expected && faults.TryAdd(year, Reason.DryYear))
            {
                record.Note(Reason.DryYear, LoggerFindings.AgainstUsual(total, expected), year);
            }
        }

        return faults;
    }

    /// <summary>Judges each duration's years as any annual maxima are.</summary>
    private static void Screen(GaugeRecord record, List<SlidingMaximum> maxima, FitSettings settings)
    {
        var doubts = new List<(SlidingMaximum Maximum, Reason Reason)>();
        foreach (var series in maxima.GroupBy(maximum => maximum.Duration))
        {
            var years = series.Select(maximum => new YearOfRain(maximum.Year, maximum.Depth, maximum.Coverage)).ToList();
            var judged = series.Zip(AnnualMaxima.Doubts(years, settings.MinCoverage)).ToList();
            var usable = new SortedList<int, double>(judged.Where(year => year.Second is not { LeftOut: true })
                .ToDictionary(year => year.First.Year, year => year.First.Depth));
            AnnualMaxima.RemoveOtherUnits(record, series.Key, usable);
            foreach (var (maximum, doubt) in judged)
            {
                var cause = doubt is { LeftOut: true } ? doubt : Reason.ChangedUnits;
                record.Sliding.Add(maximum with { LeftOut = usable.ContainsKey(maximum.Year) ? null : cause });
                if (doubt is not null)
                {
                    doubts.Add((maximum, doubt));
                }
            }
        }

        foreach (var same in doubts.GroupBy(doubt => (doubt.Maximum.Year, doubt.Reason), doubt => doubt.Maximum))
        {
            NoteOnce(
                record,
                same.Key.Reason,
                [.. same],
                longest => FindingMessages.Observed(Math.Floor(100 * longest.Coverage), longest.Recorded));
        }
    }

    /// <summary>Notes a year once for all its durations, which must rise, and describes the longest.</summary>
    private static void NoteOnce(GaugeRecord record, Reason reason, SlidingMaximum[] year, Func<SlidingMaximum, Message> describe)
    {
        var longest = year[^1];
        var detail = FindingMessages.InDuration(longest.Duration, describe(longest));
        double[] others = [.. year[..^1].Select(maximum => maximum.Duration.Minutes)];
        record.Note(reason, others.Length > 0 ? LoggerFindings.AlsoIn(detail, others) : detail, longest.Year);
    }
}
