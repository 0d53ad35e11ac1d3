namespace IdfRaster.Frequency.Screening;

/// <summary>
/// Slides a duration along an automatic gauge's steps. A sum is whole if steps fill its window. Any other is a lower bound, which
/// counts only where it beats every whole one.
/// </summary>
internal sealed class SlidingSums
{
    /// <summary>The rain of a month that was seen on fewer days says little of its usual share.</summary>
    private const double FewestDays = 5;

    private readonly RainSteps steps;
    private readonly List<Month> months = [];
    private readonly double[] shares;

    /// <param name="steps">In order of time, with none overlapping.</param>
    /// <param name="firstMonth">The month in which years begin.</param>
    public SlidingSums(RainSteps steps, int firstMonth)
    {
        this.steps = steps;
        for (int first = 0; first < steps.Count; first = months[^1].Next)
        {
            months.Add(MonthFrom(first, firstMonth));
        }

        shares = WetSeason.SharesOfRain(months.GroupBy(month => month.Number)
            .Where(same => same.Sum(month => month.Days) >= FewestDays)
            .SelectMany(same => same.Select(month => (month.Number, month.Total, month.Days))));
    }

    /// <summary>Each year's rain in mm, and the share of a year's usual rain that its steps cover.</summary>
    public IEnumerable<YearOfRain> Totals() => months.GroupBy(month => month.Year, (year, own) =>
        new YearOfRain(year, own.Sum(month => month.Total), own.Sum(month => ShareOf(month, month.Days))));

    /// <summary>Each year's maximum, if it has a sum. One across New Year goes to the year with most of its rain.</summary>
    public List<SlidingMaximum> Maxima(Duration duration)
    {
        int minutes = (int)duration.Minutes;
        var best = months.Select(month => month.Year).Distinct().ToDictionary(year => year, _ => new Best());
        int first = 0;
        int afterGap = 0;
        foreach (var month in months)
        {
            var own = best[month.Year];
            int startOfYear = months.Find(other => other.Year == month.Year)!.First;
            double covered = 0;
            for (int last = month.First; last < month.Next; last++)
            {
                var step = steps[last];
                if (last > 0 && steps[last - 1].End < step.Start)
                {
                    afterGap = last;
                }

                while (first < last && steps[first].Start < step.End - minutes)
                {
                    first++;
                }

                bool isWhole = first >= afterGap && steps[first].Start == step.End - minutes;
                covered += isWhole ? step.Minutes : 0;
                if (isWhole || (step.Minutes <= minutes && minutes % step.Interval == 0))
                {
                    double depth = Rain(first, last + 1);
                    bool isEarlier = first < startOfYear && Rain(first, startOfYear) > Rain(startOfYear, last + 1);
                    (isEarlier ? best[month.Year - 1] : own).Offer(depth, isWhole, steps[first], step);
                }

                // While both ends of a whole window slide through dry spells, its sum stays the same.
                if (isWhole && steps[first].Minutes == step.Minutes)
                {
                    int same = Math.Min(Math.Min(steps.AlikeAfter(first), steps.AlikeAfter(last)), month.Next - 1 - last);
                    covered += same * step.Minutes;
                    first += same;
                    last += same;
                }
            }

            own.Coverage += ShareOf(month, covered / Stamps.MinutesInDay);
        }

        return [.. best.Where(year => year.Value.Depth >= 0).Select(year => year.Value.Maximum(year.Key, duration))];
    }

    /// <summary>Rounded, so that equal sums are equal however much rain came before them.</summary>
    private double Rain(int first, int next) => Math.Round(steps.RainBefore(next) - steps.RainBefore(first), 6);

    private double ShareOf(Month month, double days) => shares[month.Number - 1] * days / month.Length;

    private Month MonthFrom(int first, int firstMonth)
    {
        var (year, number, _) = steps[first].Day;
        int end = Stamps.Of(new DateOnly(year, number, 1).AddMonths(1));
        int next = first;
        double minutes = 0;
        while (next < steps.Count && steps[next].End <= end)
        {
            minutes += steps[next++].Minutes;
        }

        return new Month(WetSeason.YearOf(year, number, firstMonth), number, first, next)
        {
            Length = DateTime.DaysInMonth(year, number),
            Days = minutes / Stamps.MinutesInDay,
            Total = Rain(first, next),
        };
    }

    /// <summary>The steps from <paramref name="First"/> to before <paramref name="Next"/>.</summary>
    private sealed record Month(int Year, int Number, int First, int Next)
    {
        public int Length { get; init; }

        /// <summary>Those observed.</summary>
        public double Days { get; init; }

        public double Total { get; init; }
    }

    /// <summary>A year's greatest sum so far.</summary>
    private sealed class Best
    {
        private int stepMinutes;
        private int end;
        private bool isLowerBound;

        public double Depth { get; private set; } = -1;

        public double Coverage { get; set; }

        public void Offer(double depth, bool isWhole, RainStep first, RainStep last)
        {
            bool isBetter = isWhole ? depth > Depth || (depth == Depth && isLowerBound) : depth > Math.Max(Depth, 0);
            if (isBetter)
            {
                Depth = depth;
                isLowerBound = !isWhole;
                stepMinutes = Math.Max(first.Interval, last.Interval);
                end = last.End;
            }
        }

        public SlidingMaximum Maximum(int year, Duration duration) =>
            new(year, duration, Depth, stepMinutes, Math.Min(1, Math.Round(Coverage, 9)))
            {
                End = Stamps.Text(end),
                IsLowerBound = isLowerBound,
            };
    }
}
