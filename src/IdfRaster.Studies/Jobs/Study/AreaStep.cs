using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>A study's area, and the grid that its maps lie on.</summary>
internal static class AreaStep
{
    /// <summary>A sheet looks smooth with so many cells across.</summary>
    private const int FewestCellsAcross = 300;

    private static readonly int[] CellSeconds = [30, 15, 10, 5, 3, 1];

    public static StudyArea Open(StudyChoices choices, WarningLog warnings)
    {
        string path = BundledRegions.MaskPath(choices[Setting.Mask], warnings) ?? throw new InputException(StudyMessages.NoArea);
        var mask = Mask.Open(path, choices.All(Setting.Where), new LayerOpener(choices[Setting.AssumeCrs], warnings))!;
        if (path == choices[Setting.Mask] || choices[Setting.Areas] is not { } file)
        {
            return new StudyArea(mask);
        }

        // The atlas opens the areas again, and warns of them then.
        var areas = new LayerOpener(choices[Setting.AssumeCrs], new WarningLog()).OpenFeatures(file, Setting.Areas);
        return new StudyArea(StateOutlines.Along(mask, areas) ?? mask);
    }

    /// <summary>Saves the area's outline in the study, and gives the grid over it.</summary>
    public static MapOptions Frame(StudyWork work)
    {
        string outline = work.Stage(StudyFiles.Area);
        MaskFile.Write(work.Area.Mask, outline);
        double across = 3600 * Math.Max(work.Area.Degrees.Width, work.Area.Degrees.Height);
        int seconds = CellSeconds.FirstOrDefault(size => across / size >= FewestCellsAcross, CellSeconds[^1]);
        return new MapOptions
        {
            Crs = "EPSG:4326",
            CellSize = work.Choices[Setting.CellSize] ?? $"{seconds}arcsec",
            Mask = outline,
            Threads = work.Threads,
        };
    }
}
