using System.Globalization;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Fit;

public sealed class LoggerTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_hourly_record_gives_r_and_takes_no_daily_factor()
    {
        var run = Ask("fit --min-years 5 --daily-factor 1.13 --out", folder["e.csv"], Record()).Succeeds();
        Assert.Contains("1.143 for 1 hour and 1.005 for 24", run.Error, StringComparison.Ordinal);
        var station = Assert.Single(Rows(folder["e.csv"]));

        // The mean storm has 35 mm in its first hour, and 70 mm in all.
        Assert.Equal(70 * 24 / 23.875, Number(station["mean_mm"]), 2);
        Assert.Equal(8.0 / 7 / 2 / (24 / 23.875), Number(station["r"]), 3);
        Assert.Equal("1.00524", station["daily_factor"]);
    }

    [Fact]
    public void Its_tables_cannot_take_the_daily_factor_later()
    {
        Ask("fit --min-years 5 --out", folder["e.csv"], "--maxima", folder["m.csv"], Record()).Succeeds();
        Ask("fit --min-years 5 --daily-factor 1.13", folder["m.csv"]).IsRefused("already hold a daily factor");
        Ask("grid --daily-factor 1.13 --out", folder["g"], folder["e.csv"]).IsRefused("would count it twice");
    }

    [Fact]
    public void A_record_too_short_to_fit_still_gives_its_maxima()
    {
        string record = Record(years: 1);
        Ask("fit", record).IsRefused("15 usable years", "--sliding-maxima");
        Ask("fit --sliding-maxima", folder["s.csv"], record).Succeeds();
        var row = Rows(folder["s.csv"]).Single(row => (row["year"], row["duration_min"]) == ("2016", "120"));
        Assert.Equal(
            ["37.5", "1.06667", "40", "2016-07-01 18:00", "used"],
            [row["recorded_mm"], row["interval_factor"], row["depth_mm"], row["end"], row["status"]]);
    }

    [Fact]
    public void The_sliding_maxima_stand_for_the_record()
    {
        string record = Record();
        Ask("fit --sliding-maxima", folder["s.csv"], record).Succeeds();
        foreach (string command in new[] { "fit --min-years 5", "calibrate --min-years 5", "compare --min-years 5 --observed" })
        {
            Assert.Equal(Ask(command, record).Succeeds().Output, Ask(command, folder["s.csv"]).Succeeds().Output);
        }
    }

    [Fact]
    public void A_stored_table_of_sliding_maxima_still_opens()
    {
        string stored = Repository.File("tests/IdfRaster.Cli.Tests/Samples/fit-sliding-maxima.csv");
        Ask("fit --daily-factor 1.13 --out", folder["e.csv"], stored).Succeeds();

        // (24 + 40 + 32) / (48 + 96 + 48).
        var station = Assert.Single(Rows(folder["e.csv"]));
        Assert.Equal(["0.5", "3", "64", "20.5"], [station["r"], station["years"], station["mean_mm"], station["lat"]]);
    }

    [Fact]
    public void Compare_fits_gumbel_to_a_folder_of_records()
    {
        string records = Path.GetDirectoryName(Record())!;
        Ask("compare --observed", records).IsRefused("10 usable years", "--min-years");
        Ask("compare --min-years 5 --details", folder["d.csv"], "--observed", records).Succeeds();
        var row = Rows(folder["d.csv"]).Single(row => (row["duration_min"], row["return_period_yr"]) == ("60", "10"));

        // The hours have a mean of 35 mm and a deviation of 7.906 mm, and K is 1.3046 at 10 years.
        Assert.Equal(8.0 / 7 * (35 + (1.3046 * 7.906)), Number(row["observed_mm"]), 0.02);
    }

    [Fact]
    public void Compare_takes_annual_maxima()
    {
        string maxima = folder.Write("m.csv", "año,1 h,2 h,24 h\n2001,20,30,50\n2002,30,40,70\n2003,40,50,90");
        Ask("compare --min-years 3 --details", folder["d.csv"], "--observed", maxima).Succeeds();
        var row = Rows(folder["d.csv"]).Single(row => (row["duration_min"], row["return_period_yr"]) == ("120", "10"));
        Assert.Equal(40 + (1.3046 * 10), Number(row["observed_mm"]), 0.02);
    }

    [OutsideTheory]
    [InlineData("aguascalientes.csv", "AGSC")]
    [InlineData("morelia.csv", "MORE")]
    [InlineData("temixco-10min.csv", "TMIX_ESOLMET_10min")]
    public void Unams_gauges_give_the_maxima_of_a_separate_extraction(string file, string site)
    {
        Ask("fit --sliding-maxima", folder["s.csv"], Repository.Outside($"mexico-hourly/{file}")).Succeeds();

        // That extraction stops at a day.
        var ours = Rows(folder["s.csv"]).FindAll(row => Number(row["duration_min"]) <= 1440);
        var expected = Rows(Repository.Outside("mexico-hourly/expected-maxima.csv")).FindAll(row => row["site"] == site);
        Assert.Equal(
            expected.Select(row => (row["year"], row["duration_min"], Number(row["depth_mm"]))),
            ours.Select(row => (row["year"], row["duration_min"], Math.Round(Number(row["recorded_mm"]), 1))));
        Assert.DoesNotContain(ours.Zip(expected), pair => pair.First["status"] == "used" && pair.Second["usable"] == "0");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static List<Dictionary<string, string>> Rows(string path)
    {
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    /// <summary>Each year has one storm whose first hour has half of its rain: 25, 30, 35, 40 and 45 mm.</summary>
    private string Record(int years = 5)
    {
        var lines = new List<string> { "Estación: E1\nLatitud: 20.5\nLongitud: -103.3\nfecha,lluvia" };
        for (var time = new DateTime(2016, 1, 1); time.Year < 2016 + years; time = time.AddHours(1))
        {
            double share = (time.Month, time.Day, time.Hour) switch
            {
                (7, 1, 17) => 1,
                (7, 1, 18) => 0.5,
                (7, 1, 19 or 23) => 0.25,
                _ => 0,
            };
            lines.Add(string.Create(CultureInfo.InvariantCulture, $"{time:s},{share * (25 + (5 * (time.Year - 2016)))}"));
        }

        Directory.CreateDirectory(folder["records"]);
        return folder.Write("records/e1.csv", string.Join('\n', lines));
    }
}
