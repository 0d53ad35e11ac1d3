using System.Xml.Linq;

namespace IdfRaster.Cli.Tests.Fit;

public sealed class FitTests : IDisposable
{
    private const string Five =
        "station,lat,lon,year,max_mm\na,20,-103,1990,10\na,,,1991,20\na,,,1992,30\na,,,1993,40\na,,,1994,50\n";

    private static readonly string Stations = Repository.File("sample-inputs/stations");
    private static readonly string[] Sample = ["fit", Stations, "--catalogue", Path.Combine(Stations, "catalogo.csv")];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>By moments, the 100-year level is the mean plus 3.13668 deviations: 30 + 3.13668 x 15.8114 = 79.595.</summary>
    [Fact]
    public void The_daily_factor_is_applied_once_and_recorded()
    {
        FitFive("--estimator", "moments", "--daily-factor", "1.13", "--return-periods", "100,2.33").Succeeds();
        var row = Rows("fits.csv").Single();
        Assert.Equal(1.13 * 79.595, row["T100"], 0.01);
        Assert.Equal((1.13, 5, 20, -103), (row["daily_factor"], row["years"], row["lat"], row["lon"]));
        Assert.InRange(row["T2p33"], row["T2p33_low"], row["T2p33_high"]);
        Assert.True(double.IsNaN(row["r"]));
    }

    /// <summary>
    /// Conde et al. (2014) from end to end: a record with Puebla's length, mean and deviation, and Puebla's height.
    /// </summary>
    [Fact]
    public void Puebla_goes_from_its_statistics_to_the_published_depths()
    {
        double[] shape = [.. Enumerable.Range(0, 57).Select(year => (double)year * year)];
        double mean = shape.Average(), deviation = Math.Sqrt(shape.Average(value => Math.Pow(value - mean, 2)));
        var years = shape.Select(
            (value, year) => FormattableString.Invariant($"{1950 + year},{59.505 + (36.445 * (value - mean) / deviation)}"));
        string file = folder.Write("puebla.csv", string.Join('\n', years.Prepend("year,max_mm")));
        Tool.Run("fit", file, "--estimator", "finite-sample", "--daily-factor", "1", "--out", folder["fits.csv"]).Succeeds();
        var row = Rows("fits.csv").Single();
        Assert.Equal(53.759, row["T2"], 0.01);
        Assert.Equal(112.384, row["T10"], 0.02);
        Assert.Equal(185.508, row["T100"], 0.04);

        string Depth(int period) => FormattableString.Invariant($"{period}={row[$"T{period}"]}");
        var hour = Repository.Numbers(Tool.Run(
            "point", "--r-from-elevation", "2122", "--p24", Depth(2), "--p24", Depth(10), "--p24", Depth(100),
            "--method", "chen-anchored", "--durations", "60", "--return-periods", "2", "--format", "csv").Succeeds().Output)
                .Single();
        Assert.Equal(37.157, hour["depth_mm"], 0.01);
    }

    [Fact]
    public void The_sample_gives_the_same_bytes_on_any_number_of_threads_and_goes_on_to_maps()
    {
        var one = Tool.Run([.. Sample, "--daily-factor", "1.13", "--threads", "1", "--out", folder["one.csv"]]).Succeeds();
        Tool.Run([.. Sample, "--daily-factor", "1.13", "--threads", "5", "--out", folder["five.csv"]]).Succeeds();
        Assert.Equal(File.ReadAllBytes(folder["one.csv"]), File.ReadAllBytes(folder["five.csv"]));
        Assert.Equal(File.ReadAllBytes(folder["one-screening.csv"]), File.ReadAllBytes(folder["five-screening.csv"]));
        Assert.Contains("Fitted 54 of 56 gauges", one.Error, StringComparison.Ordinal);
        Assert.Contains(
            "91401,2009,incomplete-year,left out", File.ReadAllText(folder["one-screening.csv"]), StringComparison.Ordinal);

        Tool.Run("grid", folder["one.csv"], "--cell-size", "0.2deg", "--out", folder["grids"]).Succeeds();
        Tool.Run("maps", folder["grids"], "--daily-factor", "1.13", "--out", folder["maps"]).IsRefused("twice");
    }

