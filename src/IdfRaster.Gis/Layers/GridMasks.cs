using IdfRaster.Grids;

namespace IdfRaster.Gis.Layers;

/// <summary>Finds the copy of its mask that <c>grid</c> leaves beside its rasters. Those of one folder share it.</summary>
internal sealed class GridMasks
{
    /// <summary>Not the name that maps give to their own copy, since both sets may share a folder.</summary>
    public const string FileName = "grid-mask.geojson";

    private readonly Dictionary<(string Path, string Crs), MaskEdge> edges = [];

    /// <summary>Null for a raster that is not ours, or has no such mask.</summary>
    public static string? FileBeside(RasterLayer raster)
    {
        if (!raster.Subject.IsOurs || raster.Files is not [string file, ..])
        {
            return null;
        }

        string path = Path.Combine(Path.GetDirectoryName(file) ?? "", FileName);
        return File.Exists(path) ? path : null;
    }

    /// <summary>The marks of what is far from the lines, for a raster that was made from isohyets and still has them.</summary>
    public static string? FarFromLinesBeside(RasterLayer raster)
    {
        if (!raster.Metadata.TryGetValue(LayerLabel.FarFromLinesKey, out string? name) || raster.Files is not [string file, ..])
        {
            return null;
        }

        string path = Path.Combine(Path.GetDirectoryName(file) ?? "", Path.GetFileName(name));
        return File.Exists(path) ? path : null;
    }

    /// <inheritdoc cref="FileBeside"/>
    public MaskEdge? EdgeOf(RasterLayer raster)
    {
        if (FileBeside(raster) is not { } path)
        {
            return null;
        }

        var key = (path, raster.Crs.Wkt);
        if (!edges.TryGetValue(key, out var edge))
        {
            edge = new MaskEdge(() => new LayerOpener(null, new WarningLog()).OpenFeatures(path, Setting.Mask), raster.Crs);
            edges[key] = edge;
        }

        return edge;
    }
}
