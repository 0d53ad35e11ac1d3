using System.Xml.Linq;
using IdfRaster.Studies.Styles;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Packages;

/// <summary>
/// A layer's description in QGIS's own form. That has no place for purpose or accuracy, so the abstract holds them.
/// </summary>
internal static class QgisMetadata
{
    public static XElement InProject(LayerDescription layer) => Element("resourceMetadata", PartsOf(layer));

    /// <summary>Writes the .qmd that QGIS reads when the file is added to any project.</summary>
    public static void SaveBeside(string layerPath, LayerDescription layer) =>
        XmlFile.Save(Element("qgis", ("version", QgisStyle.Version), PartsOf(layer)), Path.ChangeExtension(layerPath, ".qmd"));

    private static XElement?[] PartsOf(LayerDescription layer)
    {
        var publication = layer.Publication;
        var language = publication.Language;
        var extent = layer.Extent;
        string[] summary =
        [
            layer.Summary,
            $"{DictionaryMessages.Purpose.In(language)}: {layer.Purpose}",
            .. layer.Particulars(),
            $"{DictionaryMessages.Accuracy.In(language)}: {layer.Accuracy}",
        ];
        return
        [
            Element("identifier", publication.IdentifierOf(layer.Id)),
            Element("language", language.Code),
            Element("type", "dataset"),
            Element("title", layer.Title),
            Element("abstract", string.Join(' ', summary)),
            Element("keywords", ("vocabulary", "gmd:topicCategory"), Element("keyword", IsoMetadata.TopicOf(layer))),
            publication.Agency is { } agency
                ? Element("contact", Element("organization", agency), Element("role", "publisher"))
                : null,
            .. layer.Lineage.Select(step => Element("history", step)),
            .. layer.Limits.Select(limit => Element("constraints", ("type", "use"), limit)),
            Element("crs", QgisProject.Reference(publication.Crs)),
            Element("extent", Element(
                "spatial", ("crs", publication.Crs.Code ?? ""), ("dimensions", 2),
                ("minx", extent.West), ("miny", extent.South), ("maxx", extent.East), ("maxy", extent.North))),
        ];
    }
}
