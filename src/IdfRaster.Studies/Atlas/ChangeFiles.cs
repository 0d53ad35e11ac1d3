using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Atlas;

/// <summary>Makes a comparison part of an atlas: a style beside each of its staged layers, and its table.</summary>
internal static class ChangeFiles
{
    /// <summary>Returns the layers, ready to be drawn.</summary>
    public static List<AtlasLayer> Write(AtlasPlan plan, ChangeResult comparison, OutputFolder folder, WarningLog warnings)
    {
        var opener = new LayerOpener(null, warnings);
        var themes = Theme.Of([.. comparison.Layers.Select(layer => layer.Entry)], plan.Language);
        var layers = new List<AtlasLayer>();
        foreach (var (theme, layer) in themes.Zip(comparison.Layers))
        {
            string path = folder.Stage(layer.Entry.File);
            GisFiles.Describe(path, theme, layer.Statistics, plan.Maps.Grid, plan.Credits);
            layers.Add(new AtlasLayer(theme, () => opener.OpenRaster(path, Setting.Against)));
        }

        using var table = StagedFile.Create(folder.Stage(AtlasFiles.Changes));
        ChangeTables.Csv(comparison.Changes, plan.Language).WriteCsv(table);
        return layers;
    }
}
