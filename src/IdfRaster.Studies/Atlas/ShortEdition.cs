using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Atlas;

/// <summary>The dozen layers that most atlases print: the depths of 1 and 24 hours, for six return periods.</summary>
internal static class ShortEdition
{
    private static readonly double[] UsualMinutes = [60, 1440];

    /// <summary>The most wanted first.</summary>
    private static readonly double[] UsualYears = [100, 10, 2, 50, 25, 5];

    /// <summary>Those layers, or the nearest that a set has, by duration and return period.</summary>
    public static List<ManifestLayer> RainOf(IEnumerable<ManifestLayer> layers)
    {
        var byQuantity = layers.ToLookup(layer => layer.Quantity);
        ManifestLayer[] rain = [.. byQuantity[byQuantity.Contains(Theme.Depth) ? Theme.Depth : Theme.Intensity]];
        var minutes = Nearest(rain.Select(layer => layer.DurationMin!.Value), UsualMinutes);
        var years = Nearest(rain.Select(layer => layer.ReturnPeriodYr!.Value), UsualYears);
        return
        [
            .. rain.Where(layer => minutes.Contains(layer.DurationMin!.Value) && years.Contains(layer.ReturnPeriodYr!.Value))
                .OrderBy(layer => (layer.DurationMin, layer.ReturnPeriodYr)),
        ];
    }

    /// <summary>The rain layers, and for each of their durations the change at its longest return period.</summary>
    public static List<ManifestLayer> Of(IReadOnlyList<ManifestLayer> layers)
    {
        var rain = RainOf(layers);
        var changes = layers
            .Where(layer => layer.Quantity == Theme.Change)
            .Where(change => rain.Exists(
                layer => layer.DurationMin == change.DurationMin && layer.ReturnPeriodYr == change.ReturnPeriodYr))
            .GroupBy(change => change.DurationMin)
            .Select(duration => duration.MaxBy(change => change.ReturnPeriodYr)!);
        return [.. rain, .. changes];
    }

    /// <summary>The wanted values that are present, and for each of the others the nearest that is left.</summary>
    private static List<double> Nearest(IEnumerable<double> present, double[] wanted)
    {
        List<double> left = [.. present.Distinct()];
        List<double> chosen = [.. wanted.Intersect(left)];
        foreach (double missing in wanted.Except(left).ToList())
        {
            chosen.AddRange(left.Except(chosen).OrderBy(value => Math.Abs(Math.Log(value / missing))).Take(1).ToList());
        }

        return chosen;
    }
}
