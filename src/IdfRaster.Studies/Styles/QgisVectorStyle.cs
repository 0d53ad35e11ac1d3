using System.Xml.Linq;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Styles;

/// <summary>The styles of outlines, gauges, isohyets and bands in QGIS.</summary>
internal static class QgisVectorStyle
{
    private const string Ink = "45,55,65,255";

    // From 0 to 10. A style that states none gets 0, and its labels then give way to any other layer's shapes.
    private const int NamePriority = 5;
    private const int IsohyetPriority = 8;

    /// <summary>QGIS's numbers for where a label goes.</summary>
    private enum Placement
    {
        AroundPoint = 0,
        AlongLine = 2,
        Horizontal = 4,
    }

    public static XElement[] Outlines(string? nameField)
    {
        var outline = SingleSymbol(
            Symbol("0", "fill", "SimpleFill", ("style", "no"), ("outline_color", Ink), ("outline_width", "0.2")));
        return nameField is null
            ? [outline]
            : [outline, .. Labels(nameField, Placement.Horizontal, NamePriority, isObstacle: false)];
    }

    /// <summary>The edge of the mapped area, among the outlines of its parts.</summary>
    public static XElement[] Border() =>
        [SingleSymbol(Symbol("0", "fill", "SimpleFill", ("style", "no"), ("outline_color", Ink), ("outline_width", "0.45")))];

    public static XElement Gauges() => SingleSymbol(Symbol(
        "0", "marker", "SimpleMarker",
        ("name", "circle"), ("size", "1.4"), ("color", "255,255,255,255"), ("outline_color", Ink), ("outline_width", "0.2")));

    public static XElement[] Lines(string labelField) =>
    [
        SingleSymbol(Line(Colour.Of(0x225ea8), "0.3")),
        .. Labels(labelField, Placement.AlongLine, IsohyetPriority, isObstacle: true),
    ];

    /// <summary>Isohyets or rivers that lie over the colours of a map.</summary>
    public static XElement[] LinesOver(string labelField, Colour colour) =>
        [SingleSymbol(Line(colour, "0.2")), .. Labels(labelField, Placement.AlongLine, IsohyetPriority, isObstacle: false)];

    public static XElement[] Hatching() =>
    [
        SingleSymbol(Symbol(
            "0", "fill", "SimpleFill", ("style", "b_diagonal"), ("color", "45,55,65,110"), ("outline_style", "no"))),
    ];

    public static XElement[] Towns(string nameField) =>
    [
        SingleSymbol(Symbol("0", "marker", "SimpleMarker", ("name", "square"), ("size", "1.2"), ("color", Ink))),
        .. Labels(nameField, Placement.AroundPoint, NamePriority, isObstacle: true),
    ];

    /// <summary>A colour for each text of the label field.</summary>
    public static XElement[] Bands(string labelField, IReadOnlyList<(string Label, Colour Colour)> bands) =>
    [
        Element(
            "renderer-v2",
            ("type", "categorizedSymbol"), ("attr", labelField),
            Element("categories", bands.Select((band, index) =>
                Element("category", ("value", band.Label), ("label", band.Label), ("symbol", index), ("render", "true")))),
            Element("symbols", bands.Select((band, index) => Symbol(
                $"{index}", "fill", "SimpleFill",
                ("color", TextOf(band.Colour)), ("outline_style", "no"))))),
    ];

    private static string TextOf(Colour colour) => $"{colour.Red},{colour.Green},{colour.Blue},255";

    private static XElement Line(Colour colour, string millimetres) =>
        Symbol("0", "line", "SimpleLine", ("line_color", TextOf(colour)), ("line_width", millimetres));

    private static XElement SingleSymbol(XElement symbol) =>
        Element("renderer-v2", ("type", "singleSymbol"), Element("symbols", symbol));

    private static XElement Symbol(string name, string type, string kind, params (string Key, string Text)[] options) => Element(
        "symbol",
        ("name", name), ("type", type), ("alpha", 1),
        Element("layer", ("class", kind), ("enabled", 1), QgisStyle.Options(options)));

    private static XElement[] Labels(string field, Placement placement, int priority, bool isObstacle) =>
    [
        Element("labeling", ("type", "simple"), Element(
            "settings",
            Element(
                "text-style",
                ("fieldName", field), ("isExpression", 0), ("allowHtml", 0), ("fontSize", 8),
                ("fontWeight", 50), ("textColor", Ink), ("textOpacity", 1),
                Element(
                    "text-buffer", ("bufferDraw", 1), ("bufferSize", 0.7),
                    ("bufferColor", "255,255,255,255"), ("bufferOpacity", 0.85))),
            Element("placement", ("placement", (int)placement), ("placementFlags", 1), ("priority", priority)),
            Element("rendering", ("drawLabels", 1), ("minFeatureSize", 6), ("obstacle", isObstacle ? 1 : 0)))),
    ];
}