    [Fact]
    public void A_stored_table_keeps_its_columns_and_can_be_gridded()
    {
        string stored = Repository.File("tests/IdfRaster.Cli.Tests/Samples/fit-1.0.csv");
        FitFive().Succeeds();
        Assert.Empty(File.ReadLines(stored).First().Split(',').Except(File.ReadLines(folder["fits.csv"]).First().Split(',')));
        Tool.Run("grid", stored, "--cell-size", "0.2deg", "--out", folder["grids"]).Succeeds();
        Assert.True(File.Exists(folder["grids/p24_T100.tif"]));
    }

    [Fact]
    public void The_maxima_that_were_used_give_the_same_levels_again()
    {
        string first = Tool.Run([.. Sample, "--bootstrap", "0", "--maxima", folder["maxima.xlsx"]]).Succeeds().Output;
        Assert.Equal(first, Tool.Run("fit", folder["maxima.xlsx"], "--bootstrap", "0").Succeeds().Output);
    }

    [Fact]
    public void A_bad_file_among_others_is_reported_and_skipped()
    {
        folder.Write("in/sub/good.csv", Five);
        folder.Write("in/bad.txt", "<html>404</html>");
        folder.Write("in/empty.csv", "");
        string[] command = ["fit", folder["in"], "--min-years", "5", "--out", folder["in/fits.csv"], "--overwrite"];
        Tool.Run(command).Succeeds();
        Assert.Matches("Fitted 1 of 1 gauge, .* Skipped 2 files", Tool.Run(command).Succeeds().Error);
        var findings = File.ReadLines(folder["in/fits-screening.csv"]);
        Assert.Equal(2, findings.Count(line => line.Contains("unreadable-file", StringComparison.Ordinal)));
        Tool.Run("fit", folder["in/bad.txt"]).IsRefused("bad.txt");
    }

    [Fact]
    public void The_screening_table_is_written_in_both_languages_whichever_is_spoken()
    {
        Tool.Run([.. Sample, "--bootstrap", "0", "--out", folder["en.csv"]]).Succeeds();
        Tool.RunIn("es_MX.UTF-8", [.. Sample, "--bootstrap", "0", "--out", folder["es.csv"]]).Succeeds();
        string[] english = File.ReadAllLines(folder["en-screening.csv"]);
        string[] spanish = File.ReadAllLines(folder["en-screening-es.csv"]);
        Assert.Equal(english, File.ReadAllLines(folder["es-screening.csv"]));
        Assert.Equal(spanish, File.ReadAllLines(folder["es-screening-es.csv"]));
        Assert.Equal("estación,año,hallazgo,acción,detalle,archivo", spanish[0]);
        Assert.Contains(spanish, row => row.StartsWith("91401,2009,año incompleto,se descartó,", StringComparison.Ordinal));
        Assert.Contains(english, row => row.Contains("; --min-years is 15", StringComparison.Ordinal));
        Assert.Equal(english.Skip(1).Select(row => row.Split(',')[..2]), spanish.Skip(1).Select(row => row.Split(',')[..2]));
    }

    [Theory]
    [InlineData(".csv")]
    [InlineData(".xlsx")]
    public void Earlier_tables_in_the_folder_are_passed_over(string extension)
    {
        folder.Write("in/five.csv", Five);
        File.Copy(Path.Combine(Stations, "smn", "91401.txt"), folder["in/91401.txt"]);
        string[] command = ["fit", folder["in"], "--min-years", "5", "--out", folder["in/fits" + extension], "--overwrite"];
        string first = Tool.Run(command).Succeeds().Error;
        Assert.Equal(7, Directory.GetFiles(folder["in"], "fits*").Length);
        Assert.Equal(first, Tool.Run(command).Succeeds().Error);
    }

    [Fact]
    public void Nothing_is_replaced_unasked_or_by_a_failed_run()
    {
        FitFive().Succeeds();
        string before = File.ReadAllText(folder["fits.csv"]);
        FitFive().IsRefused("--overwrite");
        Tool.Run("fit", folder["five.csv"], "--out", folder["fits.csv"], "--overwrite")
            .IsRefused("5 usable years", "No gauge has 15");
        Tool.Run("fit", folder.Path, "--out", folder["five.csv"], "--overwrite").IsRefused("one of this run's inputs");
        Assert.Equal((before, Five), (File.ReadAllText(folder["fits.csv"]), File.ReadAllText(folder["five.csv"])));
    }

