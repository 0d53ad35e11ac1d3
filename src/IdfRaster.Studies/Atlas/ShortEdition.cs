using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Methods;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Atlas;

/// <summary>
/// The layers that most atlases print. Durations that someone chose are all printed, and so is every return period. Of the
/// durations that come by default, it takes 1 and 24 hours.
/// </summary>
internal sealed class ShortEdition
{
    private static readonly double[] UsualMinutes = [60, 1440];

    /// <summary>The intensity that street drains are sized for.</summary>
    private static readonly (double Minutes, double Years) UsualIntensity = (10, 10);

    private readonly bool areIntensitiesAskedFor;

    /// <param name="layers">The set's.</param>
    /// <param name="method">Its name.</param>
    /// <param name="choices">The user's. A study's hold those that its maps were made with.</param>
    public ShortEdition(IEnumerable<ManifestLayer> layers, string method, Choices choices)
    {
        var byQuantity = layers.ToLookup(layer => layer.Quantity);
        var rain = byQuantity[byQuantity.Contains(Theme.Depth) ? Theme.Depth : Theme.Intensity];
        List<double> minutes = [.. rain.Select(layer => layer.DurationMin!.Value).Distinct()];
        if (!choices.Has(Setting.Durations) && AreDefaults(minutes, method))
        {
            minutes = [.. UsualMinutes.Select(usual => minutes.MinBy(own => Apart(own, usual)))];
        }

        Rain =
        [
            .. rain.Where(layer => minutes.Contains(layer.DurationMin!.Value))
                .OrderBy(layer => (layer.DurationMin, layer.ReturnPeriodYr)),
        ];
        areIntensitiesAskedFor = choices.Get(Setting.Quantities)?.Contains(Quantity.Intensity) == true;
    }

    /// <summary>Its depths, or its intensities if the set has no others, by duration and return period.</summary>
    public IReadOnlyList<ManifestLayer> Rain { get; }

    /// <summary>The rain, an intensity, R, and for each duration the change at its longest return period.</summary>
    public List<ManifestLayer> Of(IReadOnlyList<ManifestLayer> layers)
    {
        var byQuantity = layers.ToLookup(layer => layer.Quantity);
        var intensities = areIntensitiesAskedFor
            ? byQuantity[Theme.Intensity].Where(IsOfPrintedRain)
            : byQuantity[Theme.Intensity].Except(Rain).OrderBy(FromUsualIntensity).Take(1);
        var changes = byQuantity[Theme.Change].Where(IsOfPrintedRain)
            .GroupBy(change => change.DurationMin)
            .Select(duration => duration.MaxBy(change => change.ReturnPeriodYr)!);
        return [.. Rain.Union(intensities), .. byQuantity[Theme.Convectivity], .. changes];
    }

    private static bool AreDefaults(IEnumerable<double> minutes, string methodName)
    {
        var method = MethodCatalogue.All().FirstOrDefault(known => known.Name == methodName);
        var defaults = RainModel.UsualDurations.Select(duration => duration.Minutes);
        return method is not null && defaults.Where(method.Minutes.Contains).ToHashSet().SetEquals(minutes);
    }

    private static double Apart(double value, double usual) => Math.Abs(Math.Log(value / usual));

    private static double FromUsualIntensity(ManifestLayer layer) =>
        Apart(layer.DurationMin!.Value, UsualIntensity.Minutes) + Apart(layer.ReturnPeriodYr!.Value, UsualIntensity.Years);

    private bool IsOfPrintedRain(ManifestLayer other) =>
        Rain.Any(layer => layer.DurationMin == other.DurationMin && layer.ReturnPeriodYr == other.ReturnPeriodYr);
}
