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
                .Select(field => $"{field.Source} covers {Longitudes.Describe(field.Layer!.Footprint)}");
            throw new InputException($"The inputs do not overlap: {string.Join("; ", spans)}. Check each file's area and CRS.");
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
                throw Swapped(fields[index - 1], fields[index], "a rarer rain must be heavier");
            }
        }

        foreach (var (index, period) in layout.Hourly.Periods.Index())
        {
            // Against the rarest given day that is no more frequent, or else the rarest of all.
            var day = fields[Math.Min(layout.Daily.Periods.Count(daily => daily.Years < period.Years), layout.Daily.Count - 1)];
            var hour = fields[layout.Daily.Count + index];
            if (period.Years <= layout.Daily.Periods[^1].Years && MostlyFalls(read(hour), read(day)))
            {
                throw Swapped(hour, day, "an hour cannot bring more rain than a day");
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
        return share > SwappedShare ? throw Swapped(lower, higher, "a rarer rain must be heavier") : share;
    }

    private static InputException Swapped(Field lower, Field higher, string rule) => new(
        $"{lower.Setting}={lower.Source} is greater than {higher.Setting}={higher.Source}, but {rule}. "
        + "They look swapped: check each one's place and unit.");

    private static bool MostlyFalls(float[] lower, float[] higher) => FallingShare(lower, higher) > SwappedShare;

    private static double FallingShare(float[] lower, float[] higher)
    {
        int shared = 0, falling = 0;
        for (int place = 0; place < lower.Length; place++)
        {
            shared += float.IsNaN(lower[place] + higher[place]) ? 0 : 1;
            falling += higher[place] < lower[place] * Consistency.FallShare ? 1 : 0;
        }

        return falling / (double)Math.Max(1, shared);
    }

    /// <summary>Places spread evenly over an extent in degrees.</summary>
    private static Position[] Spread(Extent area)
    {
        var places = new Position[PlacesAcross * PlacesAcross];
        for (int place = 0; place < places.Length; place++)
        {
            double latitude = area.South + (area.Height * ((place / PlacesAcross) + 0.5) / PlacesAcross);
            double longitude = area.West + (area.Width * ((place % PlacesAcross) + 0.5) / PlacesAcross);
            places[place] = new Position(Math.Clamp(latitude, -90, 90), Math.Max(-180, longitude));
        }

        return places;
    }

    private static Func<Field, float[]> Reader(Extent? coverage)
    {
        var samples = new Samples(coverage is { } area ? Spread(area) : [default]);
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
