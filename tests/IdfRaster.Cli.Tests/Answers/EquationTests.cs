using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using IdfRaster.Cli.Tests.Wordings;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>The equation of <c>point</c>, and its workbook's sheets. The coefficients are SciPy's, for Bell's formula.</summary>
public sealed class EquationTests : IDisposable
{
    private const string Bell = "point --r 0.4 --p24 10=100 --method bell";
    private const string Formula = "i = 395.65 T^0.203 / (d + 4.179)^0.6705";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_errors_in_JSON_are_those_of_its_coefficients_against_its_table()
    {
        var site = JsonNode.Parse(Ask(Bell + " --equation --format json").Succeeds().Output)!["sites"]![0]!;

        var equation = site["equation"]!;
        double Of(string name) => (double)equation[name]!;
        double[] errors =
        [
            .. from row in site["values"]!.AsArray()
               let fitted = Of("k") * Math.Pow((double)row["return_period_yr"]!, Of("m"))
                   / Math.Pow((double)row["duration_min"]! + Of("c"), Of("n"))
               select 100 * Math.Abs((fitted / (double)row["intensity_mm_h"]!) - 1),
        ];
        Assert.Equal((395.65, 0.203, 4.179, 0.6705), (Of("k"), Of("m"), Of("c"), Of("n")));
        Assert.Equal(errors.Max(), Of("max_error_percent"), 0.006);
        Assert.Equal(30, (double)equation["max_error_at"]!["duration_min"]!);
        Assert.Equal((5, 120), (Of("min_duration_min"), Of("max_duration_min")));
        Assert.Equal((2, 100), (Of("min_return_period_yr"), Of("max_return_period_yr")));
    }

    [Fact]
    public void Text_states_its_units_range_and_error()
    {
        string text = Ask(Bell + " --equation").Succeeds().Output;

        Assert.All(
            [Formula, "intensity in mm/h", "5 to 120 minutes and from 2 to 100 years", "+4.9 %, at 30 min and 2 years"],
            phrase => Assert.Contains(phrase, text, StringComparison.Ordinal));
        Assert.Contains(Formula, Spanish.Run(0, [.. Bell.Split(' '), "--equation"]).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void It_is_printed_apart_from_CSV()
    {
        var run = Ask(Bell + " --equation --format csv").Succeeds();

        Assert.Equal(Ask(Bell + " --format csv").Output, run.Output);
        Assert.Contains(Formula, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Too_small_a_table_is_refused() =>
        Ask($"{Bell} --equation --durations 10,30,60").IsRefused("at least 4 durations, and the table has 3", "--durations");

    /// <summary>(0.21 ln T + 0.52) (0.54 d^0.25 - 0.50) 40 is 20.33 and 30.67 mm in 30 minutes, for 2 and 10 years.</summary>
    [Fact]
    public void A_workbook_has_matrices_after_its_released_sheets_and_still_opens_at_the_first()
    {
        string sites = folder.Write("sites.csv", "site,lat,lon\n=A1,20,-103\nB,21,-103");
        Ask(Bell + " --durations 30 --return-periods 2,10 --sites", sites, "--out", folder["p.xlsx"]).Succeeds();

        Assert.Equal(["results", "notes", "Depth", "Intensity"], Tabs(folder["p.xlsx"]));
        Assert.Contains(
            "Site,Duration (min),T = 2 years,T = 10 years\n=A1,30,20.3,30.7\nB,30,20.3,30.7",
            Sheet(folder["p.xlsx"], "Depth"),
            StringComparison.Ordinal);
        Assert.Contains("B,30,40.7,61.3", Sheet(folder["p.xlsx"], "Intensity"), StringComparison.Ordinal);
        Assert.False(HasFormulas(folder["p.xlsx"]));
        Assert.Equal(2, (int?)Elements(folder["p.xlsx"], "workbookView").Single().Attribute("activeTab") ?? 0);
    }

    [Fact]
    public void Many_sites_get_their_equations_but_no_matrices()
    {
        var rows = Enumerable.Range(1, 834).Select(site => $"s{site},20,-103");
        string sites = folder.Write("sites.csv", string.Join('\n', rows.Prepend("site,lat,lon")));
        Ask(Bell + " --equation --sites", sites, "--out", folder["p.xlsx"]).Succeeds();

        Assert.Equal(["results", "notes", "Summary", "Equations", "Equation"], Tabs(folder["p.xlsx"]));
        Assert.Contains("834,834", Sheet(folder["p.xlsx"], "Summary"), StringComparison.Ordinal);
        Assert.Contains("more than 833 sites", Sheet(folder["p.xlsx"], "notes"), StringComparison.Ordinal);
        Assert.Contains("s834,395.65,0.203,4.179,0.6705,4.9,30,2", Sheet(folder["p.xlsx"], "Equation"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_workbook_opens_on_a_sheet_with_the_place_the_notice_and_the_cautions()
    {
        Ask("point mexico --at Hermosillo --lang es --out", folder["p.xlsx"]).Succeeds();

        int open = (int)Elements(folder["p.xlsx"], "workbookView").Single().Attribute("activeTab")!;
        Assert.Equal("Lámina", Tabs(folder["p.xlsx"]).ElementAt(open));
        string sheet = Sheet(folder["p.xlsx"], "Lámina");
        string[] phrases = ["En Hermosillo, Sonora", "no son oficiales", "Advertencia: 'Hermosillo' se tomó como", "GeoNames"];
        Assert.All(phrases, phrase => Assert.Contains(phrase, sheet, StringComparison.Ordinal));
    }

    private static IEnumerable<string> Tabs(string workbook) =>
        Elements(workbook, "sheet").Select(sheet => sheet.Attribute("name")!.Value);

    private static List<XElement> Elements(string workbook, string name)
    {
        using var zip = ZipFile.OpenRead(workbook);
        var root = XElement.Load(zip.GetEntry("xl/workbook.xml")!.Open());
        return [.. root.Descendants(root.Name.Namespace + name)];
    }
}
