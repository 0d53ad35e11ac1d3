using System.Globalization;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

public sealed class CompareTests : IDisposable
{
    private const string Gauge = "--r-from-elevation 2122 --p24 10=112.384 --p24 100=185.508";
    private const string Plain = "compare --r 0.675 --p24 10=100 --format csv --observed";

    private static readonly string[] Puebla =
        ["--observed", Repository.File("tests/reference/puebla-intensities.csv"), "--observed-column", "sct_mm_h"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData($"{Gauge} --method bell-2yr --extrapolate", "bell_error_pct", 0.011)]
    [InlineData("--estimated-column chen_mm_h", "chen_error_pct", 0.03)]

    // Conde gives Chen's formula Bell's P60(10), 58.353 mm, and x = 1.651. His rounded coefficients move it by up to 0.15 %.
    [InlineData("--r 0.69117 --p24 10=84.426 --p24 100=139.388 --method chen", "chen_error_pct", 0.15)]
    public void Pueblas_error_tables_are_reproduced(string options, string column, double tolerance)
    {
        var rows = Ask($"compare --format csv {options}", Puebla).Csv();
        Assert.Equal(35, rows.Count);
        Assert.All(Repository.Reference("puebla-intensities.csv").Zip(rows), pair =>
            Assert.Equal(pair.First[column], pair.Second["error_pct"], tolerance));
    }

    [Fact]
    public void The_summary_has_the_bias_and_the_share_undersized()
    {
        // Estimates of 67.5 and 100 mm are 10 % under 75 and 25 % over 80.
        string observed = folder.Write("o.csv", "duration_min,return_period_yr,depth_mm\n60,10,75\n1440,10,80\n");
        string text = Ask("compare --r 0.675 --p24 10=100 --observed", observed).Succeeds().Output;
        Assert.Matches(@"chen-scaled +2 +7\.5 +17\.5 +50\.0 +-10\.0 +25\.0", text);
    }

    [Theory]
    [InlineData("Duración (h);Tr (años);Intensidad (mm/h)\n1;10;75\n24;10;5,0\n")]
    [InlineData("duracion,periodo de retorno,lámina (cm)\n1 h,10 años,7.5\n24h,T10,12\n")]
    [InlineData("minutos,Tr = 10 años\n60,75\n1440,5\n")]
    [InlineData("minutos,10,100\n60,75,\n1440,120,\n")]
    [InlineData("t (min),10,100\n6E+01,75,\n1.44E+03,120,\n")]
    [InlineData("t (min),T,i\n60,10,75\n1440,10,5\n")]
    [InlineData("Tr,60 min,24 h\n10,75,120\n")]
    public void Tables_are_read_in_their_usual_layouts(string table) =>
        Assert.Equal([75, 120], Ask(Plain, folder.Write("o.csv", table)).Csv().Select(row => row["observed_mm"]));

    [Theory]
    [InlineData("duration_min,return_period_yr,depth_mm\n60,10,75\n1440,10,5\n", "say depth, but its values fall")]
    [InlineData("duration_min,return_period_yr,depth_mm\n60,10,75\n60,10,70\n", "line 3")]
    [InlineData("duration_min,return_period_yr,depth_mm\n60,10,0\n", "cannot be a design rain")]
    [InlineData("duration_min,return_period_yr,depth_mm\n60,1,30\n", "is not a return period")]
    [InlineData("duration_min,return_period_yr,a,b\n60,10,30,40\n", "--observed-column")]
    [InlineData("t,10,100\n60,50,75\n1440,100,150\n", "needs a row of headings")]
    [InlineData("min,T10 (mm),T50 (mm/h)\n60,50,75\n1440,100,6\n", "Keep one kind")]
    [InlineData("duration_min,T10\n60,30\n", "depths or intensities")]
    [InlineData("duration_min,return_period_yr,depth_mm\n2,10,8\n", "--extrapolate")]
    public void Doubtful_tables_are_refused(string table, string phrase) =>
        Ask(Plain, folder.Write("o.csv", table)).IsRefused(phrase);

    [Fact]
    public void A_heading_that_is_not_understood_is_named()
    {
        string observed = folder.Write("o.csv", "minutos,T10,T5O\n60,75,90\n1440,120,150\n");
        Assert.Contains("left out: T5O", Ask(Plain, observed).Succeeds().Error);
    }

