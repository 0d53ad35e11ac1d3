using System.Xml.Linq;

namespace IdfRaster.Cli.Tests.Fit;

/// <summary>The tests of a record, and the candidate fits.</summary>
public sealed class ComparisonTests : IDisposable
{
    /// <summary>10 mm in 1990, 20 mm in 1991 and so on to 2001, with the rows out of order.</summary>
    private static readonly string Ramp = "station,year,max_mm\n"
        + string.Concat(Enumerable.Range(0, 12).Select(row => row * 5 % 12).Select(i => $"a,{1990 + i},{10 * (i + 1)}\n"));

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>The stored table was worked out from the formulas, with SciPy's distributions.</summary>
    [Fact]
    public void Years_are_tested_in_time_order_and_nothing_is_flagged()
    {
        var run = Fit(Ramp, "--out", folder["fits.csv"]);
        Assert.Equal(File.ReadAllLines(Sample("fit-tests.csv")), File.ReadAllLines(folder["fits-tests.csv"]));
        Assert.EndsWith(",con cambio,1996", File.ReadLines(folder["fits-tests-es.csv"]).Last(), StringComparison.Ordinal);
        Assert.Contains(
            "Tested 1 record: 1 not homogeneous, 1 not independent, 1 with a trend, 1 with a sudden change.",
            run.Error, StringComparison.Ordinal);
        Assert.Equal(12, Rows("fits.csv").Single()["years"]);
        Assert.All(File.ReadLines(folder["fits-screening.csv"]).Skip(1), row => Assert.Matches("no-position|outlier", row));
    }

    [Fact]
    public void An_undated_record_is_said_to_be_untested()
    {
        var run = Fit(
            "max_mm\n30\n10\n50\n20\n40\n", "--out", folder["fits.csv"], "--plots", folder["p"], "--plot-format", "svg",
            "--lang", "en");
        Assert.EndsWith(",untested: no years,", File.ReadLines(folder["fits-tests.csv"]).Last(), StringComparison.Ordinal);
        Assert.Contains("1 record names no years, and was not tested.", run.Error, StringComparison.Ordinal);
        Assert.Contains("not tested", XElement.Load(folder["p/gumbel_rain.svg"]).Value, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("en", "Log-Pearson III by moments", "rising")]
    [InlineData("es", "Doble Gumbel por mínimos cuadrados", "creciente")]
    public void A_plot_has_the_candidates_and_the_verdicts(string language, string candidate, string verdict)
    {
        Fit(Ramp, "--plots", folder["p"], "--plot-format", "svg", "--lang", language);
        string text = XElement.Load(folder["p/gumbel_a.svg"]).Value;
        Assert.Contains(candidate, text, StringComparison.Ordinal);
        Assert.Contains(verdict, text, StringComparison.Ordinal);
    }

    [Fact]
    public void Candidates_change_no_result_and_leave_no_stale_table()
    {
        Fit(Ramp, "--out", folder["fits.csv"], "--candidates");
        string stations = File.ReadAllText(folder["fits.csv"]);
        string[] lines = File.ReadAllLines(folder["fits-candidates.csv"]);
        Assert.Equal(File.ReadLines(Sample("fit-candidates.csv")).First(), lines[0]);
        var rows = Rows("fits-candidates.csv");
        Assert.Equal(13, rows.Count);
        Assert.Equal(rows.Select(row => row["standard_error_mm"]).Order(), rows.Select(row => row["standard_error_mm"]));
        var chosen = Assert.Single(rows.Zip(lines.Skip(1)), row => row.Second.Contains(",yes,", StringComparison.Ordinal));
        Assert.Equal(Rows("fits.csv").Single()["T100"], chosen.First["T100"]);

        Fit(Ramp, "--out", folder["fits.csv"], "--overwrite");
        Assert.Equal(stations, File.ReadAllText(folder["fits.csv"]));
        Assert.False(File.Exists(folder["fits-candidates.csv"]));
    }

    [Fact]
    public void Without_a_table_the_candidates_are_printed() =>
        Assert.Matches("log-pearson3 +moments", Fit(Ramp, "--candidates").Output);

    [Fact]
    public void Stored_tables_among_the_records_are_passed_over()
    {
        folder.Write("in/rain.csv", Ramp);
        File.Copy(Sample("fit-tests.csv"), folder["in/a.csv"]);
        File.Copy(Sample("fit-candidates.csv"), folder["in/b.csv"]);
        var run = Tool.Run("fit", folder["in"], "--min-years", "5").Succeeds();
        Assert.Contains("Fitted 1 of 1 gauge,", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("log-normal")]
    [InlineData("gamma")]
    [InlineData("log-pearson3")]
    public void A_year_of_no_rain_is_left_out_of_a_skewed_law(string law)
    {
        Fit(Ramp, "--distribution", law, "--out", folder["wet.csv"]);
        Fit(Ramp + "a,1980,0\n", "--distribution", law, "--out", folder["dry.csv"]);
        Assert.Equal(File.ReadAllText(folder["wet.csv"]), File.ReadAllText(folder["dry.csv"]));
        var row = Rows("dry.csv").Single();
        Assert.InRange(row["T100"], row["T100_low"] + 1, row["T100_high"] - 1);
    }

    private static string Sample(string name) => Repository.File("tests/IdfRaster.Cli.Tests/Samples/" + name);

    private ProgramRun Fit(string records, params string[] options) =>
        Tool.Run(["fit", folder.Write("rain.csv", records), "--fit", "at-site", "--min-years", "5", .. options]).Succeeds();

    private List<Dictionary<string, double>> Rows(string name) => Repository.Numbers(File.ReadAllText(folder[name]));
}
