using System.Xml.Linq;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;
using static System.FormattableString;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Packages;

/// <summary>
/// A QGIS print layout of one page. Its map, title, legend and caution follow whichever map is ticked in the project.
/// Lengths are in millimetres.
/// </summary>
internal sealed class PrintLayout
{
    private const double Margin = 14;
    private const double HeaderHeight = 21;
    private const double FooterHeight = 27;
    private const double PanelWidth = 56;
    private const string MapUuid = "{1df2a57e-0000-4000-8000-000000000001}";
    private const string Font = "Arial";

    /// <summary>The id of the raster that the map shows.</summary>
    private const string ShownRaster = "array_first(array_filter(map_get(item_variables('map'), 'map_layer_ids'), "
        + $"strpos(@element, '{QgisLayer.IdPrefix}{LayerStore.RasterKey}') = 1))";

    private readonly AtlasPlan plan;
    private readonly Extent frame;
    private readonly Box page;
    private readonly Box map;

    public PrintLayout(AtlasPlan plan, Extent frame)
    {
        this.plan = plan;
        this.frame = frame;
        var (narrow, wide) = plan.Paper == Paper.A4 ? (210, 297) : (215.9, 279.4);
        page = frame.Width > 0.85 * frame.Height ? new Box(0, 0, wide, narrow) : new Box(0, 0, narrow, wide);
        map = new Box(
            Margin, Margin + HeaderHeight,
            page.Width - (2 * Margin) - PanelWidth, page.Height - (2 * Margin) - HeaderHeight - FooterHeight);
    }

    /// <summary>The numbers of QgsLayoutItemRegistry.</summary>
    private enum Kind
    {
        Page = 65638,
        Map = 65639,
        Picture = 65640,
        Label = 65641,
        Legend = 65642,
        ScaleBar = 65646,
    }

    /// <summary>QGIS would evaluate a <c>[% %]</c> in a label's own text, so the user's words reach it as variables.</summary>
    public static (string Name, string Text)[] VariablesOf(Publication publication) =>
    [
        ("atlas_imprint", publication.Imprint),
        ("atlas_grid", PackageMessages.Grid(publication.Crs.ToString(), publication.CellSize).In(publication.Language)),
    ];

    public XElement ToXml()
    {
        double width = page.Width - (2 * Margin);
        double panel = map.Right + 5;
        return Element(
            "Layout",
            ("name", PackageMessages.Sheet.In(plan.Language)), ("units", "mm"), ("printResolution", 300),
            Element("PageCollection", Item(Kind.Page, "page", page)),
            Map(),
            Label("atlas", "[% @project_title %]", 9, new Box(Margin, Margin - 3, width, 5)),
            Label(
                "title", $"[% layer_property({ShownRaster}, 'title') %]", 12, new Box(Margin, Margin + 2, width, 13),
                isBold: true),
            Legend(new Box(panel, map.Top, PanelWidth - 5, map.Height - 32)),
            North(new Box(panel + 2, map.Bottom - 27, 8, 12)),
            ScaleBar(new Box(panel, map.Bottom - 11, PanelWidth - 5, 11)),
            Label(
                "sources", $"[% layer_property({ShownRaster}, 'attribution') %] [% @atlas_grid %]", 7,
                new Box(Margin, map.Bottom + 6, width, FooterHeight - 8)),
            Label("imprint", "[% @atlas_imprint %]", 8, new Box(Margin, page.Height - Margin - 2, width, 8), isBold: true));
    }

    private static XElement Item(Kind kind, string id, Box box, params object?[] contents) => Element(
        "LayoutItem",
        [
            ("type", (int)kind), ("id", id), ("visibility", 1), ("zValue", kind == Kind.Page ? 0 : 1),
            ("position", Invariant($"{box.Left:0.#},{box.Top:0.#},mm")),
            ("size", Invariant($"{box.Width:0.#},{box.Height:0.#},mm")),
            .. contents,
        ]);

    /// <summary>As QFont writes itself.</summary>
    private static string FontOf(double points, bool isBold) => Invariant($"{Font},{points},-1,5,{(isBold ? 75 : 50)},0,0,0,0,0");

    private static XElement TextStyle(double points) => Element(
        "text-style", ("fontFamily", Font), ("fontSize", points), ("fontSizeUnit", "Point"), ("fontWeight", 50),
        ("textColor", "0,0,0,255"), ("textOpacity", 1));

