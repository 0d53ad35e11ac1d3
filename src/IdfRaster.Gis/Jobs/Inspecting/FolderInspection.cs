using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;

namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>Describes the inputs that are made of several files.</summary>
internal static class FolderInspection
{
    public static Content Of(string folder, WarningLog warnings)
    {
        bool Has(string name) => File.Exists(Path.Combine(folder, name));
        if (Has(Manifest.FileName))
        {
            return OfMaps(folder);
        }

        if (Has(RegionFile.FileName) || Has(RegionFile.FileName + ".txt"))
        {
            return OfRegion(folder, warnings);
        }

        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 };
        var files = Directory.EnumerateFiles(folder, "*", search).Select(file => Path.GetRelativePath(folder, file));
        return new FolderContent([.. files.Order(StringComparer.Ordinal)]);
    }

    public static RegionContent OfRegion(string name, WarningLog warnings)
    {
        var region = RegionFile.Read(name, warnings);
        string file = region.File!;
        var paths = SettingPaths.In(region.Choices).Select(named => named.Path).Distinct();
        return new RegionContent(
            file,
            File.Exists(Path.Combine(Path.GetDirectoryName(file)!, GridFiles.Record)),
            [.. RegionFile.Entries(file).Select(setting => new RegionSetting(setting.Key, setting.Value))],
            [.. paths.Select(path => new ListedFile(path, Path.Exists(LocalPath.SplitChoice(path).File)))]);
    }

    public static MapsContent OfMaps(string path)
    {
        var maps = new MapFolder(path);
        var manifest = maps.Manifest;
        var grid = maps.Grid;
        return new MapsContent(
            manifest.Settings.Method,
            new Placement(maps.Crs.ToString(), Longitudes.Footprint(grid.Extent, maps.Crs), null),
            grid.All.Width,
            grid.All.Height,
            new CellSides(grid.CellWidth, grid.CellHeight, LayerInspection.UnitOf(maps.Crs)),
            manifest.Settings.DurationsMin,
            manifest.Settings.ReturnPeriodsYr,
            manifest.Provenance.Notice,
            [.. manifest.Layers.Select(layer => new ListedFile(layer.File, File.Exists(Path.Combine(maps.Path, layer.File))))]);
    }
}