    [Fact]
    public void With_no_inputs_each_site_supplies_its_own_and_they_leave_the_means()
    {
        const string Compare = "compare --method chen-anchored";
        // The method gives 40.604 and 15.199 mm in 15 minutes at these two.
        string observed = folder.Write(
            "o.csv", "site,tr,15min,60min,1440min\nA,10,50.755,67.5,100\nB,10,15.199,28.5,100\nC,10,20,40,\n");
        var run = Ask($"{Compare} --durations 15 --observed", observed, "--details", folder["d.csv"]).Succeeds();
        Assert.Matches(@"chen-anchored +2 +-10\.0 +10\.0", run.Output);
        Assert.Matches(@"chen-anchored +2 +-10\.0 +10\.0", Ask($"{Compare} --observed", observed).Output);
        Assert.Contains("Left out 1 site", run.Error);
        Assert.Equal([-20, 0], Csv(folder["d.csv"]).Select(row => Math.Round(row["error_pct"], 2)));
    }

    [Fact]
    public void All_methods_stand_side_by_side_and_are_drawn()
    {
        string observed = Sample("recording-gauges/curvas-observadas.csv");
        string[] results = ["--plot", folder["e.svg"], "--out", folder["e.xlsx"]];
        var run = Ask("compare --method all", [Sample("own-files"), "--observed", observed, .. results]);
        Assert.Matches(@"\nuehara-brazil +36 ", run.Succeeds().Output);
        Assert.Matches(@"\nchen +54 ", run.Output);
        Assert.Contains("the 36 values that all cover", run.Output);
        Assert.Contains("ratio-table", Texts(folder["e.svg"]));
        Assert.Contains(Texts(folder["e.svg"]), text => text.StartsWith("Ejemplo sintético", StringComparison.Ordinal));
        Assert.Contains("Synthetic example", Sheet(folder["e.xlsx"], "notes"));
    }

    [Fact]
    public void Rasters_can_be_observed_or_estimated()
    {
        Directory.CreateDirectory(folder["r"]);
        folder.GeoTiff("r/depth_60min_T10.tif", -100, 19, 1, [75, 54, -9999]);
        folder.GeoTiff("r/intensity_1440min_T10.tif", -100, 19, 1, [5, 5, 5]);

        var rows = Ask(Plain, folder["r"]).Csv();
        Assert.Equal(
            (2, 7.5, 17.5, 50), (rows[0]["sites"], rows[0]["error_pct"], rows[0]["abs_error_pct"], rows[0]["undersized_pct"]));
        Assert.Equal(120, rows[1]["observed_mm"]);

        string gauge = folder.Write("o.csv", "duration_min,return_period_yr,depth_mm\n60,10,60\n");
        Assert.Equal(
            -10, Ask("compare --at 19.5,-98.5 --format csv --observed", gauge, "--estimated", folder["r"]).Csv()[0]["error_pct"]);
        Ask("compare --observed", gauge, "--estimated", folder["r"]).IsRefused("lat and lon");
    }

    [Fact]
    public void Tables_of_estimates_are_matched_by_site()
    {
        string observed = folder.Write("o.csv", "site,d,tr,depth_mm\nTonalá,60,10,50\nAmeca,60,10,40\n");
        string estimated = folder.Write("e.csv", "site,d,tr,depth_mm\nameca,60,10,44\nTONALA,60,10,45\n");
        var row = Ask("compare --format csv --observed", observed, "--estimated", estimated).Csv()[0];
        Assert.Equal((0, 10), (row["error_pct"], row["abs_error_pct"]));
        Ask("compare --method bell --observed", observed, "--estimated", estimated).IsRefused("one or the other");
    }

    [OutsideTheory]
    [InlineData("eccc/published_depths.csv", @"chen-anchored +12810 +\S+ +10\.4 ")]
    [InlineData("kostra", @"chen-anchored +\d+ +\S+ +5\.0 ")]
    public void The_first_variant_has_the_error_that_was_worked_out_independently(string observed, string pattern) =>
        Assert.Matches(pattern, Ask("compare --method chen-anchored --observed", Repository.Outside(observed)).Succeeds().Output);

    [OutsideTheory]
    [InlineData("eccc/published_depths.csv", 9.0)]
    [InlineData("kostra", 5.0)]
    [InlineData("texas/depths.csv", 3.0)]
    public void The_scaled_method_keeps_its_error_and_its_5_minute_bias(string observed, double most)
    {
        Ask("compare --method chen-scaled --observed", Repository.Outside(observed), "--details",
            folder["errors.csv"]).Succeeds();

        // Counted from the right, since names may hold commas: duration, return period, observed, estimated, error.
        var errors = File.ReadLines(folder["errors.csv"]).Skip(1).Select(line => line.Split(','))
            .Where(cells => cells[^5] is not ("60" or "1440"))
            .ToLookup(cells => cells[^5], cells => double.Parse(cells[^1], CultureInfo.InvariantCulture));
        Assert.InRange(errors.SelectMany(duration => duration).Average(Math.Abs), 0, most);
        Assert.InRange(errors["5"].Average(), -5, 5);
    }
}
