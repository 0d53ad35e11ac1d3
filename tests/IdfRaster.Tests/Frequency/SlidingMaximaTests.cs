using IdfRaster.Frequency;
using IdfRaster.Frequency.Screening;

namespace IdfRaster.Tests.Frequency;

public sealed class SlidingMaximaTests
{
    private static readonly FitSettings Settings = new() { Rule = FitRule.Parse("gumbel", null), BootstrapSamples = 0 };
    private static readonly Message Subject = Message.Verbatim("a.csv");

    [Theory]
    [InlineData(1, 1.143)]
    [InlineData(2, 1.067)]
    [InlineData(6, 1.021)]
    [InlineData(24, 1.005)]
    public void The_factor_is_weisss(int steps, double factor) => Assert.Equal(factor, SlidingMaximum.FactorFor(steps), 3);

    [Fact]
    public void Maxima_equal_a_brute_force_sum_whatever_the_gaps_order_and_files()
    {
        var random = new Random(15);
        for (int trial = 0; trial < 30; trial++)
        {
            int step = random.GetItems<int>([5, 10, 15, 30, 60], 1)[0];
            var rain = new Dictionary<int, double>();
            int stepsPerWetOne = trial % 2 == 0 ? 4 : 90;
            for (int index = 1; index <= 900; index++)
            {
                index += random.Next(150) == 0 ? random.Next(1, 30) : 0;
                rain[At(2020, 6, 1) + (index * step)] = random.Next(stepsPerWetOne) == 0 ? random.Next(1, 120) / 10.0 : 0;
            }

            // Two files that overlap, each shuffled.
            var record = new GaugeRecord("a", "a.csv");
            foreach (var file in new[] { rain.Skip(400).ToArray(), rain.Take(450).ToArray() })
            {
                random.Shuffle(file);
                Read(record, file.Select(reading => (reading.Key, reading.Value)));
            }

            LoggedMaxima.Take(record, Settings);
            foreach (int minutes in new[] { 5, 10, 15, 20, 30, 60, 120, 180, 240, 360, 720, 1440 })
            {
                double? expected = minutes % step != 0 ? null : rain.Keys.Max(end => Sum(rain, end, minutes));
                Assert.Equal(expected, record.Sliding.Find(maximum => maximum.Duration.Minutes == minutes)?.Recorded);
            }
        }
    }

