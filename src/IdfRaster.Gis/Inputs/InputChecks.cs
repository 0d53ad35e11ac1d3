using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Inputs;

/// <summary>Checks that a run's inputs belong together.</summary>
internal static class InputChecks
{
    /// <summary>Inputs in the wrong order at this share of places were swapped. At fewer, they are only flagged.</summary>
    private const double SwappedShare = 0.9;

    private const int PlacesAcross = 40;

    /// <summary>The extent in degrees that all files reach, or null when there are none.</summary>
    public static Extent? SharedFootprint(IReadOnlyList<Field> fields)
    {
        var placed = fields.Where(field => field.Layer is not null).ToList();
        Extent? shared = null;
        foreach (var field in placed)
        {
            shared = field.Layer!.Footprint.Intersect(shared ?? field.Layer.Footprint);
        }

        if (shared is { IsEmpty: true })
        {
            var spans = placed.DistinctBy(field => field.Layer!.Footprint)
                .Select(field => RainfallMessages.Covers(field.Source, Longitudes.Describe(field.Layer!.Footprint)));
            throw new InputException(RainfallMessages.NoOverlap(Message.Join("; ", spans)));
        }

        return shared;
    }

    /// <summary>Fails when depths fall with the return period, or an hour brings more than a day, nearly everywhere.</summary>
    public static void RequireRightOrder(IReadOnlyList<Field> fields, RainLayout layout, Extent? coverage)
    {
        var read = Reader(coverage);
        foreach (int index in layout.RisingInputs)
        {
            if (MostlyFalls(read(fields[index - 1]), read(fields[index])))
            {
                throw new InputException(RainfallMessages.RarerRainIsLighter(Named(fields[index - 1]), Named(fields[index])));
            }
        }

        foreach (var (index, period) in layout.Hourly.Periods.Index())
        {
            // Against the rarest given day that is no more frequent, or else the rarest of all.
            var day = fields[Math.Min(layout.Daily.Periods.Count(daily => daily.Years < period.Years), layout.Daily.Count - 1)];
            var hour = fields[layout.Daily.Count + index];
            if (period.Years <= layout.Daily.Periods[^1].Years && MostlyFalls(read(hour), read(day)))
            {
                throw new InputException(RainfallMessages.HourExceedsDay(Named(hour), Named(day)));
            }
        }

        foreach (var field in fields)
        {
            field.ResetReport();
        }
    }

    /// <summary>
    /// The share of their common area in which a rarer rain is the lighter. It fails when that is nearly all of it.
    /// </summary>
    public static double ShareThatFalls(Field lower, Field higher)
    {
        var read = Reader(SharedFootprint([lower, higher]));
        double share = FallingShare(read(lower), read(higher));
        lower.ResetReport();
        higher.ResetReport();
        if (share > SwappedShare)
        {
            throw new InputException(RainfallMessages.RarerRainIsLighter(Named(lower), Named(higher)));
        }

        return share;
    }

    private static Message Named(Field field) => RainfallMessages.ValueOfSetting(field.Setting, field.Source);

    private static bool MostlyFalls(float[] lower, float[] higher) => FallingShare(lower, higher) > SwappedShare;

    private static double FallingShare(float[] lower, float[] higher)
    {
        int shared = 0, falling = 0;
        for (int place = 0; place < lower.Length; place++)
        {
            if (!float.IsNaN(lower[place] + higher[place]))
            {
                shared++;
            }

            if (higher[place] < lower[place] * Consistency.FallShare)
            {
                falling++;
            }
        }

        return falling / (double)Math.Max(1, shared);
    }

    private static Func<Field, float[]> Reader(Extent? coverage)
    {
        var samples = new Samples(coverage is { } area ? [.. Ground.Lattice(area, PlacesAcross)] : [default]);
        var known = new Dictionary<Field, float[]>();
        return field =>
        {
            if (!known.TryGetValue(field, out float[]? values))
            {
                known[field] = values = new float[samples.Count];
                field.Read(samples, values, new Quality[samples.Count]);
            }

            return values;
        };
    }
}
