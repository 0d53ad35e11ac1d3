using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>Writes the region.toml at the top of a study, which gives any command the inputs of its maps.</summary>
internal static class StudyRegion
{
    /// <summary>Whether a setting names a raster or polygons that the study's answers are worked out from.</summary>
    public static bool IsCopiedLayer(Setting setting) =>
        setting.Kind.Takes.HasFlag(Takes.Layer) && RainfallInputs.Settings.Contains(setting);

    /// <param name="work">The study, which gets a copy of each of the user's files that the region names.</param>
    /// <param name="inputs">Those of its maps: its staged grids as a region, or the user's rasters.</param>
    /// <param name="frame">Their grid.</param>
    public static string Write(StudyWork work, RainfallInputs inputs, Choices frame)
    {
        var copies = new SourceCopies(work);
        string FromRoot(Setting _, string path) => SettingPaths.Relative(path, work.StagedRoot);
        var ofGrids = SettingPaths.Move(RegionFile.Of(inputs, new WarningLog()).Choices, FromRoot);
        var given = frame.Without(Setting.Mask).Over(inputs.Choices.Without(Setting.Region, Setting.PerFile));
        var entries = SettingPaths.In(given).Where(named => IsCopiedLayer(named.Setting)).DistinctBy(named => named.Path)
            .Select(named => new FileEntry(named.Path, work.Choices.Get(Setting.PerFile).Of(named.Path)));
        var ofUser = SettingPaths.Move(
            given.WithEntries(entries),
            (setting, path) => IsCopiedLayer(setting) ? copies.OfLayer(path) : copies.OfFile(path));
        return RegionFile.Write(
            ofUser.Over(ofGrids).With(Setting.Mask, StudyFiles.Area),
            $"Written by 'idfraster study'. To change it, edit {StudyFiles.Choices} and run the study again.");
    }
}
