using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>What making a study again did to its depths, by the statistics in its manifests.</summary>
internal static class DepthChange
{
    /// <summary>The layers of depth of a study. There are none before its first run, or if its maps are damaged.</summary>
    public static List<ManifestLayer> LayersOf(string folder)
    {
        try
        {
            var manifest = Manifest.Read(Path.Combine(folder, StudyFiles.Maps, Manifest.FileName));
            return [.. manifest.Layers.Where(layer => layer.Quantity == Names.Of(Quantity.Depth))];
        }
        catch (InputException)
        {
            return [];
        }
    }

    /// <summary>Null if they have no layer in common.</summary>
    public static Message? Between(List<ManifestLayer> before, List<ManifestLayer> after)
    {
        var pairs = before.Join(after, layer => layer.File, layer => layer.File, (old, now) => (Old: old, Now: now)).ToList();
        if (pairs.TrueForAll(pair => pair.Old == pair.Now))
        {
            return pairs.Count == 0 ? null : StandingMessages.SameDepths;
        }

        var (first, last) = pairs.MaxBy(pair => Math.Abs(Math.Log(pair.Now.Mean / pair.Old.Mean)));
        return StandingMessages.MeanChanged(
            Figures.Duration(last.DurationMin!.Value),
            ReturnPeriod.FromYears(last.ReturnPeriodYr!.Value),
            first.Mean,
            last.Mean,
            100 * ((last.Mean / first.Mean) - 1));
    }
}
