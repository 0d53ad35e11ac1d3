using IdfRaster.Gis.Layers;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Atlas;

/// <summary>A layer of the atlas, and the way to open it. Whoever opens it closes it.</summary>
internal sealed record AtlasLayer(Theme Theme, Func<RasterLayer> Open)
{
    /// <summary>Whether the edition prints it.</summary>
    public bool HasSheet { get; init; } = true;

    /// <summary>Where its sheet is, in the atlas's folder. Empty if it has none.</summary>
    public string SheetFile => HasSheet ? $"sheets/{Theme.Id}.png" : "";
}
