using System.Globalization;
using System.IO.Compression;
using System.Text.Json.Nodes;
using IdfRaster.Rain;
using IdfRaster.Validation;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Fit;

/// <summary>
/// Each invented year has one storm: 1, 2, 4, 2 and 1 parts on five days in a row, and 2 more parts four days later. Its greatest
/// sums of 2, 3, 5 and 10 days are thus 1.5, 2, 2.5 and 3 times its greatest day. With Weiss's factors, over 1.13, they are
/// 1.41593, 1.84686, 2.26912 and 2.68847 times the 24-hour depth, and least squares on their logarithms give L = 2.9573.
/// </summary>
public sealed class LongRainTests : IDisposable
{
    private const double Ratio = 2.9573;
    private const string Heading = "station,lat,lon,date,rain_mm";

    private static readonly double[] Storm = [1, 2, 4, 2, 1, 0, 0, 0, 2];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(7, 10, "", Ratio)]
    [InlineData(12, 28, "", Ratio)] // The storm runs over New Year.
    [InlineData(7, 10, " --daily-factor 1", 3.3639)] // The sums take no factor either.
    public void Daily_records_give_the_ratio(int month, int day, string options, double ratio)
    {
        string record = folder.Write("r.csv", Text(Days("A", 20, month, day)));
        Assert.Equal(ratio, RatioOf(record, options + " --min-coverage 10"), 2e-4);
    }

    [Fact]
    public void A_record_in_a_file_for_each_year_gives_the_same()
    {
        foreach (var year in Days("91001", 20, 12, 28).GroupBy(day => day.Date.Year))
        {
            folder.Write($"years/91001_{year.Key}.csv", Text(year));
        }

        Assert.Equal(Ratio, RatioOf(folder["years"], " --min-coverage 10"), 2e-4);
    }

    [Fact]
    public void A_year_that_is_left_out_takes_its_sums_along()
    {
        var days = Days("A", 20).Select(day => day.Date is { Year: 1995, Month: 9 } ? day with { Depth = 80 } : day);
        string record = folder.Write("r.csv", Text(days));
        Assert.True(RatioOf(record) > Ratio + 0.05);
        Assert.Equal(Ratio, RatioOf(record, " --leave-out A:1995"), 2e-4);
    }

    [Fact]
    public void The_table_of_maxima_gives_the_ratio_back()
    {
        Ask("fit --maxima", folder["m.csv"], folder.Write("r.csv", Text(Days("A", 20)))).Succeeds();
        Assert.All(Csv(folder["m.csv"]), year => Assert.Equal(2.5 * year["max_daily_mm"], year["max_120h_mm"], 1e-9));
        Assert.Equal(Ratio, RatioOf(folder["m.csv"]), 2e-4);
    }

    /// <summary>48 and 72 hours have 1.5 and 2 times the day's rain.</summary>
    [Theory]
    [InlineData("año,24 h,48 h,72 h", 3.4857)]
    [InlineData("Año;1 día;2 días;3 días", 3.4857)]
    [InlineData("year,1440,2880,4320", 4.1480)] // A true day, which takes no factor.
    public void Columns_of_longer_maxima_give_the_ratio(string heading, double ratio)
    {
        char separator = heading[heading.IndexOfAny([',', ';'])];
        var rows = Enumerable.Range(0, 20).Select(year => (Year: 1990 + year, Day: 8 * PartIn(year)))
            .Select(row => string.Join(separator, row.Year, row.Day, row.Day * 3 / 2, row.Day * 2));
        Assert.Equal(ratio, RatioOf(folder.Write("m.csv", string.Join('\n', rows.Prepend(heading)))), 2e-4);
    }

    [Fact]
    public void A_logger_gives_the_ratio_from_its_sliding_sums()
    {
        var steps = Days("A", 6).SelectMany(day => Enumerable.Range(1, 24).Select(step =>
            FormattableString.Invariant($"{day.Date.ToDateTime(default).AddHours(step):yyyy-MM-dd HH:mm},{day.Depth / 24}")));
        string record = folder.Write("logger.csv", string.Join('\n', steps.Prepend("fecha,lluvia_mm")));

        // 1.5, 2, 2.5 and 3, each times Weiss's factor for its hourly steps, over that of the day's 24.
        Assert.Equal(3.3452, RatioOf(record, " --min-years 5"), 2e-4);
    }

    [Fact]
    public void The_ratio_travels_from_the_gauges_to_every_answer()
    {
        string records = folder.Write("r.csv", Text([.. Days("A", 20), .. Days("B", 21)]));
        Ask("fit --return-periods 2,10,100 --out", folder["s.csv"], records).Succeeds();
        Ask("grid --cell-size 0.1deg --background none --out", folder["g"], folder["s.csv"]).Succeeds();
        Assert.Equal(Ratio, GdalPrograms.ValueAt(folder["g/ten_day_ratio.tif"], 20.5, -103), 2e-4);

        const string Asked = "--durations 24h,3d,10d --return-periods 10 --bounds";
        var rows = Ask($"point --at 20.55,-103.05 {Asked} --format csv", folder["g"]).Csv();
        double threeDays = rows[1]["depth_mm"];
        Assert.Equal(1.67755, threeDays / rows[0]["depth_mm"], 1e-3);
        Assert.Equal(Ratio, rows[2]["depth_mm"] / rows[0]["depth_mm"], 1e-3);

        Ask($"maps {Asked} --exact --bbox=-103.5,20,-102.5,21 --out", folder["m"], folder["g"]).Succeeds();
        Assert.Equal(threeDays, GdalPrograms.ValueAt(folder["m/depth_4320min_T10.tif"], 20.55, -103.05), 0.01);
        Assert.Equal(
            rows[1]["depth_high_mm"], GdalPrograms.ValueAt(folder["m/depth_4320min_T10_high.tif"], 20.55, -103.05), 0.02);

        Ask("storm --at 20.55,-103.05 --duration 3d --step 3h --return-period 10 --out", folder["t.csv"], folder["g"]).Succeeds();
        Assert.Equal(threeDays, Csv(folder["t.csv"]).Sum(block => block["depth_mm"]), 0.05);

        string depth = threeDays.ToString(CultureInfo.InvariantCulture);
        var rated = Ask($"rate --at 20.55,-103.05 --duration 72h --depth {depth} --format json", folder["g"]).Succeeds();
        Assert.Equal(10, (double)JsonNode.Parse(rated.Output)!["return_period_yr"]!, 0.05);
    }

    [Fact]
    public void A_study_speaks_of_the_ratio_only_where_rain_rests_on_it()
    {
        string records = folder.Write("r.csv", Text([.. Days("A", 20), .. Days("B", 21)]));
        string area = folder.GeoJson("a.geojson", ("\"name\":\"A\"", GdalPrograms.Box(-103.2, 20.3, -102.8, 20.7)));
        ProgramRun Study(string durations) => Ask(
            $"study --cell-size 0.1deg --return-periods 10 --durations {durations} --overwrite",
            records, "--mask", area, "--out", folder["s"]).Succeeds();
        string Sources(string durations) => Ask($"point --at 20.5,-103 --durations {durations}", folder["s"]).Succeeds().Output;

        Assert.DoesNotContain("over 24 hours", Study("24h").Error);
        Assert.DoesNotMatch("Ten-day|stations.csv", Sources("24h"));
        Assert.Contains("Ten-day ratio: 2 gauges in the study", Sources("3d"));
        Assert.Contains("over 24 hours rests on the daily records of only 2 places", Study("24h,3d").Error);
        using var report = ZipFile.OpenRead(folder["s/report.docx"]);
        using var text = new StreamReader(report.GetEntry("word/document.xml")!.Open());
        Assert.Contains(">4320<", text.ReadToEnd());
    }

    [Fact]
    public void A_gap_in_the_ratio_costs_only_the_rain_that_needs_it()
    {
        string ratio = folder.GeoTiff("l.tif", -104, 20, 1, [2, 2]);
        string sites = folder.Write("sites.csv", "name,lat,lon\nin,20.5,-103\nout,20.5,-100");
        List<double> Depths(string duration) =>
            Ask($"point --r 0.4 --p24 10=100 --return-periods 10 --durations {duration} --format csv --sites", sites,
                "--ten-day-ratio", ratio).Csv().ConvertAll(row => row["depth_mm"]);
        Assert.Equal([100, 100], Depths("24h"));
        Assert.Equal([200, double.NaN], Depths("10d"));

        const string Maps = "maps --r 0.4 --p24 10=100 --return-periods 10 --bbox=-104,20,-100,21 --cell-size 1deg --exact";
        Ask($"{Maps} --durations 24h --out", folder["day"], "--ten-day-ratio", ratio).Succeeds();
        Assert.All(GdalPrograms.Cells(folder["day/depth_1440min_T10.tif"]), depth => Assert.Equal(100, depth, 1e-3));
        Ask($"{Maps} --durations 10d --out", folder["ten"], "--ten-day-ratio", ratio).Succeeds();
        Assert.Equal(
            [200, 200, -9999, -9999],
            GdalPrograms.Cells(folder["ten/depth_14400min_T10.tif"]).Select(depth => MathF.Round(depth)));
    }

    [Fact]
    public void Without_such_records_long_rain_is_refused()
    {
        Ask("point mexico --at 20,-100 --durations 48h --extrapolate").IsRefused("daily records", "48 hours or more");
        Ask("study --mask mexico --where name=Jalisco --durations 1h,3d --out", folder["s"], "--catalogue",
            Sample("stations/catalogo.csv"), Sample("stations/maximos-anuales.csv")).IsRefused("3 days", "daily records");
        Assert.False(Directory.Exists(folder["s"]));
    }

    [Fact]
    public void What_cannot_be_the_ratio_is_refused()
    {
        const string Point = "point --r 0.4 --p24 10=100 --at 20.5,-103 --durations 2d --ten-day-ratio";
        Ask(Point, "0.3").IsRefused("from 1 to 10");
        Ask(Point, folder.GeoTiff("depths.tif", -104, 20, 1, [180, 190])).IsRefused("from 1 to 10");
        Ask("grid --out", folder["g"], folder.Write("s.csv", "lat,lon,T10,ten_day_ratio\n20,-103,90,0.3"))
            .IsRefused("from 1 to 10");
    }

    [OutsideFact]
    [Trait("Category", "Outside")]
    public void Real_gauges_are_within_8_percent_of_each_durations_own_fit()
    {
        var fit = LongRainFigures.Fit();
        foreach (var duration in TenDayRatio.UsualDurations)
        {
            double[] errors = LongRainFigures.Errors(fit, duration, RainLayout.TenYears);
            Assert.InRange(errors.Length, 17, 21);
            Assert.InRange(errors.Average(Math.Abs), 0, 0.08);
            double[] rare = LongRainFigures.Errors(fit, duration, RainLayout.HundredYears);
            Assert.InRange(LongRainFigures.ShareWithinBounds(rare, duration, RainLayout.HundredYears), 0.85, 1);
        }
    }

    private static int PartIn(int year) => 20 + (7 * year % 19);

    private static IEnumerable<Day> Days(string gauge, int years, int month = 7, int day = 10)
    {
        var depths = new Dictionary<DateOnly, double>();
        foreach (var (year, offset) in Enumerable.Range(0, years).SelectMany(year => Storm.Select((_, offset) => (year, offset))))
        {
            depths[new DateOnly(1990 + year, month, day).AddDays(offset)] = (PartIn(year) + (years % 2)) * Storm[offset];
        }

        // The last storm is whole, though it runs over New Year.
        var end = new DateOnly(1990 + years, 1, 1).AddDays(month == 12 ? 5 : 0);
        for (var date = new DateOnly(1990, 1, 1); date < end; date = date.AddDays(1))
        {
            yield return new Day(gauge, date, depths.GetValueOrDefault(date));
        }
    }

    private static string Text(IEnumerable<Day> days) => string.Join('\n', days
        .Select(day => FormattableString.Invariant(
            $"{day.Gauge},20.5,{(day.Gauge == "B" ? -103.3 : -103)},{day.Date:O},{day.Depth}"))
        .Prepend(Heading));

    private double RatioOf(string records, string options = "")
    {
        Ask($"fit{options} --overwrite --out", folder["stations.csv"], records).Succeeds();
        return Assert.Single(Csv(folder["stations.csv"]))["ten_day_ratio"];
    }

    private sealed record Day(string Gauge, DateOnly Date, double Depth);
}
