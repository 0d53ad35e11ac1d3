using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using IdfRaster.Methods;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

public sealed partial class PointAnswerTests : IDisposable
{
    private const string Puebla = "point --r-from-elevation 2122 --p24 10=112.384 --p24 100=185.508";

    private readonly TempFolder folder = new();

    public static TheoryData<string> Methods => [.. MethodCatalogue.All().Select(method => method.Name)];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_working_has_the_figures_that_conde_prints_for_puebla()
    {
        string text = Ask($"{Puebla} --method chen-bell --explain").Succeeds().Output;
        double Value(string symbol) => Number(Regex.Match(text, $@"(?<![\w(]){Regex.Escape(symbol)} = (\d[\d.]*\d)").Groups[1]);

        Assert.Contains("0.3073 = 0.691", text);
        Assert.Contains("z = 2122 m", text);
        Assert.Equal(53.759, Value("P24(2)"), 0.002);
        Assert.Equal(37.157, Value("P60(2)"), 0.002);
        Assert.Equal(58.353, Value("P60(10)"), 0.002);
        Assert.Equal(1.651, Value("x"), 0.001);
        Assert.Equal(46.091, Value("a"), 0.002);
        Assert.Equal(11.742, Value("b"), 0.002);
        Assert.Equal(0.903, Value("c"), 0.001);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_worked_example_multiplies_out_in_both_languages(string method)
    {
        foreach (var (language, heading) in new[] { ("en", "2. 24-hour depths"), ("es", "2. Láminas de 24 horas") })
        {
            string text = Ask($"point --p1 10=40 --p24 25=120 --method {method} --explain --lang {language}").Succeeds().Output;
            var example = Example().Match(text).Groups;
            Assert.Contains(heading, text);
            double factor = example["factor"].Success
                ? Number(example["factor"])
                : 5.0 / 60 * Math.Pow(Number(example["above"]) / Number(example["below"]), Number(example["power"]));
            Assert.Equal(Number(example["depth"]), Number(example["first"]) * factor, 0.06);
        }
    }

    [Fact]
    public void The_working_says_when_r_was_held() =>
        Assert.Contains("those of R = 0.8, and P60 = 0.8 P24", Ask("point --r 0.9 --p24 10=100 --explain").Succeeds().Output);

    [Fact]
    public void The_working_keeps_out_of_csv_and_goes_into_json()
    {
        var csv = Ask($"{Puebla} --explain --format csv");
        Assert.Equal(54, csv.Csv().Count);
        Assert.Contains("1. Convectivity factor", csv.Error);
        var json = JsonNode.Parse(Ask($"{Puebla} --explain --format json").Succeeds().Output)!;
        Assert.Contains("1. Convectivity factor", (string)json["sites"]![0]!["working"]!);
    }

    [Fact]
    public void A_zone_gives_its_lower_and_upper_results_beside_the_middle_one()
    {
        string zones = folder.GeoJson("zonas.geojson", ("\"r\":\"0.285-0.675\"", GdalPrograms.Box(-100, 19, -99, 20)));
        const string Point = "point --at 19.5,-99.5 --p24 10=100 --return-periods 10 --durations 15,60";
        var row = Ask($"{Point} --r-range --r-bound mid --method chen-anchored --format csv --r", zones).Csv();
        Assert.Equal(15.199, row[0]["depth_lower_r_mm"], 0.001);
        Assert.Equal(40.604, row[0]["depth_upper_r_mm"], 0.001);
        Assert.Equal(4 * 40.604, row[0]["intensity_upper_r_mm_h"], 0.004);
        Assert.Equal(48, row[1]["depth_mm"]);
        Assert.Contains("46.0 [37.0, 55.0]", Ask("point --r media --p24 10=100 --r-range").Succeeds().Output);
        Ask("point --r 0.4 --p24 10=100 --r-range").IsRefused("--r-range needs R as ranges");
    }

    [Fact]
    public void A_workbook_has_the_values_the_notice_and_the_working()
    {
        string sites = folder.Write("sitios.csv", "sitio,lat,lon\n=1+1,20.6767,-103.3475\n");
        string[] files = [Sample("own-files"), "--sites", sites, "--out", folder["a.xlsx"]];
        Ask("point --r 0.675 --p24 10=100 --durations 15 --return-periods 10 --explain --method chen-anchored", files).Succeeds();
        Assert.Contains("=1+1,15,10,40.60", Sheet(folder["a.xlsx"], "results"));
        Assert.Contains("Synthetic example", Sheet(folder["a.xlsx"], "notes"));
        Assert.Contains("P24(10) = 100 mm", Sheet(folder["a.xlsx"], "notes"));
        Assert.False(HasFormulas(folder["a.xlsx"]));
    }

    [Theory]
    [InlineData("es", "Intensidad (mm/h)", "Tr = 50 años", "Ejemplo sintético")]
    [InlineData("en", "Depth (mm)", "T = 50 years", "Synthetic example")]
    public void A_plot_is_labelled_in_its_language_and_carries_the_notice(
        string language, string axis, string curve, string notice)
    {
        Ask($"point --lang {language}", Sample("own-files"), "--sites", Sample("own-files/sitios.csv"), "--plot", folder["a.svg"])
            .Succeeds();
        var texts = Texts(folder["a.svg"]);
        Assert.Contains(axis, texts);
        Assert.Contains(curve, texts);
        Assert.Contains("Tonalá", texts);
        Assert.Contains(texts, text => text.StartsWith(notice, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("--durations 60 --return-periods 10")]
    [InlineData("--durations 1,2880 --extrapolate --ten-day-ratio 2")]
    public void Odd_tables_can_be_drawn(string options)
    {
        Ask($"{Puebla} {options} --plot", folder["a.png"]).Succeeds();
        Assert.Equal(2200, (int)GdalPrograms.Info(folder["a.png"])["size"]![0]!);
    }

    [Fact]
    public void Nothing_is_written_when_one_result_is_refused()
    {
        Ask(Puebla, "--out", folder["a.csv"], "--plot", folder["a.jpg"]).IsRefused(".png or .svg");
        Ask($"{Puebla} --format csv", "--out", folder["a.svg"], "--plot", folder["a.svg"]).IsRefused("two results");
        string earlier = folder.Write("b.png", "earlier");
        Ask(Puebla, "--out", folder["a.csv"], "--plot", earlier).IsRefused("--overwrite");
        Assert.Equal([earlier], Directory.GetFileSystemEntries(folder.Path));
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    private static double Number(Group group) => double.Parse(group.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"= (?<first>[\d.]+) x ((?<factor>[\d.]+)|"
        + @"\(5/60\) x \((?<above>[\d.]+) / (?<below>[\d.]+)\)\^(?<power>[\d.]+))"
        + @" = (?<depth>[\d.]+) mm")]
    private static partial Regex Example();
}
