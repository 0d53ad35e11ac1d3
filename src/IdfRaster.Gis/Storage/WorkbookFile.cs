using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using ClosedXML.Excel;
using IdfRaster.Text;
using LoadOptions = System.Xml.Linq.LoadOptions;

namespace IdfRaster.Gis.Storage;

/// <summary>Saves a workbook of ClosedXML's, with long lists of rows added to its first sheets.</summary>
/// <remarks>
/// ClosedXML holds half a kilobyte for each cell, and writes tags with a prefix, in which GDAL 3.6 finds no rows. The Open XML
/// SDK writes the same prefix. SpreadCheetah streams its rows, but cannot set a sheet up for printing.
/// </remarks>
internal static partial class WorkbookFile
{
    private static readonly XmlWriterSettings Settings =
        new() { Encoding = new UTF8Encoding(), NewLineHandling = NewLineHandling.Entitize };

    /// <param name="book">It has the looks of every sheet.</param>
    /// <param name="plainRows">For each of the first sheets, the rows that go under its own. They are never held.</param>
    /// <param name="stream">Takes the file.</param>
    public static void Save(XLWorkbook book, IEnumerable<IEnumerable<object?[]>> plainRows, Stream stream)
    {
        var rowsByPart = plainRows.Index().ToDictionary(rows => $"xl/worksheets/sheet{rows.Index + 1}.xml", rows => rows.Item);
        using var saved = new MemoryStream();
        book.SaveAs(saved);
        using var source = new ZipArchive(saved);
        using var target = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in source.Entries)
        {
            var root = XElement.Load(part.Open(), LoadOptions.PreserveWhitespace);
            root.Attribute(XNamespace.Xmlns + "x")?.Remove();
            using var file = target.CreateEntry(part.FullName).Open();
            using var xml = XmlWriter.Create(file, Settings);
            if (rowsByPart.TryGetValue(part.FullName, out var rows))
            {
                WriteSheet(root, rows, xml);
            }
            else
            {
                root.Save(xml);
            }
        }
    }

    /// <summary>The added cells have the style of the first column. The sheet's stated size, which is optional, goes.</summary>
    private static void WriteSheet(XElement sheet, IEnumerable<object?[]> rows, XmlWriter xml)
    {
        var main = sheet.Name.Namespace;
        string? style = sheet.Descendants(main + "col").First().Attribute("style")?.Value;
        xml.WriteStartElement("worksheet", main.NamespaceName);
        foreach (var section in sheet.Elements().Where(section => section.Name != main + "dimension"))
        {
            if (section.Name != main + "sheetData")
            {
                section.WriteTo(xml);
                continue;
            }

            var headings = section.Elements().ToList();
            xml.WriteStartElement("sheetData");
            headings.ForEach(heading => heading.WriteTo(xml));
            foreach (var (index, cells) in rows.Index())
            {
                WriteRow(headings.Count + index + 1, cells, style, xml);
            }

            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static void WriteRow(int line, object?[] cells, string? style, XmlWriter xml)
    {
        string row = line.ToString(CultureInfo.InvariantCulture);
        xml.WriteStartElement("row");
        xml.WriteAttributeString("r", row);
        foreach (var (column, cell) in cells.Index().Where(cell => cell.Item is not (null or double.NaN or "")))
        {
            xml.WriteStartElement("c");
            xml.WriteAttributeString("r", XLHelper.GetColumnLetterFromNumber(column + 1) + row);
            xml.WriteAttributeString("s", style ?? "0");
            if (cell is string text)
            {
                xml.WriteAttributeString("t", "inlineStr");
                xml.WriteStartElement("is");
                xml.WriteStartElement("t");
                xml.WriteAttributeString("xml", "space", null, "preserve");
                xml.WriteString(Unwritable().Replace(ResultWorkbook.Shorten(text), found => $"_x{(int)found.Value[0]:X4}_"));
                xml.WriteEndElement();
                xml.WriteEndElement();
            }
            else
            {
                xml.WriteElementString("v", NumberText.Format(Convert.ToDouble(cell, CultureInfo.InvariantCulture)));
            }

            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    /// <summary>Excel writes _x0001_ for what XML cannot hold, and so must escape text that looks like that.</summary>
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();
}
