using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using MathNet.Numerics.Statistics;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// Rain rises with the duration, and its intensity falls. That shows which of them a table of maxima holds, and where it errs.
/// </summary>
internal sealed class DurationChecks(Table table, RainTableLayout layout, List<TableGauge> gauges)
{
    private readonly List<Duration> durations = [.. gauges.SelectMany(gauge => gauge.Series.Keys).Distinct()];

    /// <summary>Leaves the gauges with depths, or refuses the table.</summary>
    public void Apply(ReadingOptions options)
    {
        RequireUsefulDuration(options);
        if (Quantity() == RainQuantity.Intensity)
        {
            ConvertIntensities();
        }

        CheckRise();
    }

    private void RequireUsefulDuration(ReadingOptions options)
    {
        double[] minutes = [.. durations.Select(duration => duration.Minutes).Order()];
        if (DurationNames.LookLikeHours(minutes) && layout.DurationColumn is { } column
            && table.Header[column].MinutesPerUnit is null && table.Rows.All(row => row.HasNumber(column)))
        {
            throw new InputException(StorageMessages.DurationsLookLikeHours(table.Source, minutes));
        }

        if (durations.Count > 0 && !durations.Exists(options.Suffices))
        {
            throw new InputException(RainTableMessages.NoUsefulDuration(table.Source));
        }
    }

    /// <summary>Each gauge's annual maxima, year by year and by rising duration.</summary>
    private List<(string Gauge, int Year, List<(double Minutes, double Value)> Values)> Years() => durations.Count < 2 ? [] :
    [
        .. from gauge in gauges
           from series in gauge.Series.OrderBy(series => series.Key.Minutes)
           where TableGauge.AreAnnual(series.Value)
           from reading in series.Value
           where reading.Depth > 0 && GaugeRecord.IsPossible(reading.Depth)
           group (series.Key.Minutes, reading.Depth) by (gauge, reading.When.Year) into year
           select (year.Key.gauge.Record.Key, year.Key.Year, year.DistinctBy(value => value.Minutes).ToList()),
    ];

    private RainQuantity Quantity()
    {
        var values = Years().ConvertAll(year => year.Values);
        if (RainQuantities.ShownBy(values) is not null)
        {
            return RainQuantities.Settle(table, [.. layout.Rain.Select(rain => rain.Cells)], values);
        }

        if (!table.Header.IsChosen(Role.Intensity) && !layout.Rain.Any(rain => rain.Cells.IsIntensity))
        {
            return RainQuantity.Depth;
        }

        // With no trend to confirm it, a title is not enough to multiply by 24.
        if (layout.Rain.Select(rain => rain.Cells).FirstOrDefault(cells => !SaysIntensity(cells)) is { } silent)
        {
            throw new InputException(RainTableMessages.HoldsIntensities(table.Source, silent.Heading.Text));
        }

        return RainQuantity.Intensity;
    }

    private bool SaysIntensity(RainCells cells) => cells.Heading.SaysIntensity || table.Header.IsChosen(Role.Intensity);

    private void ConvertIntensities()
    {
        if (layout.DurationColumn is null && layout.Rain.FirstOrDefault(rain => rain.Column.Duration is null) is (_, { } untimed))
        {
            throw new InputException(RainTableMessages.HoldsIntensities(table.Source, untimed.Heading.Text));
        }

        foreach (var (duration, readings) in gauges.SelectMany(gauge => gauge.Series))
        {
            for (int index = 0; index < readings.Count; index++)
            {
                var reading = readings[index];
                if (GaugeRecord.IsPossible(reading.Depth))
                {
                    readings[index] = reading with { Depth = RainQuantity.Intensity.ToDepth(reading.Depth, duration) };
                }
            }
        }

        // Depths under swapped headings fall too, but make no credible day when they are taken for intensities.
        double typical = gauges.SelectMany(gauge => gauge.Series.GetValueOrDefault(Duration.Day, []))
            .Select(reading => reading.Depth).Where(depth => depth > 0).Median();
        if (typical > 0 && !SuspectValues.IsLikelyMaximum(typical) && !layout.Rain.All(rain => SaysIntensity(rain.Cells)))
        {
            throw new InputException(StorageMessages.FallsWithDuration(table.Source));
        }
    }

    /// <summary>Screening deals with an hour above its day. Other falls are named, unless they are the rule.</summary>
    private void CheckRise()
    {
        var steps = (
            from year in Years()
            from step in year.Values.Zip(year.Values.Skip(1))
            where (step.First.Minutes, step.Second.Minutes) != (Duration.Hour.Minutes, Duration.Day.Minutes)
            let isFall = step.First.Value > RecordedMaxima.Margin * step.Second.Value
            select (year.Gauge, year.Year, step.Second.Minutes, Falls: isFall)).ToList();
        var falls = steps.FindAll(step => step.Falls);
        if (falls.Count > steps.Count * 2 / 3.0)
        {
            throw new InputException(StorageMessages.FallsWithDuration(table.Source));
        }

        if (falls is [var (gauge, when, minutes, _), ..])
        {
            var message = RainTableMessages.SomeMaximaFall(table.Source, falls.Count, gauge, when, Duration.FromMinutes(minutes));
            table.Warnings.Add("falls-with-duration", message, falls.Count);
        }
    }
}
