using System.Xml.Linq;
using IdfRaster.Gis.Gdal;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Styles;

/// <summary>A layer of a QGIS project.</summary>
/// <param name="Key">Unique in its project.</param>
/// <param name="Name">What the tree of layers shows.</param>
/// <param name="Source">Where its data are, from the project's folder.</param>
/// <param name="Crs">That of its data.</param>
/// <param name="Parts">Its style and its metadata.</param>
internal sealed record QgisLayer(string Key, string Name, string Source, Crs Crs, IReadOnlyList<XElement> Parts)
{
    /// <summary>QGIS replaces an id of ten characters or fewer.</summary>
    public const string IdPrefix = "idfraster_";

    /// <summary>Point, Line or Polygon. A raster has none.</summary>
    public string? Geometry { get; init; }

    public string Provider
    {
        get => field ?? (Geometry is null ? "gdal" : "ogr");
        init;
    }

    public string Id => IdPrefix + Key;

    /// <summary>Its place in the tree. An open one shows its legend.</summary>
    public XElement Leaf(bool isShown, bool isOpen = false) => Element(
        "layer-tree-layer",
        ("id", Id), ("name", Name), ("source", Source), ("providerKey", Provider),
        ("checked", QgisTree.State(isShown)), ("expanded", isOpen ? 1 : 0));

    public XElement ToXml()
    {
        object[] kind = Geometry is null
            ? [("type", "raster"), Element("noData", Element("noDataList", ("bandNo", 1), ("useSrcNoData", 1)))]
            : [("type", "vector"), ("geometry", Geometry), ("labelsEnabled", 1)];
        return Element(
            "maplayer",
            [
                .. kind,
                Element("id", Id),
                Element("datasource", Source),
                Element("layername", Name),
                Element("srs", QgisProject.Reference(Crs)),
                Element("provider", ("encoding", "UTF-8"), Provider),
                Parts,
            ]);
    }
}
