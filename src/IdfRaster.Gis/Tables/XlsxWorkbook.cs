using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Tables;

/// <summary>An xlsx file's list of sheets, and what they share: texts, number formats and the calendar.</summary>
/// <remarks>
/// No library reads these files safely for us. ExcelDataReader gives an unsaved formula or #SPILL! as an empty cell, and the text
/// 01/06/1980 in a column of dates as 6 January. The Open XML SDK, and ClosedXML with it, refuses a workbook whose writer left
/// out the content types of its parts.
/// </remarks>
internal static class XlsxWorkbook
{
    public static List<WorkbookTab> Tabs(byte[] bytes, string path)
    {
        UnpackedSize.Check(new MemoryStream(bytes), path, member => true);
        var package = new XlsxPackage(bytes);
        string? PartOf(string from, string kind, string usual) => package.LinksOf(from)
            .Where(link => link.Kind == kind).Select(link => link.Part).Append(usual).FirstOrDefault(package.Has);

        string main = PartOf("", "officeDocument", "xl/workbook.xml")
            ?? throw new InputException(StorageMessages.NoWorkbookInside(path));
        var book = package.Elements(main, "workbook").First();
        var styles = package.Elements(PartOf(main, "styles", "xl/styles.xml"), "styleSheet").FirstOrDefault();
        var cells = new XlsxCells(
            package.Elements(PartOf(main, "sharedStrings", "xl/sharedStrings.xml"), "si"),
            new XlsxFormats(styles, countsFrom1904: XlsxXml.IsTrue(book.Child("workbookPr").Text("date1904"))),
            awaitsCalculation: XlsxXml.IsTrue(book.Child("calcPr").Text("fullCalcOnLoad")));

        var links = package.LinksOf(main);
        var tabs = new List<WorkbookTab>();
        foreach (var tab in book.Child("sheets").Children("sheet"))
        {
            string? id = tab.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
            string part = links.Find(link => link.Id == id).Part ?? $"xl/worksheets/sheet{tab.Text("sheetId")}.xml";
            bool isVisible = tab.Text("state") is null or "" or "visible";
            tabs.Add(new WorkbookTab(tab.Text("name") ?? "", isVisible, source => XlsxSheet.Read(package, part, cells, source)));
        }

        return tabs;
    }
}
