using System.Xml.Linq;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;
using static IdfRaster.Studies.Packages.HtmlPage;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Packages;

/// <summary>
/// The data dictionary: a page with each layer's metadata, classes and fields, and a table of the fields alone.
/// </summary>
internal sealed class DataDictionary(Publication publication, IReadOnlyList<LayerDescription> layers)
{
    public void Save(PackageFolder folder)
    {
        var contents = Table(
            [Say(DictionaryMessages.Layer), Say(DictionaryMessages.Title)],
            layers.Select(layer => new object[] { Link("#" + layer.Id, layer.Id), layer.Subject }));
        HtmlPage.Save(
            folder.PathOf(PackageFiles.Dictionary), publication, Say(DictionaryMessages.Heading),
            Element("p", Say(PackageMessages.Standards)), contents, layers.Select(Section));

        using var file = StagedFile.Create(folder.PathOf(PackageFiles.Fields));
        FieldTable().WriteCsv(file);
    }

    private string Say(Message message) => message.In(publication.Language);

    private ResultTable FieldTable()
    {
        var table = new ResultTable("layer", "field", "shapefile_field", "type", "unit", "meaning");
        foreach (var layer in layers)
        {
            if (layer.Shape == LayerShape.Cells)
            {
                table.Add(layer.Id, null, null, "raster", layer.Unit, layer.Subject);
            }

            foreach (var field in layer.Fields)
            {
                table.Add(
                    layer.Id, field.Name, field.ShortName, field.IsText ? "text" : "number", field.Unit, Say(field.Meaning));
            }
        }

        return table;
    }

    private XElement Section(LayerDescription layer)
    {
        string notGiven = Say(DictionaryMessages.NotGiven);
        var box = layer.Footprint;
        var files = layer.Files.Select(file => file.Path).Append(PackageFiles.Metadata(layer.Id));
        (Message Heading, object? Content)[] facts =
        [
            (DictionaryMessages.Files, Paragraphs(files.Select(file => Link(file)))),
            (DictionaryMessages.Summary, layer.Summary),
            (DictionaryMessages.Purpose, layer.Purpose),
            (DictionaryMessages.Agency, publication.Agency ?? notGiven),
            (DictionaryMessages.Date, publication.Date ?? notGiven),
            (DictionaryMessages.Crs, publication.Crs.ToString()),
            (DictionaryMessages.Extent, Say(DictionaryMessages.Box(box.South, box.North, box.West, box.East))),
            (DictionaryMessages.Resolution, layer.IsFromCells ? publication.CellSize : null),
            (DictionaryMessages.Unit, layer.Unit.Length == 0 ? null : layer.Unit),
            (DictionaryMessages.Values, layer.Range is { } range ? RangeOf(range, layer.IsCoded) : null),
            (DictionaryMessages.Classes, layer.Legend is { } legend ? Classes(legend) : null),
            (DictionaryMessages.Lineage, Paragraphs(layer.Lineage)),
            (DictionaryMessages.Accuracy, layer.Accuracy),
            (DictionaryMessages.Limits, Paragraphs(layer.OtherLimits).Prepend(Caution(layer.Caution))),
        ];
        var rows = facts.Where(fact => fact.Content is not null)
            .Select(fact => Element("tr", Element("th", Say(fact.Heading)), Element("td", fact.Content)));
        return Element(
            "section", ("id", layer.Id), Element("h2", layer.Title), Element("table", Element("tbody", rows)), Fields(layer));
    }

    private static string RangeOf(Interval range, bool isCoded)
    {
        Func<double, string> text = isCoded ? NumberText.Format : Figures.Text;
        return $"{text(range.Least)} … {text(range.Most)}";
    }

    private IEnumerable<XElement?> Classes(Legend legend) =>
    [
        .. legend.Classes.Select(entry => Element(
            "span", ("class", "class"),
            Element("span", ("class", "swatch"), ("style", "background: " + entry.Colour.Hex), ""), legend.FullLabel(entry))),
        legend.Breaks.Count == 0
            ? null
            : Element("p", Say(Message.Join(legend.IsGiven ? ClassMessages.SetByAuthor : null, DictionaryMessages.OnABreak))),
    ];

    private XElement? Fields(LayerDescription layer)
    {
        string[] headings =
        [
            Say(DictionaryMessages.FieldIn("GeoPackage")), Say(DictionaryMessages.FieldIn("Shapefile")),
            Say(DictionaryMessages.Type),
            Say(DictionaryMessages.Unit), Say(DictionaryMessages.Meaning),
        ];
        var rows = layer.Fields.Select(field => new object[]
        {
            Element("code", field.Name), Element("code", field.ShortName),
            Say(field.IsText ? DictionaryMessages.Text : DictionaryMessages.Number), field.Unit, Say(field.Meaning),
        });
        return layer.Fields.Count == 0 ? null : Table(headings, rows);
    }
}
