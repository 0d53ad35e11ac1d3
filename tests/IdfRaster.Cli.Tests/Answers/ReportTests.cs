using System.Globalization;
using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using IdfRaster.Cli.Tests.Wordings;
using static IdfRaster.Cli.Tests.Answers.Answer;
using static IdfRaster.Cli.Tests.Answers.WordDocument;

namespace IdfRaster.Cli.Tests.Answers;

public sealed class ReportTests : IDisposable
{
    private const string Numbers = "--r 0.46 --p24 10=95 --p24 100=140";
    private const string Mexico = "mexico --at 19.9,-103";

    private static readonly string Gauges = Repository.File("tests/IdfRaster.Cli.Tests/Samples/gauges-list.csv");

    private readonly TempFolder folder = new();

    private string Out => folder["memoria.docx"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", "es-MX", "Ubicación", "Tabla 3. Estaciones más cercanas al sitio", "señaló: valor atípico alto")]
    [InlineData(" --lang en", "en-US", "Location", "Table 3. Gauges nearest to the site", "noted: high-outlier")]
    public void It_is_valid_and_structured_in_either_language(
        string option, string tag, string heading, string caption, string flag)
    {
        var document = Report(Mexico + option, "--gauges", Gauges, "--project", "Colector", "--author", "Ana");

        IsValid();
        Assert.Contains(heading, document.InStyle("Heading1"));
        Assert.Contains(caption, document.InStyle("Caption"));
        Assert.Equal(
            ["01001 Presa Peñuelas, Ags.", "20.0000", "-103.0000", "11.1", "36", "1961–1996"], document.Table(caption)[1]);
        Assert.Contains(flag, document.Text, StringComparison.Ordinal);
        Assert.Equal(tag, document.Part("word/styles.xml").Descendants(W + "lang").Single().Attribute(W + "val")!.Value);
        Assert.Equal(4, Descriptions(document).Count(text => text.Length > 20));
        Assert.Equal("12240", document.Body.Descendants(W + "pgSz").Single().Attribute(W + "w")!.Value);

        // The first table is the title block, and the last holds the signatures.
        var results = document.Body.Elements(W + "tbl").Skip(1).SkipLast(1);
        Assert.All(results, table => Assert.Single(table.Element(W + "tr")!.Descendants(W + "tblHeader")));
    }

    [Fact]
    public void Its_numbers_and_cautions_are_those_of_point_and_storm()
    {
        const string Rain = Mexico + " --areal-reduction 0.9";
        const string Storm = " --duration 6h --step 30min --return-period 50 --peak 0.3";
        var document = Report(Rain + Storm + " --lang en", "--gauges", Gauges);
        var point = JsonNode.Parse(Ask($"point {Rain} --bounds --equation --format json --gauges", Gauges).Succeeds().Output)!;

        var values = point["sites"]![0]!["values"]!.AsArray();
        void Holds(string caption, params string[] columns) => Assert.Equal(
            values.SelectMany(row => columns.Select(column => (double)row![column]!)),
            document.Table(caption).Skip(1).SelectMany(row => row.Skip(1)).SelectMany(cell => cell.Split('–')).Select(Number),
            (exact, printed) => Math.Abs(exact - printed) < 0.0501);
        Holds("Depth (mm) by duration", "depth_mm");
        Holds("Depth (mm): lower", "depth_low_mm", "depth_high_mm");
        Holds("Intensity (mm/h) by duration", "intensity_mm_h");
        Holds("Intensity (mm/h): lower", "intensity_low_mm_h", "intensity_high_mm_h");
        Assert.Equal(
            Ask($"storm {Rain}{Storm} --format csv").Csv().SelectMany(row => row.Values),
            document.Table("Design storm of 360 min").Skip(1).SelectMany(row => row).Select(Number),
            (exact, printed) => Math.Abs(exact - printed) < 0.00501);

        var fits = point["sites"]![0]!["equations"]!.AsArray().Select(curve => curve!["within_24h"]!);
        Assert.Equal(
            fits.SelectMany(fit => "abc".Select(symbol => (double)fit[$"{symbol}"]!)),
            document.Table("Coefficients by return period").Skip(1).SelectMany(row => row.Skip(1)).Select(Number));
        Assert.Contains((string)point["notice"]!, document.InStyle("Notice"));
        var warnings = point["warnings"]!.AsArray();
        Assert.NotEmpty(warnings);
        Assert.DoesNotContain("too narrow", document.Text, StringComparison.Ordinal);
        Assert.All(warnings, warning => Assert.Contains((string)warning!["message"]!, document.InStyle("ListBullet")));
    }

    [Theory]
    [InlineData("chen-anchored", "Baeza Chen, Chow,")]
    [InlineData("chen-bell", "Baeza Bell, Chen, Chow, Conde")]
    [InlineData("uehara-brazil", "Baeza Chow, Genovez, Uehara,")]
    public void Plain_numbers_need_no_place_and_get_no_map(string method, string authors)
    {
        var document = Report($"{Numbers} --method {method}");

        IsValid();
        Assert.DoesNotContain("Ubicación", document.InStyle("Heading1"));
        Assert.Equal(3, Descriptions(document).Count());
        Assert.Equal(["Lámina (mm)", "95.0", "140.0"], document.Table("Láminas de 24 horas en el sitio")[1]);
        Assert.Equal(3, document.Text.Split("los límites suponen los de la región incluida").Length - 1);
        Assert.DoesNotContain(document.Body.Elements(W + "tbl"), table => ((XElement)table.NextNode!).Name == table.Name);
        var references = document.InStyle("Bibliography");
        Assert.Equal(authors, string.Join(' ', references.Select(entry => entry.Split(' ')[0])));
        Spanish.HasNoEnglish(string.Join('\n', document.Text.Split('\n').Except(references)));
    }

    /// <summary>
    /// 100 mm read daily are 113 in 24 hours, and 129.4 with 2 °C. Over 116.5 km², that is 64.7 x 0.879 mm in an hour, and
    /// 258.7 x 0.968 in ten days.
    /// </summary>
    [Fact]
    public void The_first_page_gives_a_basins_design_figures_with_every_factor()
    {
        string basin = folder.GeoJson("c.geojson", ("\"name\":\"El Salto\"", GdalPrograms.Box(-99.1, 19, -99, 19.1)));
        var document = Report(
            "--r 0.5 --p24 10=100 --daily-factor 1.13 --warming 2 --ten-day-ratio 2 --duration 10d --lang en --basin", basin);
        string[][] figures = document.Table("Design rain for a return period of 10 years");
        string first = document.Text.Split("\nLocation\n")[0];

        IsValid();
        Assert.Equal(["60", "64.7", "0.879", "56.9"], figures[2][..4]);
        Assert.Equal(["14400", "258.7", "0.968", "250.5"], figures[^1][..4]);
        string[] factors =
            ["El Salto (116.5 km²)", "R = 0.5", "Daily factor: 1.13", "2 °C", "Leclerc", "L = 2", "(d / 1440)0.30103"];
        Assert.All(factors, factor => Assert.Contains(factor, first, StringComparison.Ordinal));
        Assert.Equal("250.53", document.Table("Design storm of 14400 min")[^1][^1]);
        Assert.Contains(document.InStyle("Bibliography"), work => work.StartsWith("Leclerc", StringComparison.Ordinal));
    }

    [Fact]
    public void It_has_no_poor_equation_no_file_names_and_nothing_as_stated()
    {
        string text = Report("mexico --at 29.09,-110.97 --return-periods 2,10,100,500 --lang en").Text;

        Assert.Contains("No single equation is given", text, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"as stated|\.tif|\.geojson", text);
    }

    [Fact]
    public void Users_text_stays_text()
    {
        const string Project = "</w:t><w:fldSimple w:instr=\"DATE\"/> & {PAGE} (a)^2 =1+1 🌧";
        var document = Report(Numbers, "--project", Project, "--author", "Ana\u0001\nPeña", "--agency", "<b>", "--date", "ayer");

        IsValid();
        Assert.Equal(["Proyecto", Project, "Elaboró", "AnaPeña", "Fecha", "ayer"], document.InStyle("TableText").Take(6));
        Assert.Equal(["<b>"], document.InStyle("Agency"));
        Assert.All(
            document.Body.Descendants(W + "fldSimple"),
            field => Assert.StartsWith("SEQ ", field.Attribute(W + "instr")!.Value, StringComparison.Ordinal));
    }

    [Fact]
    public void The_same_inputs_give_the_same_bytes()
    {
        Report(Mexico);
        ProgramRun.Of(Tool.Process(["report", .. Mexico.Split(' '), "--out", folder["again.docx"]])).Succeeds();

        Assert.Equal(File.ReadAllBytes(Out), File.ReadAllBytes(folder["again.docx"]));
        using var zip = ZipFile.OpenRead(Out);
        Assert.All(zip.Entries, part => Assert.Equal(2000, part.LastWriteTime.Year));
    }

    [Fact]
    public void A_small_table_gets_no_equation_but_the_storms_return_period_and_its_warnings()
    {
        var document = Report($"{Numbers} --durations 60 --return-periods 10 --return-period 500 --r-error 10% --lang en"
            + " --step 2 --extrapolate");

        IsValid();
        Assert.Contains(document.InStyle("BodyText"), text => text.StartsWith("An equation needs", StringComparison.Ordinal));
        Assert.Equal(["Duration (min)", "10 years", "500 years"], document.Table("Depth (mm) by duration")[0]);
        Assert.Contains("24-hour depths were given for 10 to 100", document.Text, StringComparison.Ordinal);
        Assert.Matches("In the design storm: .*2, 4 minutes", document.Text);
        Assert.Contains("10.0 %, as stated", document.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("have no effect", document.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wide_table_goes_on_below_with_its_durations()
    {
        var document = Report($"{Numbers} --durations 5 --return-periods 2,3,5,10,20,25,50,100,200,500 --lang en");

        string[] headings = document.Table("Intensity (mm/h): lower")[0];
        Assert.Equal(["Duration (min)", "2 years", "3 years", "5 years", "10 years", "20 years"], headings);
        Assert.Contains("Continued\nDuration (min)\n25 years\n50 years", document.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("m.pdf", Numbers, "must end in .docx")]
    [InlineData("m.docx", "mexico", "--at")]
    [InlineData("m.docx", Numbers + " --duration 47min", "--step")]
    [InlineData("m.docx", Numbers + " --return-periods 2,3,4,5,6,7,8,9,10,11,12,13,14,15,16", "up to 14 return periods")]
    public void A_bad_request_writes_nothing(string name, string words, string phrase)
    {
        Ask($"report {words} --out", folder[name]).IsRefused(phrase);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    [Fact]
    public void An_edited_report_is_not_replaced_unasked()
    {
        folder.Write("memoria.docx", "edited");

        Ask($"report {Numbers} --out", Out).IsRefused("--overwrite");
        Assert.Equal("edited", File.ReadAllText(Out));
        Assert.Equal(["Memoria de cálculo"], Report(Numbers + " --overwrite").InStyle("Title"));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<string> Descriptions(WordDocument document) =>
        document.Body.Descendants().Attributes("descr").Select(description => description.Value);

    private WordDocument Report(string words, params string[] arguments)
    {
        Ask($"report {words}", [.. arguments, "--out", Out]).Succeeds();
        return new WordDocument(Out);
    }

    private void IsValid() => Assert.Equal("", new WordDocument(Out).Faults());
}
