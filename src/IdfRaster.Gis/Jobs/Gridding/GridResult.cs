using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>What gridding made.</summary>
/// <param name="Folder">As the request named it.</param>
/// <param name="Made">The new surfaces: return periods, rising, and then the ratios.</param>
/// <param name="Grid">Their grid.</param>
/// <param name="Crs">Its CRS.</param>
internal sealed record GridResult(string Folder, IReadOnlyList<SurfaceRecord> Made, Grid Grid, Crs Crs)
{
    /// <summary>Those behind the depths.</summary>
    public IReadOnlyList<ListedGauge> Gauges { get; init; } = [];

    /// <summary>The earlier surfaces that stay in the folder.</summary>
    public IReadOnlyList<SurfaceRecord> Kept { get; init; } = [];

    /// <summary>The gauges that disagree most with their neighbours, for one of the new surfaces.</summary>
    public IReadOnlyList<GaugeCheck> Worst { get; init; } = [];

    /// <summary>What became of the background. Null where it did not come into question.</summary>
    public Message? Background { get; init; }
}
