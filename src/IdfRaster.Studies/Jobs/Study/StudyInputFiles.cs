using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>The user's files that a study reads, which it must neither replace nor remove.</summary>
internal static class StudyInputFiles
{
    /// <summary>All of them. Each that the choices name must exist.</summary>
    public static string[] Of(Choices choices, StudySources sources, StudyArea area, string folder)
    {
        string[] rain = [.. sources.Files.Select(file => Existing(file.Path))];
        string study = LocalPath.Resolve(folder) + Path.DirectorySeparatorChar;
        bool HoldsStudy(string path) => study.StartsWith(
            Path.TrimEndingDirectorySeparator(LocalPath.Resolve(path)) + Path.DirectorySeparatorChar, StringComparison.Ordinal);
        if (Array.Find(rain, HoldsStudy) is { } around)
        {
            throw new InputException(StudyMessages.InsideItsFiles(folder, around));
        }

        if (IdleEntries(choices) is [var idle, ..])
        {
            throw new InputException(InputMessages.EntryOfNoInput(idle));
        }

        return ReadFor(choices, sources, area);
    }

    /// <summary>Those of the rain, of the area, and of some of the study's choices.</summary>
    public static string[] ReadFor(Choices choices, StudySources sources, StudyArea area)
    {
        string[] rain = [.. sources.Files.Select(file => Existing(file.Path))];

        // The edition to compare with may be the one that is replaced, and is kept in another way.
        var given = choices.Only(StudySettings.Saved).Without(Setting.Files, Setting.Mask, Setting.Against, Setting.PerFile);
        var named = SettingPaths.In(given)
            .ToLookup(one => StudyRegion.IsCopiedLayer(one.Setting), one => one.Path);
        var others = named[false];
        var layers = named[true].Concat(sources.Kind == SourceKind.Rasters ? sources.Files.Select(file => file.Path) : []);
        return
        [
            .. rain.Concat(others.Select(Existing)).SelectMany(Within),
            .. rain.Select(AgencyTable.Beside).Where(File.Exists),
            .. layers.SelectMany(layer => OfLayer(layer, choices)),
            .. choices.Entries().SelectMany(entry => SettingPaths.In(entry.Own)).Select(crs => LocalPath.Full(crs.Path)),
            .. sources.Parts,
            .. OfTerrain(choices, sources),
            .. area.Mask.Layer.Files,
        ];
    }

    /// <summary>The files that have settings of their own, and that the choices neither name nor hold in a folder.</summary>
    public static List<string> IdleEntries(Choices choices)
    {
        var named = SettingPaths.In(choices.Only(StudySettings.Saved).Without(Setting.PerFile))
            .Select(one => LocalPath.Full(one.Path)).ToHashSet(LocalPath.Comparer);
        var around = named.SelectMany(PerFile.Around).ToHashSet(LocalPath.Comparer);
        bool IsRead(string path) => around.Contains(LocalPath.Full(path))
            || (Path.Exists(OnDisk(path)) && PerFile.Around(path).Any(named.Contains));
        return [.. choices.Entries().Select(entry => entry.File).Where(file => !IsRead(file))];
    }

    /// <summary>The file or folder that holds what a path names, which may be a layer or a member of a zip.</summary>
    public static string OnDisk(string path) => ZipFolder.Holding(path) ?? LocalPath.SplitChoice(path).File;

    /// <summary>Every file that a raster of rain, or a raster or polygons of R, is read from.</summary>
    public static List<string> OfLayer(string path, Choices choices)
    {
        var opener = LayerOpener.Of(choices, new WarningLog());
        using var layer = opener.Open(path, Setting.R, LayerKinds.Raster | LayerKinds.Polygons);
        string?[] beside = layer is RasterLayer raster
            ? [GridMasks.FileBeside(raster), GridMasks.FarFromLinesBeside(raster)]
            : [];
        return [.. layer.Files, .. beside.OfType<string>()];
    }

    /// <summary>It may be a VRT, which draws on other files.</summary>
    private static IReadOnlyList<string> OfTerrain(Choices choices, StudySources sources)
    {
        if (choices.Get(Setting.Terrain) is not { } path || sources.Kind != SourceKind.Gauges)
        {
            return [];
        }

        using var terrain = LayerOpener.Of(choices, new WarningLog()).OpenRaster(path, Setting.Terrain);
        return terrain.Files;
    }

    private static string Existing(string path) => LocalPath.Existing(OnDisk(path));

    public static IEnumerable<string> Within(string path) => Directory.Exists(path)
        ? Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 })
        : [path];
}
