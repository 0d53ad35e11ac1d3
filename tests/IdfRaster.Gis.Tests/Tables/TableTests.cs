using System.Text;
using ClosedXML.Excel;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Storage;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tests.Tables;

public sealed class TableTests : IDisposable
{
    private const string Clean = "site,lat,lon\n01001,19.5,-99.25\nTonalá,20.75,-103.125\n";

    private static readonly Site[] Sites =
        [new("01001", new Position(19.5, -99.25)), new("Tonalá", new Position(20.75, -103.125))];
    private static readonly Role Value = new("value", Message.Verbatim("value"), "value");

    private readonly TempFolder folder = new();
    private readonly WarningLog warnings = new();

    private TableOpener Opener => new(new TableSettings(), new JobContext(warnings, null, default));

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Every_encoding_gives_the_same_sites(int codePage, bool mark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllBytes(folder["sitios.csv"], [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);
        Assert.Equal(Sites, Site.ReadAll(folder["sitios.csv"], Opener));
    }

    [Theory]
    [InlineData("site\tlat\tlon\r\n01001\t19.5\t-99.25\r\nTonalá\t20.75\t-103.125")]
    [InlineData("Estación;Latitud;Longitud\r01001;19,5;-99,25\rTonalá;20,75;-103,125\r")]
    [InlineData("sep=;\nCLAVE;LATITUD (°);LONGITUD (°)\n=\"01001\";19,5;-99,25\nTonalá;20,75;-103,125\n")]
    [InlineData(
        "Sitios de obra, 2024,,\n,,\n\nsitio,lat,lon,\n\n01001,\"19,5\",\"-99,25\",\n,,\n Tonalá , 20.75 , -103.125 \n\n")]
    [InlineData("lon,nombre,lat\n99°15'00\"O,01001,19°30'00\"N\n\"103°07'30\"\"W\",Tonalá,20 45 00\n")]
    [InlineData("sitio,Latitud N,Longitud W\n01001,19.5,99.25\nTonalá,20.75,103.125\n")]
    [InlineData("# sitios\nsite   lat    lon\n01001  19.5   -99.25\nTonalá 20.75  -103.125\n")]
    [InlineData("site|lat|lon\n01001|19.5|-99.25\nsite|lat|lon\nTonalá|20.75|-103.125\nFuente: campo\n")]
    public void Every_layout_gives_the_same_sites(string text) =>
        Assert.Equal(Sites, Site.ReadAll(folder.Write("s.csv", text), Opener));

    [Fact]
    public void A_workbook_keeps_padded_keys_and_its_table_is_found_among_its_sheets()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Léeme").Cell(1, 1).Value = "Notas";
        var sheet = book.AddWorksheet("Sitios");
        sheet.Cell(1, 2).Value = "Sitios de obra";
        sheet.Cell(3, 2).InsertData(
            new object[][] { ["Clave", "Latitud", "Longitud"], [1001, 19.5, -99.25], ["Tonalá", "20,75", -103.125] });
        sheet.Cell(4, 2).Style.NumberFormat.Format = "00000";
        book.SaveAs(folder["s.xlsx"]);
        Assert.Equal(Sites, Site.ReadAll(folder["s.xlsx"], Opener));

        sheet.CopyTo("Copia");
        book.Save();
        Assert.Contains("s.xlsx#Copia", Refusal(folder["s.xlsx"]));
        Assert.Equal(Sites, Site.ReadAll(folder["s.xlsx#copia"], Opener));
    }

