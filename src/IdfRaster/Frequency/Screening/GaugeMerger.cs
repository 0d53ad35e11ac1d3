using IdfRaster.Text;

namespace IdfRaster.Frequency.Screening;

/// <summary>Joins what several files say of one gauge: two editions of its record, or its daily and its 1-hour rain.</summary>
internal static class GaugeMerger
{
    /// <summary>A gauge that was moved keeps its key; one that is further off than this is another gauge.</summary>
    public const double SameGaugeKilometres = 10;

    /// <summary>The distinct gauges, in the order in which they first appear. No two are left with one key.</summary>
    public static List<GaugeRecord> Merge(IEnumerable<GaugeRecord> records)
    {
        var gauges = new List<GaugeRecord>();
        foreach (var namesakes in records.GroupBy(record => record.Key, Keys.Comparer))
        {
            var distinct = new List<GaugeRecord>();
            foreach (var record in namesakes)
            {
                if (distinct.Find(other => WhyApart(other, record) is null) is { } same)
                {
                    Absorb(same, record);
                    continue;
                }

                if (distinct is [var first, ..])
                {
                    record.Note(Reason.SharedKey, WhyApart(first, record)!);
                }

                distinct.Add(record);
            }

            NameByFolder(distinct);
            NameByState(distinct);
            gauges.AddRange(distinct);
        }

        NumberNamesakes(gauges);
        return gauges;
    }

    /// <summary>Why a record is not joined to a gauge that has its key, or null when it is.</summary>
    private static Message? WhyApart(GaugeRecord gauge, GaugeRecord record)
    {
        KeyKind[] kinds = [gauge.KeyKind, record.KeyKind];
        if (kinds.Contains(KeyKind.FileName) && !gauge.Folders.SequenceEqual(record.Folders))
        {
            return FindingMessages.OnlyFileNameShared(gauge.Source);
        }

        bool farApart = gauge.DistanceTo(record.Position) > SameGaugeKilometres;
        if (farApart || gauge.IsUndated || record.IsUndated || SharedRain.Differs(gauge, record))
        {
            return FindingMessages.NotTheSameGauge(gauge.Key, gauge.Source);
        }

        bool byCode = kinds.Contains(KeyKind.Code) && !kinds.Contains(KeyKind.Name);
        bool byPosition = gauge.DistanceTo(record.Position) is not null;
        if (!byPosition && gauge.IsNamesakeOf(record.States))
        {
            return FindingMessages.InOtherState(record.States, gauge.States);
        }

        // A record's parts follow each other, so they share no rain that could confirm them.
        bool areParts = gauge.IsPart && record.IsPart;
        return byCode || byPosition || areParts || SharedRain.Confirms(gauge, record)
            ? null
            : FindingMessages.OnlyNameShared(gauge.Source);
    }

    /// <summary>Puts before each key that is a file's name as few of its folders as tell the namesakes apart.</summary>
    private static void NameByFolder(List<GaugeRecord> namesakes)
    {
        int CountAt(int depth) =>
            namesakes.Select(record => string.Join('/', record.Folders.TakeLast(depth))).Distinct().Count();

        int depth = 0;
        while (CountAt(depth) < CountAt(int.MaxValue))
        {
            depth++;
        }

        foreach (var record in namesakes.Where(record => record.KeyKind == KeyKind.FileName))
        {
            record.Key = string.Join('/', record.Folders.TakeLast(depth).Append(record.Key));
        }
    }

    /// <summary>Puts after each name the states or municipalities that its namesakes do not all share.</summary>
    private static void NameByState(List<GaugeRecord> namesakes)
    {
        var apart = namesakes.FindAll(record => namesakes.Exists(other => record.IsNamesakeOf(other.States)));
        foreach (var record in apart)
        {
            var own = record.States.Where(state => !apart.TrueForAll(other => other.States.Contains(state, Keys.Comparer)));
            record.Key += $" ({string.Join(", ", own)})";
        }
    }

    private static void NumberNamesakes(List<GaugeRecord> gauges)
    {
        var taken = gauges.Select(gauge => gauge.Key).ToHashSet(Keys.Comparer);
        foreach (var later in gauges.GroupBy(gauge => gauge.Key, Keys.Comparer).SelectMany(same => same.Skip(1)))
        {
            int number = 2;
            while (!taken.Add($"{Keys.Fold(later.Key)} ({number})"))
            {
                number++;
            }

            later.Key += $" ({number})";
        }
    }

    private static void Absorb(GaugeRecord gauge, GaugeRecord more)
    {
        gauge.KeyKind = more.KeyKind == KeyKind.Code ? KeyKind.Code : gauge.KeyKind;
        gauge.Name ??= more.Name;
        gauge.Agency ??= more.Agency;
        gauge.Position ??= more.Position;
        gauge.Elevation ??= more.Elevation;
        foreach (var duration in more.Durations)
        {
            gauge.MaximaOf(duration).AddRange(more.MaximaOf(duration));
        }

        gauge.IsRecorder |= more.IsRecorder;
        gauge.StatedFactor ??= more.StatedFactor;
        gauge.IsPart |= more.IsPart;
        gauge.States = gauge.States.Count > 0 ? gauge.States : more.States;
        gauge.Logged.Add(more.Logged);
        gauge.Sliding.AddRange(more.Sliding);
        gauge.LongSliding.AddRange(more.LongSliding);
        gauge.Findings.AddRange(more.Findings.Except(gauge.Findings).ToList());

        AbsorbMonths(gauge, more);
    }

    /// <summary>A month that both have comes whole from the one that has more of it.</summary>
    private static void AbsorbMonths(GaugeRecord gauge, GaugeRecord more)
    {
        var months = gauge.Months.Concat(more.Months).GroupBy(month => (month.Year, month.Month))
            .OrderBy(same => same.Key).ToList();
        var best = months.ConvertAll(same => same.MaxBy(month => (month.Days, month.Greatest)));
        var own = best.Intersect(gauge.Months).Select(month => (month.Year, month.Month)).ToHashSet();
        bool IsInOwnMonth(WetDay day) => own.Contains((day.Date.Year, day.Date.Month));
        var wetDays = gauge.WetDays.Where(IsInOwnMonth).Concat(more.WetDays.Where(day => !IsInOwnMonth(day)));
        gauge.WetDays = [.. wetDays.OrderBy(day => day.Date)];
        gauge.Months.Clear();
        gauge.Months.AddRange(best);
        if (months.Count(same => same.Count() > 1) is > 0 and int shared)
        {
            int differing = months.Count(same => same.First().Greatest != same.Last().Greatest);
            gauge.Note(Reason.Repeated, FindingMessages.MonthsRepeated(shared, more.Source, differing));
        }
    }
}
