using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Tables;
using IdfRaster.Methods;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

public sealed class CalibrateTests : IDisposable
{
    private static readonly double[] Minutes = [5, 10, 30, 60, 120, 360, 1440];
    private static readonly string SaoPaulo = Repository.File("tests/reference/sao-paulo-intensity-ratios.csv");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_sao_paulo_column_is_fitted_better_than_by_the_built_in_set()
    {
        var ratios = Repository.Reference("sao-paulo-intensity-ratios.csv");
        var fitted = Fit(SaoPaulo);
        Assert.Equal(7, fitted.Count);
        foreach (var (row, column) in fitted.Zip(ratios[0].Keys.Skip(1)))
        {
            double Error(double a, double b, double c) =>
                ratios.Average(ratio => Math.Abs((a / Math.Pow(ratio["duration_min"] + b, c) / ratio[column]) - 1));

            var (a, b, c) = ChenCoefficients.Conde.At<Scalar>(row["r"]);
            Assert.True(Error(row["a"], row["b"], row["c"]) < Error(a.Value, b.Value, c.Value), column);
        }
    }

    [Fact]
    public void The_sao_paulo_set_is_the_fit_without_the_orographic_columns()
    {
        var rows = Fit(SaoPaulo, "--min-r", "0.40");

        // An exhaustive search over b, in NumPy, found these.
        Assert.Equal([17.77, 20.14, 28.08, 27.60], rows.Select(row => Math.Round(row["b"], 2)));
        Assert.Equal(new Interval(0.463, 0.694), ChenCoefficients.SaoPaulo.RRange);
        const string Point = "point --r 0.55 --p24 10=100 --p24 100=150 --method chen --format csv --coefficients";
        Assert.Equal(Ask(Point, folder["c.csv"]).Succeeds().Output, Ask(Point, "sao-paulo").Succeeds().Output);
    }

    [Fact]
    public void A_stored_coefficient_file_still_opens()
    {
        // Midway between its rows: 30 x 40 mm x (30 / 60) / (30 + 10)^0.8 = 31.369.
        string file = Repository.File("tests/IdfRaster.Cli.Tests/Samples/coefficients-1.0.csv");
        var run = Ask(
            "point --r 0.4 --p24 10=100 --method chen --durations 30 --return-periods 10 --format csv --coefficients", file);
        Assert.Equal(31.369, run.Csv()[0]["depth_mm"], 0.001);
    }

