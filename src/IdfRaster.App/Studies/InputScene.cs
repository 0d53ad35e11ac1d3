using IdfRaster.App.Maps;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Places;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>The map of a study's area with the gauges of its tables. A GIS file is shown by <see cref="FileScenes"/>.</summary>
internal static class InputScene
{
    /// <summary>The bundled states: what their file calls each, and what people do.</summary>
    public static IEnumerable<(string Value, string Label)> States => Country(null).Features
        .Select(feature => feature["name"]!)
        .Select(name => (Value: name, Label: State.Named(name)?.Name ?? name))
        .OrderBy(state => Names.Fold(state.Label), StringComparer.Ordinal);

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

    private static Mask AreaOf(StudyForm form, IReadOnlyList<StudyInput> inputs)
    {
        var typed = FormChoices.Typed(form, Setting.Where, Setting.AssumeCrs);
        var file = inputs.FirstOrDefault(input => input is { Use: FileUse.Area, Problem: null });
        return file is null || form.State is [_, ..]
            ? Country(form.State)
            : Mask.Open(
                file.File.Path, typed.Get(Setting.Where), new LayerOpener(typed.Get(Setting.AssumeCrs), new WarningLog()))!;
    }

    private static Mask Country(string? state)
    {
        var warnings = new WarningLog();
        string path = Mexico.Region.Map.Mask!;
        return Mask.Open(path, state is [_, ..] ? [$"name={state}"] : [], new LayerOpener(null, warnings))!;
    }
}
