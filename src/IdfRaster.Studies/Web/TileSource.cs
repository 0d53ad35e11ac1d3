using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Web;

/// <summary>
/// The layer whose tiles hold a layer's values, and the factor between their units. An intensity is its depth in another
/// unit, so the two share tiles, which halves the atlas.
/// </summary>
internal sealed record TileSource(AtlasLayer Layer, double Factor)
{
    public static TileSource Of(AtlasLayer layer, IEnumerable<AtlasLayer> layers)
    {
        var own = layer.Theme.Layer;
        var depth = layers.FirstOrDefault(other => IsDepthOf(other.Theme.Layer, own));
        if (own.Quantity != Theme.Intensity || depth is null)
        {
            return new TileSource(layer, 1);
        }

        return new TileSource(depth, Duration.FromMinutes(own.DurationMin!.Value).IntensityOf(1));
    }

    private static bool IsDepthOf(ManifestLayer other, ManifestLayer own) =>
        other.Quantity == Theme.Depth && other.DurationMin == own.DurationMin && other.ReturnPeriodYr == own.ReturnPeriodYr;
}
