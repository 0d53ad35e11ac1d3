using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Contours;

/// <summary>A layer's entry in its map set's manifest, with that manifest, since its legend depends on the rest.</summary>
internal sealed record ListedLayer(ManifestLayer Entry, Manifest Set)
{
    /// <summary>For its breaks and colours, which are the same in every language.</summary>
    public Legend Legend => field ??= Theme.Of(Set, Language.English).First(theme => theme.Layer == Entry).Legend;

    /// <summary>Null unless the manifest beside the raster lists it, and it is as it was written.</summary>
    public static ListedLayer? Of(RasterLayer layer, WarningLog warnings)
    {
        string path = layer.Files[0];
        var set = MapFolder.Holding(path, warnings)?.Manifest;
        var entry = set?.Layers.FirstOrDefault(listed => listed.File == Path.GetFileName(path));
        return entry is null ? null : new ListedLayer(entry, set!);
    }
}
