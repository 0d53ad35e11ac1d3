using IdfRaster.Gis.Layers;
using IdfRaster.Reports.Styles;

namespace IdfRaster.Reports.Atlas;

/// <summary>A layer of the atlas, and the way to open it. Whoever opens it closes it.</summary>
internal sealed record AtlasLayer(Theme Theme, Func<RasterLayer> Open)
{
    /// <summary>Where its sheet is, in the atlas's folder.</summary>
    public string SheetFile => $"sheets/{Theme.Id}.png";
}
