using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>Reads the user's files of what is marked on every sheet: cities and lines.</summary>
internal sealed class SheetMarks(Grid grid, Crs crs, LayerOpener opener)
{
    private readonly List<string> cityFiles = [];

    /// <summary>The files that <see cref="Cities"/> read.</summary>
    public IReadOnlyList<string> CityFiles => cityFiles;

    /// <summary>In the file's order. Null stands for the gazetteer's.</summary>
    public List<City>? Cities(string? path)
    {
        if (path is null or AtlasSettings.NoCities)
        {
            return path is null ? null : [];
        }

        var layer = Open(path, Setting.Cities, LayerKinds.Points);
        cityFiles.AddRange(layer.Files);
        string field = Area.NameField(layer) ?? throw new InputException(AtlasMessages.CitiesWithoutNames(path, layer.FieldList));
        return
        [
            .. from feature in layer.Features
               where feature[field] is not null
               let point = Shapes.Transform(feature.Shape, layer.Crs, Crs.Wgs84).Coordinate
               select new City(feature[field]!, new Position(point.Y, point.X)),
        ];
    }

    public List<FeatureLayer> Lines(IReadOnlyList<string> paths) => paths.Count > OwnLines.MostFiles
        ? throw new InputException(AtlasMessages.TooManyLineFiles(OwnLines.MostFiles))
        : [.. paths.Select(path => Open(path, Setting.Lines, LayerKinds.Lines))];

    private FeatureLayer Open(string path, Setting setting, LayerKinds kind)
    {
        var layer = opener.OpenFeatures(path, setting, kind);
        return SheetProjection.Reaching(layer.Features, layer.Crs, crs, grid.Extent).Any()
            ? layer
            : throw new InputException(AtlasMessages.MissesMaps(setting, path));
    }
}
