using System.Xml.Linq;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Styles;

/// <summary>The QGIS project of a map set: every layer, by quantity, duration and return period.</summary>
internal sealed class MapSetProject(IReadOnlyList<Theme> themes, Crs crs, Extent extent, Credits credits, Language language)
{
    private readonly Theme shown = OpeningLayer.Of(themes);

    /// <summary>Writes the project. The outlines' style and the gauges' file are null where the set has none.</summary>
    public void Save(string path, XElement[]? outlines, string? gauges)
    {
        List<QgisLayer> marks = [];
        if (gauges is not null)
        {
            marks.Add(Gauges(gauges));
        }

        if (outlines is not null)
        {
            string name = credits.Placed(StyleMessages.Outlines.In(language));
            marks.Add(new QgisLayer("outlines", name, "./" + Manifest.MaskFile, Crs.Wgs84, outlines) { Geometry = "Polygon" });
        }

        var quantities = themes.GroupBy(theme => theme.Layer.Quantity);
        var project = new QgisProject(credits.Placed(StyleMessages.ProjectTitle.In(language)), credits.Summary, crs, extent)
        {
            Layers = [.. marks, .. themes.Select(Raster)],
            Tree = [.. marks.Select(layer => layer.Leaf(isShown: true)), .. quantities.Select(QuantityNode)],
        };
        project.Save(path);
    }

    /// <summary>Every field is read as text, so that keys keep their leading zeros.</summary>
    private QgisLayer Gauges(string file)
    {
        string source = $"file:./{file}?type=csv&encoding=UTF-8&detectTypes=no&xField=lon&yField=lat&crs=EPSG:4326";
        return new QgisLayer("gauges", StyleMessages.Gauges.In(language), source, Crs.Wgs84, [QgisVectorStyle.Gauges()])
        {
            Geometry = "Point",
            Provider = "delimitedtext",
        };
    }

    private XElement QuantityNode(IGrouping<string, Theme> quantity) => quantity.First().Layer.DurationMin is null
        ? Leaf(quantity.First())
        : Choice(
            quantity.First().Legend.Heading,
            [.. quantity],
            quantity.GroupBy(theme => theme.Layer.DurationMin!.Value).Select(DurationNode));

    private XElement DurationNode(IGrouping<double, Theme> duration) =>
        Choice(Figures.ShortDuration(duration.Key), [.. duration], duration.Select(Leaf));

    private XElement Choice(string name, Theme[] members, IEnumerable<XElement> nodes) =>
        QgisTree.Choice(name, members.Contains(shown), Raster(OpeningLayer.Of(members)), nodes);

    private XElement Leaf(Theme theme) => Raster(theme).Leaf(isShown: false, isOpen: theme == shown);

    private QgisLayer Raster(Theme theme) => new(
        theme.Id, theme.ShortName(language), "./" + theme.Layer.File, crs,
        [QgisStyle.About(theme, credits, language), QgisStyle.Classes(theme)]);
}
