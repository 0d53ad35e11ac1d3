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
        var placed = fields.Where(field => field.Layer is not null)
            .Select(field => (Field: field, field.Layer!.Footprint)).ToList();
        if (placed.Count == 0)
        {
            return null;
        }

        var shared = placed.Select(one => one.Footprint).Aggregate((all, one) => all.Intersect(one));
        var spans = placed.DistinctBy(one => one.Footprint)
            .Select(one => $"{one.Field.Source} covers {Longitudes.Describe(one.Footprint)}");
        return shared.IsEmpty
            ? throw new InputException($"The inputs do not overlap: {string.Join("; ", spans)}. Check each file's area and CRS.")
            : shared;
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
        var pairs = lower.Zip(higher).Where(pair => !float.IsNaN(pair.First + pair.Second)).ToList();
        return pairs.Count(pair => pair.Second < pair.First * Consistency.FallShare) / (double)Math.Max(1, pairs.Count);
    }

    private static Func<Field, float[]> Reader(Extent? coverage)
    {
        var samples = new Samples(coverage is { } area
            ? [.. Enumerable.Range(0, PlacesAcross * PlacesAcross).Select(place => new Position(
                Math.Clamp(area.South + (area.Height * ((place / PlacesAcross) + 0.5) / PlacesAcross), -90, 90),
                Math.Max(-180, area.West + (area.Width * ((place % PlacesAcross) + 0.5) / PlacesAcross))))]
            : [default]);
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
