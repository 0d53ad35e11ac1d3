using IdfRaster.Gis.MapSets;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Summaries;

/// <summary>Chooses among a map set's layers.</summary>
internal static class LayerChoice
{
    /// <summary>R, unless quantities are named, and then the rain layers in the manifest's order.</summary>
    public static List<ManifestLayer> Of(MapFolder maps, AreaSummaryRequest request)
    {
        var quantities = request.Get(Setting.Quantities)?.Select(quantity => Names.Of(quantity));
        var minutes = request.Get(Setting.Durations)?.Select(duration => Text(duration.Minutes));
        var years = request.Get(Setting.ReturnPeriods)?.Select(period => Text(period.Years));
        List<ManifestLayer> layers = [.. maps.RainLayers];
        layers = Keep(layers, Setting.Quantities, quantities, layer => layer.Quantity);
        layers = Keep(layers, Setting.Durations, minutes, layer => Text(layer.DurationMin));
        layers = Keep(layers, Setting.ReturnPeriods, years, layer => Text(layer.ReturnPeriodYr));
        if (quantities is null)
        {
            layers.InsertRange(0, maps.Manifest.Layers.Where(layer => layer.File == Manifest.ConvectivityFile));
        }

        return layers;
    }

    private static string Text(double? value) => NumberText.Format(value ?? 0);

    private static List<ManifestLayer> Keep(
        List<ManifestLayer> layers, Setting setting, IEnumerable<string>? wanted, Func<ManifestLayer, string> valueOf)
    {
        string[] present = [.. layers.Select(valueOf).Distinct()];
        string[] chosen = [.. wanted ?? present];
        if (chosen.Except(present).FirstOrDefault() is { } absent)
        {
            throw new InputException(AreaSummaryMessages.NoSuchLayer(setting, absent, present));
        }

        return layers.FindAll(layer => chosen.Contains(valueOf(layer)));
    }
}
