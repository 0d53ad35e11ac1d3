using System.Xml.Linq;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Styles;

/// <summary>A QGIS project of a map set, with relative paths, so that the folder can be moved or sent.</summary>
internal sealed class QgisProject(IReadOnlyList<Theme> themes, Crs crs, Extent extent, Credits credits, Language language)
{
    public const string FileName = "maps.qgs";

    private const string OutlinesId = "idfraster_outlines";
    private const string GaugesId = "idfraster_gauges";
    private const string TextProvider = "delimitedtext";

    private readonly Theme shown = Opening(themes);

    /// <summary>The layer to show first: the one nearest to the 1-hour, 100-year rain.</summary>
    public static Theme Opening(IEnumerable<Theme> themes) => themes.MinBy(theme =>
        Math.Abs(Math.Log((theme.Layer.DurationMin ?? 1e9) / 60))
        + Math.Abs(Math.Log((theme.Layer.ReturnPeriodYr ?? 1e9) / 100)))!;

    /// <summary>Writes the project. The outlines' style and the gauges' file are null where the set has none.</summary>
    public void Save(string path, XElement[]? outlines, string? gauges)
    {
        string title = credits.Placed(StyleMessages.ProjectTitle.In(language));
        string outlinesName = credits.Placed(StyleMessages.Outlines.In(language));
        var outlinesLeaf = Leaf(OutlinesId, outlinesName, "./" + Manifest.MaskFile, "ogr", isShown: true, isOpen: false);
        string gaugesName = StyleMessages.Gauges.In(language);
        var view = extent.Grow(0.02 * extent.Height);
        (string Name, double Value)[] edges =
            [("xmin", view.West), ("ymin", view.South), ("xmax", view.East), ("ymax", view.North)];
        XmlFile.Save(
            Element(
                "qgis",
                ("projectname", title), ("version", QgisStyle.Version),
                Element("title", title),
                Element("projectCrs", Reference(crs)),
                Element(
                    "layer-tree-group",
                    gauges is null
                        ? null
                        : Leaf(GaugesId, gaugesName, PointsOf(gauges), TextProvider, isShown: true, isOpen: false),
                    outlines is null ? null : outlinesLeaf,
                    themes.GroupBy(theme => theme.Layer.Quantity).Select(QuantityNode)),
                Element(
                    "mapcanvas",
                    ("name", "theMapCanvas"),
                    Element("extent", edges.Select(edge => Element(edge.Name, edge.Value))),
                    Element("destinationsrs", Reference(crs))),
                Element(
                    "projectlayers",
                    gauges is null ? null : GaugesLayer(gaugesName, gauges),
                    outlines is null ? null : OutlinesLayer(outlinesName, outlines),
                    themes.Select(RasterLayer)),
                Element(
                    "properties",
                    Element("Paths", Element("Absolute", ("type", "bool"), "false")),
                    Element("SpatialRefSys", Element("ProjectionsEnabled", ("type", "int"), "1"))),
                Element("projectMetadata", Element("title", title), Element("abstract", credits.Summary)),
                Element("ProjectViewSettings", Element("DefaultViewExtent", [.. edges.Cast<object>(), Reference(crs)]))),
            path);
    }

    private static XElement Reference(Crs system) =>
        Element(
            "spatialrefsys", Element("wkt", system.Wkt), Element("authid", system.Code ?? ""),
            Element("description", system.Name));

    private static string State(bool isShown) => isShown ? "Qt::Checked" : "Qt::Unchecked";

    /// <summary>QGIS replaces an id of ten characters or fewer.</summary>
    private static string IdOf(Theme theme) => "idfraster_" + theme.Id;

    private static XElement Leaf(string id, string name, string source, string provider, bool isShown, bool isOpen) => Element(
        "layer-tree-layer",
        ("id", id), ("name", name), ("source", source), ("providerKey", provider),
        ("checked", State(isShown)), ("expanded", isOpen ? 1 : 0));

    /// <summary>Every field is read as text, so that keys keep their leading zeros.</summary>
    private static string PointsOf(string file) =>
        $"file:./{file}?type=csv&encoding=UTF-8&detectTypes=no&xField=lon&yField=lat&crs=EPSG:4326";

    private static XElement GaugesLayer(string name, string file) => Element(
        "maplayer",
        ("type", "vector"), ("geometry", "Point"),
        Element("id", GaugesId),
        Element("datasource", PointsOf(file)),
        Element("layername", name),
        Element("srs", Reference(Crs.Wgs84)),
        Element("provider", ("encoding", "UTF-8"), TextProvider),
        QgisVectorStyle.Gauges());

    private static XElement OutlinesLayer(string name, XElement[] style) => Element(
        "maplayer",
        ("type", "vector"), ("geometry", "Polygon"), ("labelsEnabled", 1),
        Element("id", OutlinesId),
        Element("datasource", "./" + Manifest.MaskFile),
        Element("layername", name),
        Element("srs", Reference(Crs.Wgs84)),
        Element("provider", ("encoding", "UTF-8"), "ogr"),
        style);

    private XElement QuantityNode(IGrouping<string, Theme> quantity) => quantity.First().Layer.DurationMin is null
        ? Leaf(quantity.First(), isShown: false)
        : Choice(
            quantity.First().Legend.Heading,
            [.. quantity],
            quantity.GroupBy(theme => theme.Layer.DurationMin!.Value).Select(DurationNode));

    private XElement DurationNode(IGrouping<double, Theme> duration) => Choice(
        Figures.ShortDuration(duration.Key), [.. duration], duration.Select(theme => Leaf(theme, theme == Opening(duration))));

    /// <summary>A group in which ticking one member clears the others, so that one click changes the map.</summary>
    private XElement Choice(string name, Theme[] members, IEnumerable<XElement> nodes)
    {
        XElement[] children = [.. nodes];
        string chosen = IdOf(Opening(members));
        int index = Array.FindIndex(
            children, child => child.DescendantsAndSelf().Any(node => (string?)node.Attribute("id") == chosen));
        children[index].SetAttributeValue("checked", State(true));
        bool isShown = members.Contains(shown);
        return Element(
            "layer-tree-group",
            ("name", name), ("checked", State(isShown)), ("expanded", isShown ? 1 : 0),
            ("mutually-exclusive", 1), ("mutually-exclusive-child", index),
            children);
    }

    private XElement Leaf(Theme theme, bool isShown) =>
        Leaf(IdOf(theme), NameOf(theme), "./" + theme.Layer.File, "gdal", isShown, theme == shown);

    private string NameOf(Theme theme) => theme.Layer is { DurationMin: { } minutes, ReturnPeriodYr: { } years }
        ? $"{theme.Legend.Title} {Figures.ShortDuration(minutes)}, {StyleMessages.ShortPeriod(years).In(language)}"
        : theme.Title;

    private XElement RasterLayer(Theme theme) => Element(
        "maplayer",
        ("type", "raster"),
        Element("id", IdOf(theme)),
        Element("datasource", "./" + theme.Layer.File),
        Element("layername", NameOf(theme)),
        Element("srs", Reference(crs)),
        QgisStyle.About(theme, credits, language),
        Element("provider", "gdal"),
        Element("noData", Element("noDataList", ("bandNo", 1), ("useSrcNoData", 1))),
        QgisStyle.Classes(theme));
}
