using IdfRaster.App.Maps;
using IdfRaster.Gis;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Places;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>The map of one of a study's GIS files, or else of its area with the gauges of its tables.</summary>
internal static class InputScene
{
    /// <summary>The bundled states: what their file calls each, and what people do.</summary>
    public static IEnumerable<(string Value, string Label)> States => Country(null).Features
        .Select(feature => feature["name"]!)
        .Select(name => (Value: name, Label: State.Named(name)?.Name ?? name))
        .OrderBy(state => Names.Fold(state.Label), StringComparer.Ordinal);

    /// <summary>Null unless the file is a layer that can be placed.</summary>
    /// <param name="input">The file.</param>
    /// <param name="study">Its study's name.</param>
    /// <param name="form">Gives the choices for R.</param>
    /// <param name="voice">The page's.</param>
    public static Scene? OfLayer(StudyInput? input, string study, StudyForm form, Voice voice)
    {
        if (input is not { Slip: null, File.Content: LayerContent { Placement.Problem: null } })
        {
            return null;
        }

        var own = input.Choice.As(input.Use).ToChoices();
        string? crs = own.Get(Setting.AssumeCrs);
        bool isR = input is { Use: FileUse.R, Problem: null };
        using var layer = FileScenes.Open(input.File.Path, crs);
        if (layer is RasterLayer raster)
        {
            return FileScenes.Of(raster, $"{study}/{Drafts.Inputs}/{input.Name}", crs, isR);
        }

        var features = (FeatureLayer)layer;
        Setting[] ofR = [Setting.RBound, Setting.RBlend];
        return isR
            ? ZoneScene.Of(features, ofR.Aggregate(own, (all, setting) => all.WithTyped(setting, form.TextOf(setting))), voice)
            : FileScenes.Of(features, Area.Of(features.Features, LabelField(input, own) ?? Area.NameField(features)));
    }

    /// <summary>With no area yet, it shows the country.</summary>
    /// <param name="form">Gives the area.</param>
    /// <param name="inputs">All the study's files.</param>
    /// <param name="shown">The name of one table in the group to show, or null for all gauges.</param>
    public static Scene Of(StudyForm form, IReadOnlyList<StudyInput> inputs, string? shown)
    {
        string? group = inputs.FirstOrDefault(input => input.Name == shown)?.Group;
        var tables = inputs.Where(input => group is null ? input.Use == FileUse.Gauges : input.Group == group);
        var catalogue = inputs.Where(input => input.Use == FileUse.Catalogue).SelectMany(input => input.Places)
            .ToLookup(place => place.Key, place => place.Position, Keys.Comparer);
        ScenePoint[] gauges =
        [
            .. from place in tables.SelectMany(input => input.Places)
               let position = place.Position ?? catalogue[place.Key].FirstOrDefault()
               where position is not null
               select new ScenePoint(place.Key, position.Value.Latitude, position.Value.Longitude),
        ];

        var mask = AreaOf(form, inputs);
        var extent = gauges.Aggregate(
            mask.ExtentIn(Crs.Wgs84),
            (all, gauge) => all.Union(new Extent(gauge.Longitude, gauge.Latitude, gauge.Longitude, gauge.Latitude)));
        var grid = new SceneGrid(extent);
        var areas = SceneArea.Of(Area.Of(mask.Features, Area.NameField(mask.Layer)), mask.Layer.Crs, grid);
        return new Scene(grid) { Areas = areas, Gauges = gauges }.WithTowns();
    }

    private static string? LabelField(StudyInput input, Choices own)
    {
        var fields = ((FeatureContent)input.File.Content).Fields;
        string? named = own.Get(Setting.IsohyetField) ?? own.Get(Setting.NameField);
        bool IsDepth(InspectedField field) => input.Use == FileUse.Rain && field.Role == FieldRole.IsohyetDepth;
        return (fields.FirstOrDefault(field => field.Name == named) ?? fields.FirstOrDefault(IsDepth))?.Name;
    }

    private static Mask AreaOf(StudyForm form, IReadOnlyList<StudyInput> inputs)
    {
        var file = inputs.FirstOrDefault(input => input is { Use: FileUse.Area, Problem: null });
        if (file is null || form.State is [_, ..])
        {
            return Country(form.State);
        }

        var own = file.Choice.ToChoices();
        return Mask.Open(file.File.Path, own.Get(Setting.Where), LayerOpener.Of(own, new WarningLog()))!;
    }

    private static Mask Country(string? state)
    {
        var warnings = new WarningLog();
        string path = Mexico.Region.Map.Mask!;
        return Mask.Open(path, state is [_, ..] ? [$"name={state}"] : [], new LayerOpener(null, warnings))!;
    }
}