    [Fact]
    public void Blanking_readings_never_lowers_a_maximum_below_what_remains_in_its_window()
    {
        var random = new Random(24);
        int bounds = 0;
        for (int trial = 0; trial < 40; trial++)
        {
            int step = random.GetItems<int>([10, 15, 30, 60], 1)[0];
            var rain = Enumerable.Range(1, 400).ToDictionary(
                index => At(2020, 6, 1) + (index * step), _ => random.Next(4) == 0 ? random.Next(1, 120) / 10.0 : 0);

            // A lost reading is an empty cell, or no row at all.
            var left = rain.Where(_ => random.Next(15) > 0).ToDictionary();
            bool keepsRows = trial % 2 == 0;
            var blanked = Screened(rain.Keys.Where(stamp => keepsRows || left.ContainsKey(stamp))
                .Select(stamp => (stamp, left.GetValueOrDefault(stamp, double.NaN))));
            foreach (var whole in Screened(rain.Select(reading => (reading.Key, reading.Value))).Sliding)
            {
                int minutes = (int)whole.Duration.Minutes;
                var maximum = blanked.Sliding.Single(other => other.Duration == whole.Duration);
                int end = rain.Keys.Single(stamp => Stamps.Text(stamp) == whole.End);
                Assert.InRange(maximum.Recorded, Sum(left, end, minutes), whole.Recorded);

                bool isOfWholeWindow = left.Keys.Any(last => Sum(left, last, minutes) == maximum.Recorded
                    && Enumerable.Range(0, minutes / step).All(back => left.ContainsKey(last - (back * step))));
                Assert.Equal(!isOfWholeWindow, maximum.IsLowerBound);
                bounds += maximum.IsLowerBound ? 1 : 0;
            }
        }

        Assert.True(bounds > 50, $"Only {bounds} maxima had a gap.");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_counter_gives_the_difference_of_a_windows_ends_whatever_it_skipped(bool keepsRows)
    {
        // It rises 10 mm an hour from 10:00 to 22:00, and misses the reports from 13:00 to 18:00.
        int start = At(2020, 6, 3) + 600;
        double Total(int stamp) => stamp - start is >= 180 and <= 480 ? double.NaN : 5 + (Math.Clamp(stamp - start, 0, 720) / 6);
        var record = Screened(Enumerable.Range(0, 120).Select(hour => At(2020, 6, 1) + (60 * hour))
            .Select(stamp => (stamp, Total: Total(stamp))).Where(reading => keepsRows || !double.IsNaN(reading.Total)));

        Assert.Equal([10, 20, 30, 30, 30, 120, 120], record.Sliding.Select(maximum => maximum.Recorded));
        Assert.All(record.Sliding, maximum => Assert.Equal(60, maximum.StepMinutes));
        Assert.False(record.Sliding.Single(maximum => maximum.Duration.Minutes == 720).IsLowerBound);
        Assert.Contains(record.Findings, finding => finding.Reason == Reason.Gaps);
    }

    [Fact]
    public void A_gap_over_a_daily_reset_loses_only_the_rain_before_the_reset()
    {
        // Each noon has 4 mm. One night has 10 mm an hour from 20:00 to 04:00, and no reports from 23:00 to 02:00.
        int midnight = At(2020, 6, 6);
        var counted = new List<(int, double)>();
        double total = 0;
        for (int stamp = At(2020, 6, 1); stamp < At(2020, 6, 12); stamp += 60)
        {
            total = (stamp % 1440 == 60 ? 0 : total) + (stamp % 1440 == 720 ? 4 : stamp - midnight is > -240 and <= 240 ? 10 : 0);
            counted.Add((stamp, stamp - midnight is >= -60 and <= 120 ? double.NaN : total));
        }

        // 20 mm up to 22:00, 40 mm since midnight, and one noon.
        var day = Screened(counted).Sliding.Single(IsDay);
        Assert.Equal((64, true), (day.Recorded, day.IsLowerBound));
    }

    [Fact]
    public void A_counter_gives_the_rain_that_it_added_up()
    {
        var random = new Random(7);
        foreach (bool resetsDaily in new[] { false, true })
        {
            var rain = Hours(2020, 2020, _ => random.Next(12) == 0 ? random.Next(1, 90) / 10.0 : 0).Take(3000).ToList();
            var counted = new List<(int, double)>();
            double total = 0;
            foreach (var (stamp, depth) in rain)
            {
                total = Math.Round((resetsDaily && stamp % 1440 == 480 ? 0 : total) + depth, 1);
                counted.Add((stamp, total));
            }

            var record = Read(new GaugeRecord("a", "a.csv"), counted);
            Assert.Contains(record.Findings, finding => finding.Reason == Reason.Counter);
            var read = record.Logged.InOrder(out _);
            var known = rain.ToDictionary();
            Assert.InRange(read.Count, 2990, 2999);
            Assert.InRange(read.Count(step => step.Depth != known[step.End]), 0, resetsDaily ? 1 : 0);
        }
    }

    [Fact]
    public void A_counter_that_drops_out_and_comes_back_gives_no_rain()
    {
        double[] values = [40, 40, 41, 45, 45, 45, 0, 0, 45, 45, 47, 47, 47, 47, 47];
        var record = Read(new GaugeRecord("a", "a.csv"), values.Select((value, hour) => (At(2020, 6, 1) + (60 * hour), value)));
        Assert.Equal(7, record.Logged.InOrder(out _).Sum(step => step.Depth));
    }

    [Fact]
    public void A_storm_at_new_year_counts_whole_and_once()
    {
        int midnight = At(2021, 1, 1);
        var record = Screened(Hours(2020, 2021, stamp => stamp == midnight ? 30 : stamp == midnight + 60 ? 10 : 0));
        Assert.Equal([40, 10], record.Sliding.Where(IsDay).Select(maximum => maximum.Recorded));
    }

    [Fact]
    public void A_lost_wet_month_sinks_a_year_that_lost_dry_months_do_not()
    {
        var record = Screened(Hours(2018, 2021, Summer).Where(reading => Stamps.DayOf(reading.Stamp - 1)
            is not ({ Year: 2019, Month: 8 } or { Year: 2020, Month: 2 or 3 or 4 })));
        Assert.Equal([(2019, Reason.IncompleteYear)], LeftOut(record));
        Assert.Equal(2, record.Findings.Count(finding => finding.Reason == Reason.Gaps));
    }

    [Fact]
    public void Scattered_gaps_sink_the_long_durations_alone()
    {
        var record = Screened(Hours(2020, 2020, Summer).Where((_, index) => index % 50 != 7));
        Assert.Null(record.Sliding.Single(maximum => maximum.Duration == Duration.Hour).LeftOut);
        Assert.Equal(Reason.IncompleteYear, record.Sliding.Single(IsDay).LeftOut);
    }

    [Fact]
    public void Stuck_and_impossible_values_and_a_blocked_year_are_left_out()
    {
        double Faulty(int stamp) => Stamps.DayOf(stamp) switch
        {
            { Year: 2018, Month: 3, Day: 3 } => 7.5,
            { Year: 2019, Month: 3, Day: 3 } when stamp % 1440 == 600 => 320,
            { Year: 2019, Month: 3, Day: 4 } when stamp % 1440 == 600 => -99,
            { Year: 2020 } => Summer(stamp) / 10,
            _ => Summer(stamp),
        };

        var record = Screened(Hours(2018, 2021, Faulty));
        Assert.Equal(
            [(2018, Reason.StuckValue), (2019, Reason.ImpossibleValue), (2020, Reason.DryYear)],
            LeftOut(record).OrderBy(finding => finding.Year));
        Assert.All(record.Sliding.Where(IsDay), maximum => Assert.InRange(maximum.Recorded, 1, 30));
    }

    [Fact]
    public void Each_step_gives_its_own_durations_and_factor()
    {
        var tenMinutes = Enumerable.Range(1, 365 * 144).Select(index => At(2021, 1, 1) + (10 * index));
        var record = Screened(Hours(2020, 2020, Summer).Concat(tenMinutes.Select(stamp => (stamp, Summer(stamp)))));
        Assert.Equal(
            [(2020, 60), (2021, 10)],
            record.Sliding.Where(maximum => maximum.Duration == Duration.Hour).Select(hour => (hour.Year, hour.StepMinutes)));
        Assert.Equal(2021, record.Sliding.Single(maximum => maximum.Duration.Minutes == 10).Year);
        Assert.Equal(Reason.ChangedStep, Assert.Single(record.Findings).Reason);
    }

    [Fact]
    public void Only_the_years_read_once_a_day_take_the_daily_factor()
    {
        var record = Read(new GaugeRecord("a", "a.csv"), Hours(2020, 2020, stamp => stamp == At(2020, 7, 1) ? 47.75 : 0));
        record.Maxima.AddRange([new YearOfRain(2019, 100), new YearOfRain(2020, 45)]);
        var settings = Settings with { DailyFactor = 1.13 };
        var gauge = ScreenedGauge.Of(record, settings);

        // 47.75 x 24 / 23.875 = 48.
        Assert.Equal([113, 48], gauge.Daily.Values.Select(depth => depth * gauge.FactorToApply));
    }

    private static bool IsDay(SlidingMaximum maximum) => maximum.Duration == Duration.Day;

    private static double Sum(Dictionary<int, double> rain, int end, int minutes) =>
        Math.Round(Enumerable.Range(0, minutes / 5).Sum(back => rain.GetValueOrDefault(end - (5 * back))), 6);

    private static int At(int year, int month, int day) => Stamps.Of(new DateOnly(year, month, day));

    /// <summary>Two wet hours on each afternoon from June to September.</summary>
    private static double Summer(int stamp) => Stamps.DayOf(stamp) is { Month: >= 6 and <= 9 } day && stamp % 1440 is 1020 or 1080
        ? (1 + (day.DayNumber % 11)) * (stamp % 1440 == 1020 ? 1 : 0.5)
        : 0;

    private static IEnumerable<(int Stamp, double Depth)> Hours(int firstYear, int lastYear, Func<int, double> rain) =>
        Enumerable.Range(1, (At(lastYear + 1, 1, 1) - At(firstYear, 1, 1)) / 60)
            .Select(hour => At(firstYear, 1, 1) + (60 * hour)).Select(stamp => (stamp, rain(stamp)));

    private static GaugeRecord Read(GaugeRecord record, IEnumerable<(int Stamp, double Depth)> rain)
    {
        var readings = new LoggerReadings(record);
        foreach (var (stamp, depth) in rain)
        {
            readings.Add(stamp, double.IsNaN(depth) ? null : depth);
        }

        readings.Finish(LoggerReadings.Kind.Depth, null, Subject);
        return record;
    }

    private static GaugeRecord Screened(IEnumerable<(int Stamp, double Depth)> rain) =>
        ScreenedGauge.Of(Read(new GaugeRecord("a", "a.csv"), rain), Settings).Record;

    private static List<(int? Year, Reason Reason)> LeftOut(GaugeRecord record) =>
        [.. record.Findings.Where(finding => finding.Reason.LeftOut).Select(finding => (finding.Year, finding.Reason))];
}
