using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Styles;

/// <summary>What makes a map set open ready for use in a GIS: styles, statistics, a project and classified copies.</summary>
internal static class GisFiles
{
    /// <summary>Stages the files, and returns the manifest with the settings that shaped them.</summary>
    public static Manifest Add(StagedMaps maps, Mask? mask, Language language, bool classified)
    {
        var themes = Theme.Of(maps.Manifest, language);
        string? nameField = mask is null ? null : Area.NameField(mask.Layer);
        var credits = Credits.Of(maps.Manifest, Area.Of(mask?.Features ?? [], nameField), language);
        foreach (var theme in themes)
        {
            Describe(maps.Folder.Stage(theme.Layer.File), theme, maps.Statistics[theme.Layer.File], maps.Grid, credits);
        }

        var outlines = mask is null ? null : QgisVectorStyle.Outlines(nameField);
        if (outlines is not null)
        {
            QgisStyle.Save(maps.Folder.Stage(Path.ChangeExtension(Manifest.MaskFile, ".qml")), outlines);
        }

        new MapSetProject(themes, maps.Crs, maps.Grid.Extent, credits, language)
            .Save(maps.Folder.Stage(QgisProject.FileName), outlines, maps.Manifest.Gauges);
        if (classified)
        {
            maps.Workers.Run(
                StyleMessages.WritingClassified,
                themes.Count,
                thread => new ClassifiedCopies(maps, credits, thread),
                (copies, index, stop) => copies.Write(themes[index], stop));
        }

        return maps.Manifest with { Settings = maps.Manifest.Settings with { Lang = language.Code, Classified = classified } };
    }

    /// <summary>Writes a layer's .qml and .aux.xml beside it.</summary>
    public static void Describe(string path, Theme theme, LayerStatistics statistics, Grid grid, Credits credits)
    {
        QgisStyle.Save(path, QgisStyle.Classes(theme), QgisStyle.Note(theme, credits));
        if (theme.Layer.Quantity == Theme.Flags)
        {
            AuxiliaryFile.SaveCodes(path, statistics, grid);
        }
        else
        {
            AuxiliaryFile.SaveValues(path, statistics, grid);
        }
    }
}
