using System.Xml.Linq;
using IdfRaster.Arithmetic;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;
using static IdfRaster.Studies.Packages.IsoXml;

namespace IdfRaster.Studies.Packages;

/// <summary>A layer's description as ISO 19115 metadata in ISO 19139's XML. The schema fixes the order of the elements.</summary>
internal static class IsoMetadata
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    /// <summary>A code of MD_TopicCategoryCode.</summary>
    public static string TopicOf(LayerDescription layer) => layer.IsFromCells ? "climatologyMeteorologyAtmosphere" : "location";

    public static void Save(LayerDescription layer, string path)
    {
        var publication = layer.Publication;
        var root = new XElement(
            Gmd + "MD_Metadata",
            new XAttribute(XNamespace.Xmlns + "gmd", Gmd),
            new XAttribute(XNamespace.Xmlns + "gco", Gco),
            new XAttribute(XNamespace.Xmlns + "gml", Gml),
            Phrase("fileIdentifier", publication.IdentifierOf(layer.Id)),
            LanguageOf(publication),
            Code("hierarchyLevel", "MD_ScopeCode", "dataset"),
            Party("contact", publication, "pointOfContact") ?? Missing("contact"),
            DateOf("dateStamp", publication) ?? Missing("dateStamp"),
            Phrase("metadataStandardName", "ISO 19115:2003/19139"),
            Phrase("metadataStandardVersion", "1.0"),
            layer.Shape == LayerShape.Cells ? Cells(publication) : null,
            ReferenceSystem(publication),
            Identification(layer),
            layer.Range is { } range ? Coverage(layer, range) : null,
            Distribution(layer),
            Quality(layer));
        XmlFile.Save(root, path, Declaration);
    }

    private static XElement[] LanguageOf(Publication publication) =>
    [
        Phrase("language", publication.Language == Language.Spanish ? "spa" : "eng"),
        Code("characterSet", "MD_CharacterSetCode", "utf8"),
    ];

    private static XElement? Party(string property, Publication publication, string role) => publication.Agency is { } agency
        ? Nested(property + "/CI_ResponsibleParty", Phrase("organisationName", agency), Code("role", "CI_RoleCode", role))
        : null;

    private static XElement? DateOf(string property, Publication publication) =>
        Publication.IsoDate(publication.Date) is { } date ? Value(property, "Date", date) : null;

    /// <summary>A length in the CRS's unit, as a type that states its unit.</summary>
    private static XElement Length(string property, string type, double size, Publication publication) =>
        publication.Crs.IsGeographic
            ? Value(property, type, ("uom", "deg"), size)
            : Value(property, type, ("uom", "m"), size * publication.Crs.MetresPerUnit);

    private static XElement Cells(Publication publication)
    {
        XElement Axis(string name, int count, double size) => Nested(
            "axisDimensionProperties/MD_Dimension",
            Code("dimensionName", "MD_DimensionNameTypeCode", name),
            Value("dimensionSize", "Integer", count),
            Length("resolution", "Measure", size, publication));
        var grid = publication.Grid;
        return Nested(
            "spatialRepresentationInfo/MD_GridSpatialRepresentation",
            Value("numberOfDimensions", "Integer", 2),
            Axis("column", grid.Width, grid.CellWidth),
            Axis("row", grid.Height, grid.CellHeight),
            Code("cellGeometry", "MD_CellGeometryCode", "area"),
            Value("transformationParameterAvailability", "Boolean", true));
    }

    /// <summary>A CRS that no authority lists goes by its whole definition.</summary>
    private static XElement ReferenceSystem(Publication publication) => Nested(
        "referenceSystemInfo/MD_ReferenceSystem/referenceSystemIdentifier/RS_Identifier",
        publication.Crs.Code?.Split(':') is [string authority, string code]
            ? new[] { Phrase("code", code), Phrase("codeSpace", authority) }
            : [Phrase("code", publication.Crs.Wkt), Phrase("codeSpace", "WKT")]);

    private static XElement Identification(LayerDescription layer)
    {
        var publication = layer.Publication;
        var language = publication.Language;
        var fields = layer.Fields.Select(field =>
            $"{field.Name}: {field.Meaning.In(language).TrimEnd('.')}{(field.Unit.Length == 0 ? "" : $" ({field.Unit})")}.");
        string representation = layer.Shape == LayerShape.Cells ? "grid" : "vector";
        var resolution = Length("distance", "Distance", publication.Grid.CellWidth, publication);
        string[] keywords = [PackageMessages.Keyword.In(language), layer.Name, publication.Credits.Place];
        return Nested(
            "identificationInfo/MD_DataIdentification",
            Citation(layer),
            Phrase("abstract", layer.Summary),
            Phrase("purpose", layer.Purpose),
            Party("pointOfContact", publication, "publisher"),
            Nested("descriptiveKeywords/MD_Keywords", keywords.Except([""]).Select(word => Phrase("keyword", word))),
            Nested("resourceConstraints/MD_Constraints", layer.Limits.Select(limit => Phrase("useLimitation", limit))),
            Code("spatialRepresentationType", "MD_SpatialRepresentationTypeCode", representation),
            layer.IsFromCells ? Nested("spatialResolution/MD_Resolution", resolution) : null,
            LanguageOf(publication),
            Nested("topicCategory/MD_TopicCategoryCode", TopicOf(layer)),
            Box(layer),
            Phrase("supplementalInformation", string.Join('\n', layer.Particulars().Concat(fields))));
    }

    private static XElement Citation(LayerDescription layer) => Nested(
        "citation/CI_Citation",
        Phrase("title", layer.Title),
        Phrase("alternateTitle", layer.Id),
        DateOf("date", layer.Publication) is { } date
            ? Nested("date/CI_Date", date, Code("dateType", "CI_DateTypeCode", "publication"))
            : Missing("date"),
        Phrase("collectiveTitle", layer.Publication.Title));

    /// <summary>The type is a decimal, which has no exponent.</summary>
    private static XElement Box(LayerDescription layer)
    {
        static XElement Edge(string name, double degrees) => Value(name, "Decimal", NumberText.Format(degrees, 6));
        var box = layer.Footprint;
        return Nested(
            "extent/EX_Extent/geographicElement/EX_GeographicBoundingBox",
            Edge("westBoundLongitude", box.West), Edge("eastBoundLongitude", box.East),
            Edge("southBoundLatitude", box.South), Edge("northBoundLatitude", box.North));
    }

    private static XElement Coverage(LayerDescription layer, Interval range)
    {
        var unit = new XElement(
            Gml + "UnitDefinition",
            new XAttribute(Gml + "id", "unit"),
            XmlFile.Element(Gml + "identifier", ("codeSpace", "http://unitsofmeasure.org"), layer.Unit));
        return Nested(
            "contentInfo/MD_CoverageDescription",
            Value("attributeDescription", "RecordType", layer.Name),
            Code("contentType", "MD_CoverageContentTypeCode", layer.IsCoded ? "thematicClassification" : "physicalMeasurement"),
            Nested(
                "dimension/MD_Band",
                Value("maxValue", "Real", range.Most), Value("minValue", "Real", range.Least),
                layer.Unit.Length == 0 ? null : Nested("units", unit)));
    }

    private static XElement Distribution(LayerDescription layer) => Nested(
        "distributionInfo/MD_Distribution",
        layer.Files.Select(file => Nested("distributionFormat/MD_Format", Phrase("name", file.Format), Missing("version"))),
        Nested("transferOptions/MD_DigitalTransferOptions", layer.Files.Select(file => Nested(
            "onLine/CI_OnlineResource", Nested("linkage/URL", "../" + file.Path), Phrase("name", layer.Id)))));

    private static XElement Quality(LayerDescription layer) => Nested(
        "dataQualityInfo/DQ_DataQuality",
        Nested("scope/DQ_Scope", Code("level", "MD_ScopeCode", "dataset")),
        Nested(
            layer.IsFromCells ? "report/DQ_QuantitativeAttributeAccuracy" : "report/DQ_AbsoluteExternalPositionalAccuracy",
            Phrase("measureDescription", layer.Accuracy), Missing("result")),
        Nested("lineage/LI_Lineage", Phrase("statement", string.Join('\n', layer.Lineage))));
}
