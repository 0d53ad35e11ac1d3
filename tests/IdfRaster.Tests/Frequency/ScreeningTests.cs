using IdfRaster.Frequency;
using IdfRaster.Frequency.Regional;
using IdfRaster.Frequency.Screening;

namespace IdfRaster.Tests.Frequency;

public sealed class ScreeningTests
{
    private static readonly FitSettings Settings =
        new() { Pooling = Pooling.None, Rule = FitRule.Parse("gumbel", null), DailyFactor = 1, BootstrapSamples = 0 };

    [Fact]
    public void A_lost_august_sinks_a_year_that_a_lost_dry_season_does_not()
    {
        var record = Monsoon(day => (day.Year, day.Month) is (1995, 8) or (1996, <= 5) ? null : Rain(day));
        var gauge = ScreenedGauge.Of(record, Settings);
        Assert.Equal([(Reason.IncompleteYear, 1995)], Found(record));
        Assert.Equal(46, gauge.Daily[1996]);
    }

    [Fact]
    public void An_incomplete_year_with_a_great_storm_is_kept()
    {
        var record = Monsoon(day => day.Year != 1995 || day.Month < 8 ? Rain(day) : day.DayOfYear == 213 ? 300 : null);
        Assert.Equal(300, ScreenedGauge.Of(record, Settings).Daily[1995]);
        Assert.Equal([(Reason.IncompleteKept, 1995)], Found(record));
    }

    [Fact]
    public void Dry_copied_and_impossible_values_are_left_out()
    {
        var record = Monsoon(day => (day.Year, day.DayOfYear) switch
        {
            (1991, _) => 0,
            (1994, _) => Rain(day.AddYears(-1)),
            (1997, 3) => 999.9,
            (1998, 3) => -99,
            _ => Rain(day),
        });
        var gauge = ScreenedGauge.Of(record, Settings);
        Assert.Equal(
            [(Reason.ZeroYear, 1991), (Reason.CopiedYear, 1994), (Reason.ImpossibleValue, 1997), (Reason.ImpossibleValue, 1998)],
            Found(record));
        Assert.Equal((18, 47), (gauge.Daily.Count, gauge.Daily[1997]));
    }

    [Fact]
    public void A_year_may_start_in_any_month()
    {
        var gauge = ScreenedGauge.Of(
            Monsoon(day => day == new DateOnly(1996, 2, 1) ? 200 : Rain(day)), Settings with { YearStart = 5 });
        Assert.Equal((200, 46), (gauge.Daily[1995], gauge.Daily[1996]));
    }

    [Fact]
    public void A_hurricane_is_flagged_and_kept()
    {
        var record = Annual("a");
        record.Maxima.Add(new YearOfRain(2020, 400));
        Assert.Equal(400, Fit(Settings, record).Single().Sample.Values[^1]);
        Assert.Equal([(Reason.HighOutlier, 2020)], Found(record));
    }

    /// <summary>Bulletin 17B, appendix 4.</summary>
    [Theory]
    [InlineData(10, 2.036)]
    [InlineData(50, 2.768)]
    [InlineData(100, 3.017)]
    public void The_outlier_limit_is_that_of_the_table(int years, double limit) =>
        Assert.Equal(limit, SuspectValues.GrubbsBeck(years), 0.005);

    [Fact]
    public void Short_and_constant_records_are_left_out()
    {
        GaugeRecord[] records = [Annual("short", 14), Annual("enough", 15, _ => 0), Annual("flat", 20, year => 90 - year)];
        records[0].Position = new Position(10, 10);
        Assert.Equal("enough", Fit(Settings, records).Single().Gauge.Record.Key);
        Assert.Contains(records[0].Findings, finding => finding.Reason == Reason.ShortRecord);
        Assert.Equal([(Reason.ConstantRecord, null)], Found(records[2]));
    }

