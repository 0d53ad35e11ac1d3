using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;

namespace IdfRaster.Gis.MapSets;

/// <summary>A map set whose layers are written, and still wait for their final names. Statistics are by file name.</summary>
internal sealed record StagedMaps(
    Manifest Manifest, Grid Grid, Crs Crs, IReadOnlyDictionary<string, LayerStatistics> Statistics, OutputFolder Folder,
    Workers Workers);