    private static XElement Label(string id, string text, double points, Box box, bool isBold = false) => Item(
        Kind.Label, id, box, ("labelText", text), ("halign", 1), ("valign", 32), ("htmlState", 0), ("marginX", 0), ("marginY", 0),
        Element("LabelFont", ("description", FontOf(points, isBold))));

    private static XElement Legend(Box box)
    {
        static XElement Style(string name, string margin, double size, bool isBold) => Element(
            "style", ("name", name), (margin, size), ("alignment", 1),
            Element("styleFont", ("description", FontOf(7.5, isBold))));
        return Item(
            Kind.Legend, "legend", box,
            ("map_uuid", MapUuid), ("legendFilterByMap", 1), ("resizeToContents", 1), ("title", ""), ("boxSpace", 0),
            ("symbolWidth", 7), ("symbolHeight", 4), ("rasterBorder", 1), ("rasterBorderColor", "120,120,120,255"),
            Element(
                "styles",
                Style("group", "marginTop", 3, isBold: true), Style("subgroup", "marginTop", 3, isBold: true),
                Style("symbol", "marginTop", 1, isBold: false), Style("symbolLabel", "marginLeft", 2, isBold: false)));
    }

    /// <summary>QGIS's own arrow, turned to true north.</summary>
    private static XElement North(Box box) => Item(
        Kind.Picture, "north", box,
        ("file", ":/images/north_arrows/layout_default_north_arrow.svg"), ("mapUuid", MapUuid), ("northMode", 1),
        ("pictureWidth", box.Width), ("pictureHeight", box.Height));

    private static XElement ScaleBar(Box box) => Item(
        Kind.ScaleBar, "scale", box,
        ("mapUuid", MapUuid), ("style", "Single Box"), ("unitType", "km"), ("unitLabel", "km"), ("numMapUnitsPerScaleBarUnit", 1),
        ("numSegments", 2), ("numSegmentsLeft", 0), ("segmentSizeMode", 1), ("minBarWidth", 15), ("maxBarWidth", 40),
        ("height", 1.5), ("labelBarSpace", 1), TextStyle(7));

    private XElement Map()
    {
        double scale = 1.06 * Math.Max(frame.Width / map.Width, frame.Height / map.Height);
        double x = (scale * map.Width) - frame.Width;
        double y = (scale * map.Height) - frame.Height;
        var shown = new Extent(frame.West - (x / 2), frame.South - (y / 2), frame.East + (x / 2), frame.North + (y / 2));
        return Item(
            Kind.Map, "map", map,
            ("uuid", MapUuid), ("frame", "true"), ("outlineWidthM", "0.25,mm"), ("keepLayerSet", "false"),
            Element("Extent", [.. QgisProject.Edges(shown).Cast<object>()]),
            Graticule(Longitudes.Footprint(shown, plan.Maps.Crs)));
    }

    /// <summary>Ticks of latitude on the left, and of longitude below.</summary>
    private static XElement Graticule(Extent degrees)
    {
        double step = ClassBreaks.RoundDown(Math.Min(degrees.Width, degrees.Height) / 2.5);
        int decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9));
        return Element(
            "ComposerMapGrid",
            ("name", "WGS 84"), ("show", 1), ("gridStyle", 3), ("intervalX", step), ("intervalY", step),
            ("gridFrameStyle", 2), ("gridFrameWidth", 1.5), ("gridFramePenThickness", 0.2), ("gridFrameSideFlags", 15),
            ("showAnnotation", 1), ("annotationFormat", 3), ("annotationPrecision", decimals), ("frameAnnotationDistance", 1),
            ("leftAnnotationDisplay", 1), ("leftAnnotationPosition", 1), ("leftAnnotationDirection", 1),
            ("bottomAnnotationDisplay", 2), ("bottomAnnotationPosition", 1),
            ("rightAnnotationDisplay", 3), ("topAnnotationDisplay", 3),
            QgisProject.Reference(Crs.Wgs84), TextStyle(6.5));
    }

    private readonly record struct Box(double Left, double Top, double Width, double Height)
    {
        public double Right => Left + Width;

        public double Bottom => Top + Height;
    }
}
