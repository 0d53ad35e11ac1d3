using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Cli.Tests.Reading;

/// <summary>Cells as they stand in a spreadsheet, and the ways to save them. A cell is text or a double.</summary>
internal sealed class TypedSheet
{
    public List<object[]> Rows { get; } = [];

    public List<MergedCells> Merged { get; } = [];

    /// <summary>As Excel saves it, with every row filled out to the widest.</summary>
    public string Separated(char separator, char decimalMark)
    {
        int width = Rows.Max(row => row.Length);
        string Quoted(string text) => text.AsSpan().ContainsAny(separator, '"')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
        return string.Join("\r\n", Rows.Select(row => string.Join(
            separator, Enumerable.Range(0, width).Select(column => Quoted(Text(row.ElementAtOrDefault(column), decimalMark))))));
    }

    /// <summary>As a report prints it, with blanks to line up the columns.</summary>
    public string Aligned(char decimalMark)
    {
        int width = 2 + Rows.Where(row => row.Length > 1).SelectMany(row => row).Max(cell => Text(cell, decimalMark).Length);
        return string.Join('\n', Rows.Select(row => string.Concat(row.Select(cell => Text(cell, decimalMark).PadRight(width)))));
    }

    public void SaveWorkbook(string path)
    {
        var rows = Rows.Select((cells, row) => new XElement("row", new XAttribute("r", row + 1), cells.Select(Cell)));
        var merges = Merged.Select(block => new XElement("mergeCell", new XAttribute(
            "ref", $"{Letters(block.FirstColumn)}{block.FirstLine}:{Letters(block.LastColumn)}{block.LastLine}")));
        Dictionary<string, string> parts = new()
        {
            ["xl/workbook.xml"] = "<workbook xmlns:r='urn:r'><sheets><sheet name='Datos' r:id='a'/></sheets></workbook>",
            ["xl/_rels/workbook.xml.rels"] = "<Relationships><Relationship Id='a' Target='a.xml'/></Relationships>",
            ["xl/a.xml"] = $"{new XElement("worksheet", new XElement("sheetData", rows), new XElement("mergeCells", merges))}",
        };
        using var zip = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        foreach (var (name, xml) in parts)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }
    }

    private static string Text(object? cell, char decimalMark) =>
        cell is double number ? number.ToString(CultureInfo.InvariantCulture).Replace('.', decimalMark) : $"{cell}";

    private static XElement Cell(object cell) => cell is double number
        ? new XElement("c", new XElement("v", number))
        : new XElement("c", new XAttribute("t", "inlineStr"), new XElement("is", new XElement("t", cell)));

    private static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