    [Fact]
    public void A_copy_goes_at_the_same_place_and_is_named_at_another()
    {
        GaugeRecord[] records = [Annual("twin", 16), Annual("first"), Annual("far", 16)];
        records[2].Position = new Position(25, -100);
        Assert.Equal(["first", "far"], Fit(Settings, records).Select(gauge => gauge.Gauge.Record.Key));
        Assert.Equal([(Reason.DuplicateGauge, null)], Found(records[0]));
        Assert.Equal([(Reason.SharedValues, null)], Found(records[2]));
    }

    [Fact]
    public void Two_editions_of_a_record_fill_each_others_gaps()
    {
        var merged = GaugeMerger.Merge(
            [Monsoon(day => day.Year > 2000 ? null : Rain(day), "01001"), Monsoon(day => day.Year < 1995 ? null : Rain(day))]);
        Assert.Equal(
            Enumerable.Range(40, 20).Select(depth => (double)depth), ScreenedGauge.Of(merged.Single(), Settings).Daily.Values);
    }

    [Fact]
    public void Namesakes_with_other_places_or_other_rain_stay_apart()
    {
        GaugeRecord[] records = [Annual("1"), Annual("1"), Annual("1", 20, _ => 7)];
        records[1].Position = new Position(25, -100);
        Assert.Equal(["1", "1 (2)", "1 (3)"], GaugeMerger.Merge(records).Select(record => record.Key));
    }

    [Theory]
    [InlineData(20, 1, "T5", 0.5)]
    [InlineData(20, 1.25, "T5", 0.4)]
    [InlineData(4, 1.25, "means", 0.4)]
    public void R_is_the_hour_over_the_true_24_hours(int years, double factor, string basis, double expected)
    {
        var record = Annual("a");
        record.HourlyMaxima.AddRange(record.Maxima.TakeLast(years).Select(year => year with { Depth = year.Depth / 2 }));
        var ratio = Fit(Settings with { DailyFactor = factor }, record).Single().R!;
        Assert.Equal(expected, ratio.Value, 1e-9);
        Assert.Equal((basis, years), (ratio.Basis, ratio.Years));
    }

    [Fact]
    public void A_year_with_more_rain_in_an_hour_than_in_a_day_is_dropped()
    {
        var record = Annual("a");
        record.HourlyMaxima.Add(new YearOfRain(1990, 41));
        var gauge = ScreenedGauge.Of(record, Settings);
        Assert.Equal((19, 0), (gauge.Daily.Count, gauge.Hourly.Count));
        Assert.Equal([(Reason.HourAboveDay, 1990)], Found(record));
    }

    private static List<GaugeFit> Fit(FitSettings settings, params GaugeRecord[] records) =>
        new NetworkFit(settings).Run(records, new Workers(1, null, default));

    private static IEnumerable<(Reason, int?)> Found(GaugeRecord record) =>
        record.Findings.OrderBy(finding => finding.Year).Select(finding => (finding.Reason, finding.Year));

    /// <summary>Rain from June to September. The maximum, on 15 July, is 40 mm in 1990 and 1 mm more each year.</summary>
    private static double Rain(DateOnly day) => (day.Month, day.Day) switch
    {
        (7, 15) => day.Year - 1950,
        ( >= 6 and <= 9, _) => 5,
        _ => 0,
    };

    private static GaugeRecord Monsoon(Func<DateOnly, double?> rain, string key = "1001")
    {
        var readings = new DailyReadings(new GaugeRecord(key, "test"));
        for (var day = new DateOnly(1990, 1, 1); day.Year < 2010; day = day.AddDays(1))
        {
            if (rain(day) is { } depth)
            {
                readings.Add(day, depth);
            }
        }

        return readings.Finish();
    }

    private static GaugeRecord Annual(string key, int years = 20, Func<int, double>? extra = null)
    {
        var record = new GaugeRecord(key, "test") { Position = new Position(20, -103) };
        record.Maxima.AddRange(
            Enumerable.Range(0, years).Select(year => new YearOfRain(1990 + year, 40 + year + (extra?.Invoke(year) ?? 0))));
        return record;
    }
}
