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

        // The edition to compare with may be the one that is replaced, and is kept in another way.
        var named = SettingPaths.In(choices.Only(StudySettings.Saved).Without(Setting.Files, Setting.Mask, Setting.Against))
            .ToLookup(one => StudyRegion.IsCopiedLayer(one.Setting), one => one.Path);
        var others = named[false];
        var layers = named[true].Concat(sources.Kind == SourceKind.Rasters ? sources.Files.Select(file => file.Path) : []);
        return
        [
            .. rain.Concat(others.Select(Existing)).SelectMany(Within),
            .. rain.Select(AgencyTable.Beside).Where(File.Exists),
            .. layers.SelectMany(layer => OfLayer(layer, choices)),
            .. area.Mask.Layer.Files,
        ];
    }

    /// <summary>Every file that a raster of rain, or a raster or polygons of R, is read from.</summary>
    public static List<string> OfLayer(string path, Choices choices)
    {
        var opener = new LayerOpener(choices.Get(Setting.AssumeCrs), new WarningLog());
        using var layer = opener.Open(path, Setting.R, LayerKinds.Raster | LayerKinds.Polygons);
        string?[] beside = layer is RasterLayer raster
            ? [GridMasks.FileBeside(raster), GridMasks.FarFromLinesBeside(raster)]
            : [];
        return [.. layer.Files, .. beside.OfType<string>()];
    }

    private static string Existing(string path) => LocalPath.Existing(LocalPath.SplitChoice(path).File);

    private static IEnumerable<string> Within(string path) => Directory.Exists(path)
        ? Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 })
        : [path];
}
