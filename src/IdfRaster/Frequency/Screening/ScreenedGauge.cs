using MathNet.Numerics.Statistics;

namespace IdfRaster.Frequency.Screening;

/// <summary>A gauge's usable annual maxima by year, in mm, without the daily factor.</summary>
internal sealed record ScreenedGauge(GaugeRecord Record, SortedList<int, double> Daily, SortedList<int, double> Hourly)
{
    /// <summary>
    /// A storm can wreck the gauge that measures it, so an incomplete year counts if it beats this share of the rest.
    /// </summary>
    private const double LargeMaximum = 0.9;

    private const int FewestToJudgeBy = 5;

    /// <summary>Screens a record, and adds to its findings.</summary>
    public static ScreenedGauge Of(GaugeRecord record, FitSettings settings)
    {
        YearOfRain[] years = [.. WetSeason.Years(record, settings.YearStart), .. record.Maxima];
        var daily = Usable(record, years, "", settings.MinCoverage);
        var hourly = Usable(record, record.HourlyMaxima, "in 1 hour: ", settings.MinCoverage);
        foreach (int year in hourly.Keys.Where(daily.ContainsKey).ToList())
        {
            if (hourly[year] > daily[year] * settings.DailyFactor)
            {
                record.Note(Reason.HourAboveDay,
                    $"{Finding.Mm(hourly[year])} against {Finding.Mm(daily[year] * settings.DailyFactor)}", year);
                daily.Remove(year);
                hourly.Remove(year);
            }
        }

        return new ScreenedGauge(record, daily, hourly);
    }

    private static SortedList<int, double> Usable(
        GaugeRecord record, IEnumerable<YearOfRain> given, string series, double minCoverage)
    {
        var years = OneEach(record, given, series, minCoverage);
        double[] complete = [.. years.Where(year => year.Coverage >= minCoverage && year.Depth > 0).Select(year => year.Depth)];
        double large = complete.Length < FewestToJudgeBy
            ? double.MaxValue
            : complete.QuantileCustom(LargeMaximum, QuantileDefinition.R7);
        var usable = new SortedList<int, double>();
        foreach (var (year, depth, coverage) in years)
        {
            var reason = coverage < minCoverage ? depth > large ? Reason.IncompleteKept : Reason.IncompleteYear
                : depth == 0 ? Reason.ZeroYear : null;
            if (reason is not null)
            {
                record.Note(reason, $"{series}{Math.Floor(100 * coverage)} % observed, maximum {Finding.Mm(depth)}", year);
            }

            if (reason is not { LeftOut: true })
            {
                usable[year] = depth;
            }
        }

        return usable;
    }

    /// <summary>Of a year's possible values, a complete one before an incomplete one, and then the greater.</summary>
    private static List<YearOfRain> OneEach(GaugeRecord record, IEnumerable<YearOfRain> given, string series, double minCoverage)
    {
        var possible = given.ToLookup(year => GaugeRecord.IsPossible(year.Depth));
        foreach (var year in possible[false])
        {
            record.Note(Reason.ImpossibleValue, series + Finding.Mm(year.Depth), year.Year);
        }

        var years = new List<YearOfRain>();
        foreach (var same in possible[true].GroupBy(year => year.Year).OrderBy(same => same.Key))
        {
            years.Add(same.MaxBy(year => (year.Coverage >= minCoverage, year.Depth)));
            if (same.Count() > 1)
            {
                string depths = string.Join(" and ", same.Select(year => Finding.Mm(year.Depth)));
                record.Note(Reason.Repeated, $"{series}{depths}; {Finding.Mm(years[^1].Depth)} is used", same.Key);
            }
        }

        return years;
    }
}
