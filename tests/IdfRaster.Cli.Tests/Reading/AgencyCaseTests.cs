using System.Globalization;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Cli.Tests.Reading;

/// <summary>Synthetic files as agencies export them. The depths are Gumbel by moments, from the values put in.</summary>
public sealed class AgencyCaseTests
{
    private const string AtSite = "--estimator moments --daily-factor 1 --bootstrap 0";

    [Theory]
    [InlineData("dmc-dry-mark", "diaria.csv --min-years 5", new[] { 83.0, 111.9 })]
    [InlineData("trace-code", "diaria.csv --min-years 5", new[] { 71.4, 89.6 })]
    [InlineData("mean-column-chosen", "maximos.csv", new[] { 71.1, 95.4, 154.3, 202.5, 113.6, 153.7 })]
    public void Each_gauge_has_its_depths_for_10_and_100_years(string name, string words, double[] depths)
    {
        using var files = new Case(name);
        double[] fitted = [.. Fit(files, words).SelectMany(gauge => new[] { gauge["T10"], gauge["T100"] })];
        Assert.Equal(depths, fitted, (expected, actual) => Math.Abs(expected - actual) <= 0.06);
    }

    [Fact]
    public void A_catalogue_is_searched_by_the_key_that_the_records_have()
    {
        using var files = new Case("catalogue-two-keys");
        var gauge = Assert.Single(Fit(files, "maximos.csv --catalogue catalogo.csv"));
        Assert.Equal((-1.7, -48.87), (gauge["lat"], gauge["lon"]));
        Assert.Equal(121.9, gauge["T10"], 0.06);
    }

    [Theory]
    [InlineData("gap-in-storm", "horaria.csv", 720, 95)]
    [InlineData("ema-summer-time", "otono.csv", 120, 66)]
    [InlineData("ema-summer-time", "primavera.csv", 120, 66)]
    [InlineData("month-name-files", "datos", 60, 14)]
    [InlineData("month-name-files", "datos", 1440, 58.2)]
    [InlineData("usgs-and-swmm-text", "rdb.txt", 60, 15.75)]
    [InlineData("usgs-and-swmm-text", "rdb.txt --units in --columns station=2,date=3,rain=5", 1440, 29.21)]
    public void An_automatic_gauge_has_its_storm(string name, string words, int minutes, double depth)
    {
        using var files = new Case(name);
        Assert.Equal(depth, Sliding(files, words, "out.csv")[minutes].Depth, 0.005);
    }