    [Theory]
    [InlineData("r0.46", false)]
    [InlineData("46", false)]
    [InlineData("R = 46 %", true)]
    public void Ratios_of_intensity_or_of_depth_give_the_same_fit(string heading, bool depths)
    {
        var lines = Minutes.Select(d => FormattableString.Invariant($"{d},{Ratio(d) * (depths ? d / 60 : 1):F9}\n"));
        var row = Assert.Single(Fit(folder.Write("r.csv", $"minutos,{heading}\n{string.Concat(lines)}")));
        Assert.Equal((0.46, 12, 0.8), (row["r"], row["b"], row["c"]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Annual_maxima_give_back_the_curve_that_made_them(bool intensities)
    {
        string bad = "A,1990,9,12,20,50,50,50,1\nA,1991,-99.9,0,,,,,\nShort,1990,9,12,20,30,35,40,50\n";
        var run = Ask("calibrate", folder.Write("m.csv", Maxima(intensities) + bad), "--out", folder["c.csv"]).Succeeds();

        var row = Assert.Single(Csv(folder["c.csv"]));
        Assert.Equal((12, 0.8, 1), (row["b"], row["c"], row["gauges"]));
        Assert.Equal(1 / (24 * Ratio(1440)), row["r"], 1e-4);
        Assert.Contains("A in 1991 (in 5 min: -99.9 mm)", run.Error);
        Assert.Contains("Years of 0 mm left out: A in 1991 (in 10 min", run.Error);
        Assert.Contains("more rain in 1 hour than in 24", run.Error);
        Assert.Contains("1 gauge: Short", run.Error);
        Assert.Contains("needs 8 gauges", run.Output);
    }

    [Theory]
    [InlineData("A,hoy,9,12,20,30,35,40,50\n", "line 14, column 'Año': 'hoy' is not a year")]
    [InlineData("A,1990,9,12,2o,30,35,40,50\n", "line 14, column '30 min': '2o' is not a number")]
    [InlineData("A,1990,9,12,20,30,35,40,8888\n", "more rain than has ever fallen")]
    public void Faulty_maxima_are_refused(string line, string phrase) =>
        Ask("calibrate", folder.Write("m.csv", Maxima(false) + line)).IsRefused(phrase);

    [Theory]
    [InlineData("A,Promedio,9,12,20,30,35,40,50\n", "totals and statistics")]
    [InlineData("A,2001,1,2,3,4,5,6,7\n", "A in 2001")]
    [InlineData(",1990,999.9,,,,,,9999\n", "A in 1990")]
    [InlineData("A,2013,,,,,,,600\nA,2014,,,,,,,1200\nA,2015,,,,,,,900\nA,2016,,,,,,,1100\nA,2017,,,,,,,1300\n", "A in 2015")]
    public void What_fit_leaves_out_plays_no_part(string lines, string phrase)
    {
        var run = Ask("calibrate", folder.Write("m.csv", Maxima(false) + lines), "--out", folder["c.csv"]).Succeeds();
        var row = Assert.Single(Csv(folder["c.csv"]));
        Assert.Equal((12, 0.8), (row["b"], row["c"]));
        Assert.Contains(phrase, run.Error);
    }

    [Fact]
    public void Maxima_may_have_a_row_for_each_duration_or_no_years()
    {
        string[][] years = [.. Maxima(false).Split('\n')[1..^1].Select(line => line.Split(','))];
        string byRow = "pluviografo,año,duración,altura (mm)\n" + string.Concat(
            years.SelectMany(cells => Minutes.Select((minutes, index) => $"A,{cells[1]},{minutes},{cells[index + 2]}\n")));
        string undated = "sitio,5,10,30,60,120,360,1440\n"
            + string.Concat(years.Select(cells => $"A,{string.Join(',', cells[2..])}\n"));
        string[][] runs = [[folder.Write("a.csv", byRow), "--columns", "station=pluviografo"], [folder.Write("b.csv", undated)]];
        Assert.All(runs, run => Assert.Equal(12, Assert.Single(Fit([.. run, "--overwrite"]))["b"]));
    }

    [Fact]
    public void What_cannot_be_fitted_is_refused()
    {
        Ask("calibrate --min-years 20", folder.Write("m.csv", Maxima(false))).IsRefused("No gauge can be used", "20 years");
        Ask("calibrate", folder.Write("r.csv", "minutos,r0.4\n10,2.5\n60,1\n120,0.6\n")).IsRefused("3 durations");
        Ask("calibrate", folder.Write("r.csv", "minutos,r0.4\n10,25\n30,15\n60,10\n120,6\n")).IsRefused("line 4", "not a ratio");
        Ask("calibrate --min-r 0.9", SaoPaulo).IsRefused("0.321 to 0.694");
        Ask("calibrate --min-r 40", SaoPaulo).IsRefused("write 0.40");
        Ask("calibrate", SaoPaulo, folder["m.csv"]).IsRefused("Give it alone");
    }

    [Fact]
    public void Enough_gauges_are_tried_on_ones_left_out()
    {
        string text = Ask("calibrate", Sample("recording-gauges/maximos-anuales.csv")).Succeeds().Output;
        Assert.Contains("left out of the fit: 12 gauges, in 10 folds", text);

        // 12 gauges, 7 durations and 6 return periods.
        Assert.Matches("chen, calibrated +504 ", text);
    }

    [OutsideFact]
    public void Maxima_are_fitted_as_their_publisher_fits_them()
    {
        string path = Repository.Outside("eccc/annual_maxima_mm.csv");
        var table = new TableOpener(new(), JobContext.Quiet()).Open(path, new(GaugeMaxima.IsHeader, Message.Verbatim("maxima")));
        var gauges = GaugeMaxima.Fit(GaugeMaxima.Read(path, table, default), 10, placed: false, new())
            .ToDictionary(gauge => gauge.Name!);
        string[] lines = File.ReadAllLines(Repository.Outside("eccc/published_depths.csv"));
        Assert.All(lines.Skip(1).Zip(Csv(Repository.Outside("eccc/published_depths.csv"))), line =>
        {
            var pair =
                (Duration.FromMinutes(line.Second["duration_min"]), ReturnPeriod.FromYears(line.Second["return_period_yr"]));
            Assert.Equal(line.Second["depth_mm"], gauges[line.First.Split(',', ' ')[1]].Depths[pair], 0.06);
        });
    }

    private static double Ratio(double minutes) => Math.Pow(72 / (minutes + 12), 0.8);

    private static string Maxima(bool intensities) => "Estación,Año,5 min,10 min,30 min,1 h,2 h,6 h,24 h\n" + string.Concat(
        from year in Enumerable.Range(1, 12)
        let values = Minutes.Select(
            d => FormattableString.Invariant($"{(20 + (3 * year)) * Ratio(d) * (intensities ? 1 : d / 60):F9}"))
        select $"A,{2000 + year},{string.Join(',', values)}\n");

    private List<Dictionary<string, double>> Fit(params string[] arguments)
    {
        Ask("calibrate", [.. arguments, "--out", folder["c.csv"]]).Succeeds();
        return Csv(folder["c.csv"]);
    }
}
