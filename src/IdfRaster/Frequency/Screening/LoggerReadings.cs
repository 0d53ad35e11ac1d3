namespace IdfRaster.Frequency.Screening;

/// <summary>Gathers what one file gives of an automatic gauge, in any order, and makes steps of it.</summary>
internal sealed class LoggerReadings(GaugeRecord record)
{
    /// <summary>As many stamps as an hour has at 5 minutes, which the end of summer time repeats.</summary>
    private const int FewClashes = 12;

    /// <summary>Over fewer days, it may really rain most of the time.</summary>
    private const int DaysToJudgeBy = 25;

    private const int WetToJudgeBy = 100;
    private const double LeastRain = 0.1;

    private readonly StampedValues readings = new();
    private readonly List<(Reason Reason, int Stamp, double Value)> refused = [];

    /// <summary>What a column's heading says of its values. They may still prove to be a counter's.</summary>
    public enum Kind
    {
        Depth,
        Accumulated,
        MeanIntensity,
    }

    /// <summary>The days of its first and last stamps. There must be a reading.</summary>
    public (DateOnly First, DateOnly Last) Span() => (Stamps.DayOf(readings.Span.First), Stamps.DayOf(readings.Span.Last));

    /// <summary>Adds a value in mm or mm/h. A stamp without one still shows the step.</summary>
    public void Add(int stamp, double? value)
    {
        if (value is { } code && !GaugeRecord.IsPossible(code))
        {
            Refuse(Reason.ImpossibleValue, stamp, code);
            return;
        }

        readings.Add(stamp, value ?? double.NaN);
    }

    /// <summary>Notes a value, and takes it as missing.</summary>
    public void Refuse(Reason reason, int stamp, double value)
    {
        refused.Add((reason, stamp, value));
        readings.Add(stamp, double.NaN);
    }

    /// <summary>Puts the steps into the record.</summary>
    /// <param name="kind">What the heading says.</param>
    /// <param name="stated">The duration that the heading gives, if any.</param>
    /// <param name="subject">The file, column and gauge, to begin a message with.</param>
    /// <exception cref="InputException">These are not one gauge's rain at a usable step.</exception>
    public void Finish(Kind kind, Duration? stated, Message subject)
    {
        record.IsPart = true;
        var (stamps, values) = OneEach(subject);
        if (stamps.Count > 1)
        {
            int[] steps = StepLengths.Of(stamps);
            if (!steps.Any(StepLengths.IsUsable))
            {
                throw new InputException(LoggerFindings.UnusableStep(subject, steps[0]));
            }

            var counter = new RainCounter(stamps, values);
            bool isCounter = kind != Kind.MeanIntensity && counter.IsOne(isNamedOne: kind == Kind.Accumulated);
            int[]? since = null;
            if (isCounter)
            {
                since = counter.TurnIntoGains(steps) ?? throw new InputException(LoggerFindings.IrregularCounter(subject));
                record.Note(Reason.Counter, LoggerFindings.ReadAsCounter);
            }
            else if (stated is { } duration && duration.Minutes > steps.Min())
            {
                throw new InputException(LoggerFindings.MovingSum(subject, duration, steps.Min()));
            }

            RequireRain(stamps, values, subject);
            AddSteps(stamps, steps, values, since, kind == Kind.MeanIntensity);
        }

        foreach (var same in refused.GroupBy(value => (value.Reason, Stamps.DayOf(value.Stamp).Year)))
        {
            string first = Stamps.Text(same.Min(value => value.Stamp));
            var detail = LoggerFindings.Readings(same.Count(), first, same.Max(value => value.Value));
            record.Note(same.Key.Reason, detail, same.Key.Year);
        }
    }

    private static void RequireRain(ArraySegment<int> stamps, ArraySegment<double> values, Message subject)
    {
        int[] wet = [.. stamps.Where((_, index) => values[index] >= LeastRain)];
        int given = values.Count(value => value >= 0);
        if (stamps[^1] - stamps[0] > DaysToJudgeBy * Stamps.MinutesInDay && 2 * wet.Length > given)
        {
            throw new InputException(LoggerFindings.SeldomDry(subject, Math.Floor(100.0 * wet.Length / given)));
        }

        if (wet.Length >= WetToJudgeBy && wet.DistinctBy(stamp => stamp % Stamps.MinutesInDay).Count() == 1)
        {
            throw new InputException(LoggerFindings.OnceADay(subject));
        }
    }

    /// <summary>The stamps in order, each once, with the greatest of its values.</summary>
    private (ArraySegment<int> Stamps, ArraySegment<double> Values) OneEach(Message subject)
    {
        var (stamps, values) = readings.Sorted();
        var clashes = new List<(int Stamp, double Least, double Most)>();
        int last = 0;
        for (int index = 1; index < stamps.Length; index++)
        {
            if (stamps[index] != stamps[last])
            {
                last++;
                stamps[last] = stamps[index];
                values[last] = values[index];
                continue;
            }

            if (Math.Abs(values[index] - values[last]) > 0)
            {
                clashes.Add((stamps[last], Math.Min(values[last], values[index]), Math.Max(values[last], values[index])));
            }

            values[last] = double.MaxNumber(values[last], values[index]);
        }

        NoteRepeats(stamps.Length - last - 1, clashes, subject);
        return (new(stamps, 0, last + 1), new(values, 0, last + 1));
    }

    private void NoteRepeats(int repeats, List<(int Stamp, double Least, double Most)> clashes, Message subject)
    {
        if (clashes is not [var (stamp, least, most), ..])
        {
            if (repeats > 0)
            {
                record.Note(Reason.Repeated, LoggerFindings.TimesRepeated(repeats));
            }

            return;
        }

        var example = FindingMessages.TwoDepths(Stamps.Text(stamp), least, most);
        if (clashes.Count > Math.Max(FewClashes, readings.AboveZero / 10))
        {
            throw new InputException(LoggerFindings.ManyDepthsAtATime(subject, clashes.Count, example));
        }

        record.Note(Reason.Repeated, LoggerFindings.TimesClash(repeats, clashes.Count, example));
    }

    /// <summary>Only a counter's values have stamps <paramref name="since"/> which they fell.</summary>
    private void AddSteps(ReadOnlySpan<int> stamps, int[] steps, ReadOnlySpan<double> values, int[]? since, bool areIntensities)
    {
        int previous = stamps[0] - steps[0];
        int filled = previous;
        for (int index = 0; index < stamps.Length; index++)
        {
            int due = previous + steps[index];
            int slack = StepLengths.Slack(steps[index]);
            int end = Math.Abs(stamps[index] - due) <= slack ? due : stamps[index];
            int minutes = Math.Min(steps[index], end - previous);
            previous = Math.Max(previous, end);

            // What a counter gained over a gap is one long step. Beyond a day, it fits in no sum.
            int start = end - minutes;
            int bridged = since is not null && since[index] < start - slack ? start - Math.Max(since[index], filled) : 0;
            if (double.IsNaN(values[index]) || minutes <= 0 || (bridged > 0 && minutes + bridged > Stamps.MinutesInDay))
            {
                continue;
            }

            filled = end;
            double depth = areIntensities ? values[index] * minutes / 60 : values[index];
            if (!StepLengths.IsUsable(steps[index]))
            {
                refused.Add((Reason.UnusableStep, end, depth));
            }
            else if (depth > 0 && depth > RainStep.WorldRecord(minutes + bridged))
            {
                refused.Add((Reason.ImpossibleValue, end, depth));
            }
            else
            {
                record.Logged.Add(new RainStep(end, minutes + bridged, depth) { Bridged = bridged });
            }
        }
    }
}
