using System.IO.Compression;
using System.Text;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Tests.Tables;

public sealed class WorkbookTests
{
    private const string Styles = """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="dd/mm/yyyy;@"/>
        <numFmt numFmtId="166" formatCode="0.0 &quot;mm&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
        <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="22"/><xf numFmtId="46"/></cellXfs>
        </styleSheet>
        """;

    private const string Texts = """
        <sst><si><t/></si><si><r><t>San</t></r><r><rPr><b/></rPr><t xml:space="preserve"> Luis </t></r><rPh><t>x</t></rPh></si>
        </sst>
        """;

    [Theory]
    [InlineData("<c t='s'><v>1</v></c>", "San Luis")]
    [InlineData("<c t='inlineStr'><is><t>a_x0009_b</t></is></c>", "a\tb")]
    [InlineData("<c t='b'><v>1</v></c>", "True")]
    [InlineData("<c t='d'><v>1980-06-01T08:00:00Z</v></c>", "1980-06-01 08:00:00")]
    [InlineData("<c s='1'><v>1001</v></c>", "01001")]
    [InlineData("<c s='2'><v>36526</v></c>", "2000-01-01")]
    [InlineData("<c s='2'><v>1</v></c>", "1900-01-01")]
    [InlineData("<c s='2' t='inlineStr'><is><t>01/06/1980</t></is></c>", "01/06/1980")]
    [InlineData("<c s='3'><v>12.5</v></c>", "12.5")]
    [InlineData("<c s='4'><v>36526.25</v></c>", "2000-01-01 06:00:00")]
    [InlineData("<c s='5'><v>0.0625</v></c>", "01:30:00")]
    [InlineData("<c><f>1-1</f><v>0</v></c>", "0")]
    [InlineData("<c t='str'><f>T(1)</f><v></v></c><c/><c t='s'><v>0</v></c><c><v>4</v></c>", "|||4")]
    [InlineData("<x:c xmlns:x='urn:strict' r='C1'>\n <x:v>7</x:v>\n</x:c>", "||7")]
    public void A_cell_reads_as_Excel_shows_it(string cells, string expected) =>
        Assert.Equal(expected, string.Join('|', FirstRow(Book($"<row>{cells}</row>"))));

    [Theory]
    [InlineData("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!", false)]
    [InlineData("<c t='e'><v>#SPILL!</v></c>", "#SPILL!", false)]
    [InlineData("<c><f>A1*2</f></c>", "=A1*2", true)]
    [InlineData("<c><f>A1*2</f><v/></c>", "=A1*2", true)]
    [InlineData("<c><f>A1*2</f><v>0</v></c>", "=A1*2", true)]
    [InlineData("<c t='str'><f t='shared' si='0'/></c>", "=...", true)]
    public void Errors_and_unsaved_formulas_are_broken_cells(string cell, string text, bool isFormula) => Assert.Equal(
        [new BrokenCell(text, isFormula)], FirstRow(Book($"<row>{cell}</row>", "<calcPr fullCalcOnLoad='1'/>")));

    [Theory]
    [InlineData("1", "1904-01-02")]
    [InlineData("true", "1904-01-02")]
    [InlineData("false", "1900-01-01")]
    public void Dates_count_from_the_year_that_the_workbook_states(string flag, string date) =>
        Assert.Equal([date], FirstRow(Book("<row><c s='2'><v>1</v></c></row>", $"<workbookPr date1904='{flag}'/>")));

    [Fact]
    public void Merged_cells_are_listed_and_an_empty_far_cell_adds_no_row()
    {
        byte[] book = Book(
            "<row r='2'><c r='B2'><v>1</v></c><c r='XFD2' s='1'/></row><row r='1048576'><c r='XFD1048576' s='1'/></row>",
            after: "<mergeCells><mergeCell ref='B2:AA3'/></mergeCells>");
        var sheet = Assert.Single(Workbook.Sheets(book, "b.xlsx", null));
        Assert.Equal([(2, 2)], sheet.Rows.Select(row => (row.Line, row.Cells.Length)));
        Assert.Equal([new MergedCells(2, 1, 3, 26)], sheet.Merged);
    }

    [Fact]
    public void A_hidden_sheet_is_read_only_when_named_and_may_not_declare_entities()
    {
        byte[] book = Book("");
        Assert.Equal("b.xlsx#Datos", Assert.Single(Workbook.Sheets(book, "b.xlsx", null)).Source);
        Assert.Contains("DTD", Assert.Throws<InputException>(() => Workbook.Sheets(book, "b.xlsx", "oculta")).Message);
    }

    [Theory]
    [InlineData("<row><c t='s'><v>9</v></c></row>")]
    [InlineData("<row><c r='ZZZZZZZZ1'><v>9</v></c></row>")]
    [InlineData("<row><c>")]
    public void Damage_far_down_a_sheet_is_a_refusal(string damaged)
    {
        byte[] book = Book(string.Concat(Enumerable.Repeat("<row><c><v>1</v></c></row>", 500)) + damaged);
        var refusal = Assert.Throws<InputException>(() => Workbook.Sheets(book, "b.xlsx", null));
        Assert.Contains("could not be read as an Excel workbook", refusal.Message);
    }

    [Fact]
    public void An_xls_error_cell_is_a_broken_cell()
    {
        byte[] book = File.ReadAllBytes(Repository.File("tests/IdfRaster.Gis.Tests/Samples/errores.xls"));
        var sheet = Workbook.Sheets(book, "errores.xls", "Datos")[0];
        Assert.Equal(["Lluvia", "1980|#DIV/0!", "1981|#N/A", "1982|True"], sheet.Rows.Select(row => string.Join('|', row.Cells)));
        Assert.Equal(2, sheet.Rows.SelectMany(row => row.Cells).OfType<BrokenCell>().Count());
        Assert.Equal([new MergedCells(1, 0, 1, 1)], sheet.Merged);
    }

    [Fact]
    public void Text_over_the_row_limit_is_refused_before_it_is_loaded()
    {
        using var folder = new TempFolder();
        string path = folder.Write("t.csv", new StringBuilder("mm\r\n,\r\n\r\n").Insert(0, "1\r\n", 10_000_000).ToString());
        Assert.Equal(30_000_009, TextFile.ReadBytes(path).Length);
        File.AppendAllText(path, "1");
        Assert.Contains("rows, the limit", Assert.Throws<InputException>(() => TextFile.ReadBytes(path)).Message);
    }

    private static object[] FirstRow(byte[] book) => Workbook.Sheets(book, "b.xlsx", null)[0].Rows.First().Cells;

    private static byte[] Book(string rows, string settings = "", string after = "")
    {
        Dictionary<string, string> parts = new()
        {
            ["xl/workbook.xml"] = $"<workbook xmlns:r='urn:r'>{settings}<sheets><sheet name='Oculta' state='hidden' r:id='b'/>"
                + "<sheet name='Datos' r:id='a'/></sheets></workbook>",
            ["xl/_rels/workbook.xml.rels"] =
                "<Relationships><Relationship Id='a' Target='/xl/a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
            ["xl/styles.xml"] = Styles,
            ["xl/sharedStrings.xml"] = Texts,
            ["xl/a.xml"] = $"<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>",
            ["xl/b.xml"] = "<!DOCTYPE worksheet [<!ENTITY a 'b'>]><worksheet/>",
        };
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }
}
