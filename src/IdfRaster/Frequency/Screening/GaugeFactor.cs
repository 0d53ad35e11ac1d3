namespace IdfRaster.Frequency.Screening;

internal enum FactorReason
{
    /// <summary>By the user, or by the gauge's table.</summary>
    Given,

    DailyReadings,

    /// <summary>Nothing shows how its annual maxima were measured, and most gauges are read once a day.</summary>
    AssumedDaily,

    Recorder,
}

/// <summary>What turns a gauge's daily maxima into maxima of any 24 hours. A logger's sliding maxima never take it.</summary>
internal readonly record struct GaugeFactor(double Value, FactorReason Reason)
{
    /// <summary>From readings at a fixed hour to the wettest 24 hours, as Mexican practice has it.</summary>
    public const double OfDailyReadings = 1.13;

    /// <param name="record">The gauge's.</param>
    /// <param name="given">The user's factor for all gauges, if any.</param>
    public static GaugeFactor Of(GaugeRecord record, double? given)
    {
        if ((given ?? record.StatedFactor) is { } stated)
        {
            return new(stated, FactorReason.Given);
        }

        if (record.Months.Count > 0)
        {
            return new(OfDailyReadings, FactorReason.DailyReadings);
        }

        return record.IsRecorder ? new(1, FactorReason.Recorder) : new(OfDailyReadings, FactorReason.AssumedDaily);
    }

    /// <summary>Which factor each of some gauges took, and why.</summary>
    public static Message Account(IEnumerable<ScreenedGauge> gauges)
    {
        var byLogger = gauges.ToLookup(gauge => gauge.FactorHeld is not null);
        var others = byLogger[false].CountBy(gauge => gauge.Factor).OrderByDescending(same => same.Value)
            .Select(same => GaugeFitMessages.FactorAt(same.Key.Value, same.Value, same.Key.Why()));
        var loggers = byLogger.Contains(true) ? GaugeFitMessages.OwnFactorAt(byLogger[true].Count()) : null;
        return Message.Join("; ", [.. others, loggers]);
    }

    private Message Why() => Reason switch
    {
        FactorReason.Given => GaugeFitMessages.FactorGiven,
        FactorReason.DailyReadings => GaugeFitMessages.ReadOnceADay,
        FactorReason.AssumedDaily => GaugeFitMessages.TakenAsReadOnceADay,
        _ => GaugeFitMessages.RecordsShortRain,
    };
}