    [Theory]
    [InlineData("año,mm\n1980,40\n1981,55\n")]
    [InlineData("sitio,lat,lon\nCañón,19°30’00”,–99\n")]
    [InlineData("“TEPEJÍ” SÃO ñ")]
    public void A_short_Spanish_text_reads_right_from_Windows_1252(string text) =>
        Assert.Equal(text, TextFile.Decode(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text), "a.csv"));

    [Fact]
    public void A_line_that_mixes_two_encodings_keeps_every_accent() =>
        Assert.Equal("SÃO Tonalá Cañón", TextFile.Decode([.. Encoding.Latin1.GetBytes("SÃO Tonalá "), .. "Cañón"u8], "a.csv"));

    [Fact]
    public void An_xls_workbook_gives_the_same_sites() =>
        Assert.Equal(Sites, Site.ReadAll(Repository.File("tests/IdfRaster.Gis.Tests/Samples/sitios.xls"), Opener));

    [Theory]
    [InlineData("id;value\na;1.234,5\nb;2.122", 1234.5, 2122)]
    [InlineData("id,value\na,\"1,234.5\"\nb,\"2,122\"", 1234.5, 2122)]
    [InlineData("id;value\na;1,5\nb;2,122", 1.5, 2.122)]
    [InlineData("id;value\na;7\nb;2,122", 7, 2.122)]
    [InlineData("id,value\na,7\nb,2.122", 7, 2.122)]
    [InlineData("id\tvalue\n0,5\t1 234\n2\t2,122", 1234, 2.122)]
    [InlineData("id,value\n# 12,7\n# nota\n#13,8", 7, 8)]
    [InlineData("value\n12,5\n1,25E+02", 12.5, 125)]
    [InlineData("id,value\na,\"1,234,567\"\nb,\u22125", 1234567, -5)]
    public void Other_numbers_tell_thousands_from_decimals(string text, double first, double second) =>
        Assert.Equal([first, second], Numbers(text));

    [Theory]
    [InlineData("id,value\na,7\nb,\"2,122\"", "line 3, column 'value': '2,122' could have a thousands mark")]
    [InlineData("id;value\na;7\nb;2.122", "line 3, column 'value': '2.122' could have a thousands mark")]
    [InlineData("id,value\na,7\n\nb,2,5", "line 4 has 3 values under 2 headings")]
    [InlineData("id,value\na,7 mm", "'7 mm' is not a number")]
    [InlineData("id,value\na,1.2.3", "'1.2.3' is not a number")]
    [InlineData("id,value\na,Infinity", "'Infinity' is not a number")]
    [InlineData("id,value\n1,N/D", "'N/D' is no value")]
    [InlineData("id,value\n\"a,7\nb,8\n", "line 2: a quotation mark is opened")]
    [InlineData("value,Value\n1,2", "more than one column for value")]
    [InlineData("id,valor\n1,2", "needs a row of headings with the column value. Its widest row has: id, valor")]
    [InlineData("id,value\n", "has headings but no rows")]
    [InlineData("", "It is empty")]
    [InlineData("II*\0\b\0\0\0value", "is not a text file")]
    [InlineData("PK\u0003\u0004broken", "could not be read as an Excel workbook")]
    public void What_cannot_be_read_one_way_is_refused_with_its_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Numbers(text)).Message);

    [Fact]
    public void Swapped_columns_and_oversized_files_are_named()
    {
        Assert.Contains("line 2: Latitude -99.25, longitude 19.5", Refusal(folder.Write("s.csv", "site,lat,lon\na,-99.25,19.5")));
        using (var huge = File.Create(folder["huge.csv"]))
        {
            huge.SetLength(TextFile.MaxBytes + 1_000_000);
        }

        Assert.Contains("has 301 MB, and the limit", Refusal(folder["huge.csv"]));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+SUM(A1)", "'+SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("@cmd", "'@cmd")]
    [InlineData("=HYPERLINK(\"a\",\"b\")", "\"'=HYPERLINK(\"\"a\"\",\"\"b\"\")\"")]
    [InlineData("a;b", "\"a;b\"")]
    [InlineData("'t Zand", "'t Zand")]
    [InlineData("007", "007")]
    [InlineData("<x:c xmlns:x=1>", "<x:c xmlns:x=1>")]
    public void Text_that_we_write_stays_text_and_reads_back(string text, string inCsv)
    {
        var table = new ResultTable("name", "value");
        table.Add(text, -1.5);
        foreach (string name in new[] { "t.csv", "t.xlsx" })
        {
            table.Save(new OutputFile(folder[name], false, []), Voice.Library);
            Assert.Equal(text, Opener.Open(folder[name], TableShape.With(Value)).Rows.First().Text(0));
        }

        Assert.Equal($"name,value\n{inCsv},-1.5\n", File.ReadAllText(folder["t.csv"]));
        Assert.Contains($"(String) = {text}\n", GdalPrograms.Run("ogrinfo -al -q", folder["t.xlsx"]));
        using var book = new XLWorkbook(folder["t.xlsx"]);
        Assert.Equal((false, XLDataType.Text), (book.Worksheet(1).Cell(2, 1).HasFormula, book.Worksheet(1).Cell(2, 1).DataType));
    }

    private string Refusal(string path) => Assert.Throws<InputException>(() => Site.ReadAll(path, Opener)).Message;

    private double[] Numbers(string text)
    {
        var table = Opener.Open(folder.Write("t.csv", text), TableShape.With(Value));
        int column = table.Require(Value);
        return [.. table.Rows.Select(row => row.Number(column))];
    }
}
