using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>What a checked plan will write.</summary>
/// <param name="Provenance">What goes into the maps.</param>
/// <param name="Grid">Their grid.</param>
/// <param name="Crs">Its CRS.</param>
/// <param name="Layers">The layers of depth and intensity.</param>
/// <param name="ExpectedBytes">About the size of the finished set.</param>
/// <param name="ScratchBytes">About the disk that the job needs besides, until it ends.</param>
internal sealed record MapPreview(
    Provenance Provenance, Grid Grid, Crs Crs, IReadOnlyList<RainLayer> Layers, double ExpectedBytes, double ScratchBytes)
{
    /// <summary>The layers of their bounds, if any.</summary>
    public IReadOnlyList<RainLayer> Bounds { get; init; } = [];
}
