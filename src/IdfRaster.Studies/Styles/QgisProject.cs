using System.Xml.Linq;
using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Styles;

/// <summary>A QGIS project with relative paths, so that its folder can be moved or sent.</summary>
internal sealed class QgisProject(string title, string summary, Crs crs, Extent extent)
{
    /// <summary>That of a map set's.</summary>
    public const string FileName = "maps.qgs";

    public required IReadOnlyList<QgisLayer> Layers { get; init; }

    /// <summary>The layers' leaves and their groups, from the top down.</summary>
    public required IReadOnlyList<XElement> Tree { get; init; }

    /// <summary>Texts that a layout prints by name. The user can edit them in the project's properties.</summary>
    public IReadOnlyList<(string Name, string Text)> Variables { get; init; } = [];

    public XElement? Layout { get; init; }

    public static XElement Reference(Crs system) => Element(
        "spatialrefsys", Element("wkt", system.Wkt), Element("authid", system.Code ?? ""), Element("description", system.Name));

    public static (string Name, double Value)[] Edges(Extent box) =>
        [("xmin", box.West), ("ymin", box.South), ("xmax", box.East), ("ymax", box.North)];

    public void Save(string path)
    {
        var edges = Edges(extent.Grow(0.02 * extent.Height));
        XmlFile.Save(
            Element(
                "qgis",
                ("projectname", title), ("version", QgisStyle.Version),
                Element("title", title),
                Element("projectCrs", Reference(crs)),
                Element("layer-tree-group", Tree),
                Element(
                    "mapcanvas",
                    ("name", "theMapCanvas"),
                    Element("extent", edges.Select(edge => Element(edge.Name, edge.Value))),
                    Element("destinationsrs", Reference(crs))),
                Element("projectlayers", Layers.Select(layer => layer.ToXml())),
                Properties(),
                Element("projectMetadata", Element("title", title), Element("abstract", summary)),
                Element("Layouts", Layout),
                Element("ProjectViewSettings", Element("DefaultViewExtent", [.. edges.Cast<object>(), Reference(crs)]))),
            path);
    }

    private static XElement Texts(string name, IEnumerable<string> texts) =>
        Element(name, ("type", "QStringList"), texts.Select(text => Element("value", text)));

    /// <summary>Without an ellipsoid, a scale bar would measure on the plane of the CRS, which may be in degrees.</summary>
    private XElement Properties() => Element(
        "properties",
        Element("Paths", Element("Absolute", ("type", "bool"), "false")),
        Element("SpatialRefSys", Element("ProjectionsEnabled", ("type", "int"), "1")),
        Element("Measure", Element("Ellipsoid", ("type", "QString"), "EPSG:7030")),
        Element(
            "Variables",
            Texts("variableNames", Variables.Select(variable => variable.Name)),
            Texts("variableValues", Variables.Select(variable => variable.Text))));
}
