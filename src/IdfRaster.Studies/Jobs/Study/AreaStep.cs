using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Atlas;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>A study's area, and the grid that its maps lie on.</summary>
internal static class AreaStep
{
    /// <summary>A sheet looks smooth with so many cells across.</summary>
    private const int FewestCellsAcross = 300;

    /// <summary>Round sizes, from the usual one down, with about the same in metres.</summary>
    private static readonly (int Seconds, int Metres)[] CellSizes =
        [(30, 1000), (15, 500), (10, 250), (5, 150), (3, 100), (1, 30)];

    public static StudyArea Open(Choices choices, WarningLog warnings)
    {
        string path = BundledRegions.MaskPath(choices.Get(Setting.Mask), warnings)
            ?? throw new InputException(StudyMessages.NoArea);
        var mask = Mask.Open(path, choices.Get(Setting.Where), LayerOpener.Of(choices, warnings))!;
        if (path == choices.Get(Setting.Mask) || choices.Get(Setting.Areas) is not { } file)
        {
            return new StudyArea(mask);
        }

        // The atlas opens the areas again, and warns of them then.
        var areas = LayerOpener.Of(choices, new WarningLog()).OpenFeatures(file, Setting.Areas);
        return new StudyArea(StateOutlines.Along(mask, areas) ?? mask);
    }

    /// <summary>Saves the area's outline in the study, and gives the settings of the grid over it.</summary>
    /// <exception cref="InputException">There can be no such grid.</exception>
    public static Choices FrameOf(StudyWork work)
    {
        string outline = work.Stage(StudyFiles.Area);
        MaskFile.Write(work.Area.Mask, outline);
        double across = 3600 * Math.Max(work.Area.Degrees.Width, work.Area.Degrees.Height);
        var size = CellSizes.FirstOrDefault(size => across / size.Seconds >= FewestCellsAcross, CellSizes[^1]);
        var frame = work.Choices.Only(Setting.Crs, Setting.CellSize, Setting.Bbox).OrElse(Setting.Crs, "EPSG:4326");
        bool isInDegrees = Crs.Parse(frame.Need(Setting.Crs), Setting.Crs).IsGeographic;
        frame = frame.With(Setting.Mask, outline)
            .OrElse(Setting.CellSize, isInDegrees ? $"{size.Seconds}arcsec" : $"{size.Metres}m");

        GridOf(work, frame);
        return frame;
    }

    /// <summary>The grid that the settings of a frame give.</summary>
    public static (Grid Grid, Crs Crs) GridOf(StudyWork work, Choices frame)
    {
        var settled = Frame.Of(Crs.Wgs84, null).With(MapOptions.Of(frame), null, null);
        return (settled.ToGrid(frame.Has(Setting.Bbox) ? null : work.Area.Mask), settled.Crs);
    }
}