    [Theory]
    [InlineData("Did you mean 'gumbel'?", "--distribution", "gumble")]
    [InlineData("The choices are: lmoments, mle", "--distribution", "gev", "--estimator", "moments")]
    [InlineData("--min-years takes a whole number from 10", "--distribution", "double-gumbel")]
    [InlineData("a percentage from 50 to 99", "--confidence", "0.9")]
    [InlineData("--daily-factor", "--daily-factor", "13")]
    [InlineData("a month's name", "--year-start", "13")]
    [InlineData("Did you mean '--catalogue'?", "--catalog", "x.csv")]
    [InlineData("does not exist", "missing.txt")]
    public void Wrong_options_are_explained(string phrase, params string[] options) => FitFive(options).IsRefused(phrase);

    [Fact]
    public void A_longitude_without_its_sign_is_doubted()
    {
        string file = folder.Write("east.csv", Five.Replace("-103", "103", StringComparison.Ordinal));
        string warnings = Tool.Run("fit", file, "--min-years", "5").Succeeds().Error;
        Assert.Contains("needs a minus sign", warnings, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("es", "Gumbel por momentos L")]
    [InlineData("en", "Gumbel by L-moments")]
    public void Plots_hold_a_gauges_key_as_text_and_stay_in_their_folder(string language, string legend)
    {
        string file = folder.Write("odd.csv", Five.Replace("\na,", "\n=../<Peña>,", StringComparison.Ordinal));
        Tool.Run(
            "fit", file, "--min-years", "5", "--estimator", "lmoments", "--out", folder["fits.csv"],
            "--plots", folder["plots"], "--plot-format", "svg", "--lang", language).Succeeds();
        string text = XElement.Load(folder["plots/gumbel_pena.svg"]).Value;
        Assert.Contains("=../<Peña>", text, StringComparison.Ordinal);
        Assert.Contains(legend, text, StringComparison.Ordinal);
        Assert.StartsWith("'=../<Peña>,", File.ReadLines(folder["fits.csv"]).Last(), StringComparison.Ordinal);
    }

    [Fact]
    public void Plots_are_the_same_from_one_thread_as_from_several()
    {
        byte[][] PlotsOf(string threads)
        {
            Tool.Run([.. Sample, "--out", folder[$"{threads}.csv"], "--plots", folder[threads], "--threads", threads]).Succeeds();
            return [.. Directory.GetFiles(folder[threads]).Order().Select(File.ReadAllBytes)];
        }

        byte[][] alone = PlotsOf("1");
        Assert.True(alone.Length > 4);
        Assert.Equal(alone, PlotsOf("4"));
    }

    [OutsideFact]
    public void Gumbel_by_moments_gives_the_depths_that_Canada_publishes()
    {
        var published = File.ReadLines(Repository.Outside("eccc/published_depths.csv")).ToList();
        var depths = Repository.Numbers(string.Join('\n', published))
            .Zip(published.Skip(1), (row, line) => (Key: line.Split(',')[1].Split(' ')[0], Row: row))
            .ToLookup(one => (one.Key, one.Row["duration_min"]), one => one.Row);
        int compared = 0;
        foreach (int minutes in new[] { 5, 10, 15, 30, 60, 120, 360, 720, 1440 })
        {
            Tool.Run(
                "fit", Repository.Outside("eccc/annual_maxima_mm.csv"), "--column", $"d{minutes}min", "--estimator", "moments",
                "--min-years", "5", "--bootstrap", "0", "--out", folder["fits.csv"], "--overwrite").Succeeds();
            foreach (var (line, fit) in File.ReadLines(folder["fits.csv"]).Skip(1).Zip(Rows("fits.csv")))
            {
                foreach (var depth in depths[(line.Split(',')[0], minutes)])
                {
                    Assert.Equal(depth["depth_mm"], fit[$"T{depth["return_period_yr"]}"], 0.06);
                    compared++;
                }
            }
        }

        Assert.Equal(published.Count - 1, compared);
    }

    private ProgramRun FitFive(params string[] options) =>
        Tool.Run(["fit", folder.Write("five.csv", Five), "--min-years", "5", "--out", folder["fits.csv"], .. options]);

    private List<Dictionary<string, double>> Rows(string name) => Repository.Numbers(File.ReadAllText(folder[name]));
}
