using System.Net;
using System.Xml.Linq;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Styles;

/// <summary>The styles of rasters, as a .qml file and a project both hold them.</summary>
internal static class QgisStyle
{
    /// <summary>The release whose form of XML this is. Later ones read it.</summary>
    public const string Version = "3.22.0";

    /// <summary>Writes a style where QGIS looks for it: beside the layer, with its name.</summary>
    public static void Save(string layerPath, params IEnumerable<XElement> style) =>
        XmlFile.Save(Element("qgis", ("version", Version), ("labelsEnabled", 1), style), Path.ChangeExtension(layerPath, ".qml"));

    /// <summary>Fixed classes: QGIS would otherwise make its own from each layer's range.</summary>
    public static XElement Classes(Theme theme)
    {
        var legend = theme.Legend;
        double least = theme.Layer.Min;
        double most = theme.Layer.Max;
        var items = legend.Classes.Select(entry => Element(
            "item", ("value", entry.Limit), ("color", entry.Colour.Hex), ("alpha", 255), ("label", legend.FullLabel(entry))));
        return Element("pipe", Element(
            "rasterrenderer",
            ("type", "singlebandpseudocolor"), ("band", 1), ("opacity", 1), ("alphaBand", -1),
            ("classificationMin", least), ("classificationMax", most),
            Element("minMaxOrigin", Element("limits", "None")),
            Element("rastershader", Element(
                "colorrampshader",
                ("colorRampType", "DISCRETE"), ("classificationMode", 1), ("clip", 0),
                ("minimumValue", least), ("maximumValue", most),
                items))));
    }

    /// <summary>For a layer that holds class numbers, from 1.</summary>
    public static XElement Palette(Legend legend) => Element("pipe", Element(
        "rasterrenderer",
        ("type", "paletted"), ("band", 1), ("opacity", 1), ("alphaBand", -1),
        Element("colorPalette", legend.Classes.Select((entry, index) =>
            Element(
                "paletteEntry", ("value", index + 1), ("color", entry.Colour.Hex),
                ("alpha", 255), ("label", legend.FullLabel(entry)))))));

    /// <summary>The note that QGIS shows beside a lone layer, since it reads no metadata from a style. A note is HTML.</summary>
    public static XElement Note(Theme theme, Credits credits)
    {
        string heading = WebUtility.HtmlEncode(credits.Placed(theme.Caption));
        return Element(
            "userNotes", ("value", $"<p><b>{heading}</b></p><p>{WebUtility.HtmlEncode(credits.SummaryOf(theme.Layer))}</p>"));
    }

    /// <summary>What a layer's properties say about it in a project.</summary>
    public static XElement About(Theme theme, Credits credits, Language language) => Element(
        "resourceMetadata",
        Element("title", credits.Placed(theme.Caption)),
        Element("abstract", credits.SummaryOf(theme.Layer)),
        Element("language", language.Code));

    /// <summary>Named texts, as symbols and the nodes of a tree keep them.</summary>
    public static XElement Options(params (string Key, string Text)[] options) => Element(
        "Option",
        ("type", "Map"),
        options.Select(option => Element("Option", ("type", "QString"), ("name", option.Key), ("value", option.Text))));
}
