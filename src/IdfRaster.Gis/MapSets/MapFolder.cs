using System.Collections.Concurrent;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.MapSets;

/// <summary>A finished map set, for the commands that start from one.</summary>
internal sealed class MapFolder
{
    private readonly LayerOpener opener = new(null, new WarningLog());
    private readonly LayerCheck check;

    /// <summary>Whether each layer that was opened is as it was written. A job opens one many times.</summary>
    private readonly ConcurrentDictionary<string, bool> verdicts = [];

    public MapFolder(string path)
    {
        OutputFolder.Recover(path);
        string given = StudyFiles.MapsIn(LocalPath.Existing(path));
        Path = System.IO.Path.GetFileName(given) == Manifest.FileName ? System.IO.Path.GetDirectoryName(given)! : given;
        if (!File.Exists(PathOf(Manifest.FileName)))
        {
            throw new InputException(MapSetMessages.NoManifest(path, Manifest.FileName));
        }

        Manifest = Manifest.Read(PathOf(Manifest.FileName));
        var grid = Manifest.Grid;
        Crs = Crs.Parse(grid.Wkt, MapSetMessages.CrsOf(path));
        if (grid.Bbox is not [double west, _, _, double north])
        {
            throw Changed(Manifest.FileName);
        }

        Grid = new Grid(west, north, grid.CellWidth, grid.CellHeight, grid.Width, grid.Height);
        check = new LayerCheck(Manifest, Grid, Crs);
    }

    public string Path { get; }

    public Manifest Manifest { get; }

    public Grid Grid { get; }

    public Crs Crs { get; }

    /// <summary>The layers of depth and intensity.</summary>
    public IEnumerable<ManifestLayer> RainLayers => Manifest.Layers.Where(layer => layer.DurationMin is not null);

    public IEnumerable<ManifestLayer> AllLayers => Manifest.Layers.Concat(Manifest.BoundLayers);

    /// <summary>The files that results must never replace.</summary>
    public IEnumerable<string> Files => AllLayers.Select(layer => layer.File)
        .Concat([Manifest.FileName, Manifest.MaskFile, Manifest.Gauges]).OfType<string>().Select(PathOf);

    /// <summary>
    /// For jobs that take any raster, edited or not. Returns the set that a file is a layer of, or null. If the file is no longer
    /// as that set wrote it, it is of none, and the user is told.
    /// </summary>
    public static MapFolder? Holding(string file, WarningLog warnings)
    {
        string name = System.IO.Path.GetFileName(file);
        string manifest = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(file)!, Manifest.FileName);
        if (!File.Exists(manifest) || SetRecord.Read(manifest)?.Files.Contains(name) != true)
        {
            return null;
        }

        var maps = new MapFolder(manifest);
        return maps.WarnOfEdits(maps.AllLayers.Where(layer => layer.File == name), warnings) ? null : maps;
    }

    /// <summary>Warns of those of some layers that are there, and not as they were written. Returns whether any is.</summary>
    public bool WarnOfEdits(IEnumerable<ManifestLayer> layers, WarningLog warnings)
    {
        string[] edited = [.. layers.Where(IsEdited).Select(layer => layer.File)];
        warnings.Add("layer-edited", MapSetMessages.Edited(edited.Length, edited), edited.Length);
        return edited.Length > 0;
    }

    /// <summary>The layers that bound one, which <see cref="Open"/> opens too. Null when it has none.</summary>
    public LayerBounds? BoundsOf(ManifestLayer layer) =>
        Manifest.Bounds?.Layers.FirstOrDefault(bounds => bounds.Estimate == layer.File);

    /// <summary>Opens a layer, which the caller closes. It must be as it was written.</summary>
    public RasterLayer Open(ManifestLayer layer)
    {
        var raster = opener.OpenRaster(PathOf(layer.File), MapSetMessages.Subject);
        try
        {
            return verdicts.GetOrAdd(layer.File, _ => check.Passes(layer, raster)) ? raster : throw Changed(layer.File);
        }
        catch
        {
            raster.Dispose();
            throw;
        }
    }

    /// <summary>The polygons that the maps were masked to, if any.</summary>
    public FeatureLayer? OpenMask() => Manifest.Settings.Mask is null
        ? null
        : opener.OpenFeatures(PathOf(Manifest.MaskFile), MapSetMessages.Subject);

    /// <summary>The gauges behind the depths, if they are known.</summary>
    public GaugeSupport? ReadGauges() =>
        Manifest.Gauges is { } name ? new GaugeSupport(GaugeList.Read(PathOf(name), opener.Warnings)) : null;

    private bool IsEdited(ManifestLayer layer)
    {
        try
        {
            Open(layer).Dispose();
            return false;
        }
        catch (InputException)
        {
            return File.Exists(PathOf(layer.File));
        }
    }

    private string PathOf(string name) => name == System.IO.Path.GetFileName(name)
        ? System.IO.Path.Combine(Path, name)
        : throw Changed(name);

    private InputException Changed(string name) => new(MapSetMessages.Changed(name, Path));
}