    [Fact]
    public void A_storm_with_a_gap_is_flagged_and_stays_so_when_it_is_read_back()
    {
        using var files = new Case("gap-in-storm");
        var written = Sliding(files, "horaria.csv --min-coverage 10", "out.csv");
        Assert.Equal((15, "used"), written[60]);
        Assert.Equal((95, "lower-bound"), written[1440]);
        Assert.Equal(written, Sliding(files, "out.csv", "out-again.csv"));
        string said = files.Run($"fit out.csv {AtSite} --sliding-maxima out-third.csv").Succeeds().Error;
        Assert.Contains("at least 95 mm", said, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_without_headings_is_told_so_and_is_read_once_it_has_them()
    {
        using var files = new Case("usgs-and-swmm-text");
        var refused = files.Run("fit swmm.dat --units in");
        refused.IsRefused("It has no headings");
        Assert.DoesNotContain("--columns", refused.Error, StringComparison.Ordinal);

        File.WriteAllLines(files["out.dat"], ["gauge year month day hour minute depth", .. File.ReadLines(files["swmm.dat"])]);
        var maxima = Sliding(files, "out.dat --units in", "out.csv");
        Assert.Equal(15.75, maxima[60].Depth, 0.005);
        Assert.Equal(29.21, maxima[1440].Depth, 0.005);
    }

    [Theory]
    [InlineData("precip-and-probability.csv")]
    [InlineData("unnamed-date.csv")]
    public void Plain_headings_give_a_daily_record(string file)
    {
        using var files = new Case("plain-headings");
        var read = GaugeFormats.Read(files[file], new ReadingOptions(), Opener(), new WarningLog(), default);
        var months = Assert.Single(read.Records).Months;
        Assert.Equal((90, 54.5), (months.Sum(month => month.Days), months.Max(month => month.Greatest)));
    }

    [Theory]
    [InlineData("plain-headings", "fit states-monthly.csv", "a depth for each month")]
    [InlineData("noaa-atlas14-export", "compare --observed trimmed.csv", "too slight for millimetres")]
    [InlineData("noaa-atlas14-export", "compare --observed trimmed.csv --units in/h", "give --units in.")]
    public void A_refusal_names_the_cause(string name, string words, string cause)
    {
        using var files = new Case(name);
        files.Run(words).IsRefused(cause);
    }

    [Theory]
    [InlineData("idf-stacked-heading", "tabla.csv", null)]
    [InlineData("noaa-atlas14-export", "export.csv", null)]
    [InlineData("noaa-atlas14-export", "trimmed.csv", "in")]
    public void A_table_of_design_rain_has_its_hour_and_its_day(string name, string file, string? units)
    {
        using var files = new Case(name);
        var depths = Assert.Single(DepthTable.Read(files[file], Opener(units))).Depths;
        Assert.Equal(41.1, depths[(Duration.Hour, ReturnPeriod.FromYears(10))], 0.05);
        Assert.Equal(91.7, depths[(Duration.Day, ReturnPeriod.FromYears(10))], 0.05);
    }

    [Fact]
    public void Either_way_of_stating_inches_cures_the_refusal()
    {
        using var files = new Case("noaa-atlas14-export");
        File.WriteAllLines(files["out.csv"], ["Units: in", .. File.ReadLines(files["trimmed.csv"])]);
        foreach (string observed in new[] { "trimmed.csv --units in", "out.csv" })
        {
            files.Run($"compare --observed {observed} --details out-details.csv --overwrite").Succeeds();
            var hour = Repository.Numbers(File.ReadAllText(files["out-details.csv"]))
                .Single(row => (row["duration_min"], row["return_period_yr"]) == (60, 10));
            Assert.Equal(1.62 * 25.4, hour["observed_mm"], 0.05);
        }
    }

    [Fact]
    public void Noaas_export_is_placed_by_its_titles_and_its_limits_are_no_estimates()
    {
        using var files = new Case("noaa-atlas14-export");
        string[] lines = File.ReadAllLines(files["export.csv"]);
        string[] upper = ["ESTIMATES AT UPPER BOUND OF 90% CONFIDENCE INTERVAL", lines[9], "60-min:, 1,2,3,4,5,6,7"];
        File.WriteAllLines(files["out.csv"], [.. lines[..^1], .. upper, lines[^1]]);
        var site = Assert.Single(DepthTable.Read(files["out.csv"], Opener()));
        Assert.Equal(new Position(29.1, -100.2), site.Position);
        Assert.Equal(0.449, site.R!.Value, 0.0005);
    }

    private static TableOpener Opener(string? units = null) => new(new TableSettings { Units = units }, JobContext.Quiet());

    private static List<Dictionary<string, double>> Fit(Case files, string words)
    {
        files.Run($"fit {words} {AtSite} --out out.csv").Succeeds();
        return Repository.Numbers(File.ReadAllText(files["out.csv"]));
    }

    /// <summary>The maxima of one gauge and one year, by their minutes.</summary>
    private static Dictionary<int, (double Depth, string Status)> Sliding(Case files, string words, string result)
    {
        files.Run($"fit {words} {AtSite} --sliding-maxima {result}").Succeeds();
        return File.ReadLines(files[result]).Skip(1).Select(line => line.Split(',')).ToDictionary(
            cells => int.Parse(cells[6], CultureInfo.InvariantCulture),
            cells => (double.Parse(cells[7], CultureInfo.InvariantCulture), cells[13]));
    }
}
