using System.Xml;

namespace IdfRaster.Gis.Tables;

/// <summary>An xlsx file's list of sheets, and what they share: texts, number formats and the calendar.</summary>
internal static class XlsxWorkbook
{
    public static List<WorkbookTab> Tabs(XlsxPackage package, string main, string path)
    {
        var links = package.LinksOf(main);
        string? PartOf(string kind) =>
            links.Where(link => link.Kind == kind).Select(link => link.Part).Append($"xl/{kind}.xml").FirstOrDefault(package.Has);

        var sheets = new List<(string Name, bool IsVisible, string Part)>();
        bool countsFrom1904 = false;
        bool awaitsCalculation = false;
        foreach (var xml in package.Elements(main))
        {
            switch (xml.LocalName)
            {
                case "workbookPr" when xml.Depth == 1:
                    countsFrom1904 = XlsxCells.IsTrue(xml["date1904"]);
                    break;
                case "calcPr":
                    awaitsCalculation = XlsxCells.IsTrue(xml["fullCalcOnLoad"]);
                    break;
                case "sheet":
                    string name = xml["name"] ?? "";
                    bool isVisible = xml["state"] is null or "" or "visible";
                    string usualPart = $"xl/worksheets/sheet{xml["sheetId"]}.xml";
                    string? id = LinkId(xml);
                    sheets.Add((name, isVisible, links.Find(link => link.Id == id)?.Part ?? usualPart));
                    break;
            }
        }

        var cells = new XlsxCells(
            XlsxText.Shared(package, PartOf("sharedStrings")),
            new XlsxFormats(package, PartOf("styles"), countsFrom1904),
            awaitsCalculation);
        return sheets.ConvertAll(sheet =>
            new WorkbookTab(sheet.Name, sheet.IsVisible, new XlsxSheet(package, sheet.Part, cells, path).Open));
    }

    private static string? LinkId(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
            {
                return xml.Value;
            }
        }

        return null;
    }
}
