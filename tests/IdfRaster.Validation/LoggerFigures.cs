using System.Globalization;
using IdfRaster.Frequency;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Storage;
using IdfRaster.Gis.Tables;
using IdfRaster.Testing;
using IdfRaster.Text;

namespace IdfRaster.Validation;

/// <summary>UNAM's automatic gauges: their sliding maxima against a separate extraction, and a trial of Weiss's factor.</summary>
internal static class LoggerFigures
{
    private static readonly (string File, string Site, string Name)[] Gauges =
    [
        ("aguascalientes.csv", "AGSC", "Aguascalientes"),
        ("morelia.csv", "MORE", "Morelia"),
        ("temixco-10min.csv", "TMIX_ESOLMET_10min", "Temixco"),
    ];

    public static string Folder => Repository.Outside("mexico-hourly");

    public static string Text()
    {
        var expected = File.ReadLines(Path.Combine(Folder, "expected-maxima.csv")).Select(line => line.Split(','))
            .ToLookup(cells => cells[0]);
        var agreement = new PrintedTable(["gauge", "step, min", "maxima", "greatest difference, mm", "years", "used", "R"]);
        var records = new List<(RainSteps Steps, List<SlidingMaximum> Days)>();
        foreach (var (file, site, name) in Gauges)
        {
            var record = Read(file);
            var steps = record.Logged.InOrder(out _);
            var settings = new FitSettings();
            var gauge = ScreenedGauge.Of(record, settings);
            var ours = record.Sliding.ToDictionary(maximum => $"{maximum.Year} {maximum.Duration.Minutes}");
            double difference = expected[site].Max(cells =>
                Math.Abs(ours[$"{cells[4]} {cells[5]}"].Recorded - double.Parse(cells[6], CultureInfo.InvariantCulture)));
            agreement.Add(
                name, steps[0].Minutes, expected[site].Count(), NumberText.Fixed(difference, 2),
                record.Sliding.DistinctBy(maximum => maximum.Year).Count(), gauge.Daily.Count,
                GaugeRatio.Of(gauge, null, settings) is { } r ? NumberText.Fixed(r.Value, 2) : null);
            records.Add((steps, record.Sliding.FindAll(maximum => maximum.IsUsedFor(Duration.Day))));
        }

        var factors = new PrintedTable(["step", "steps in 24 hours", "measured", "Weiss"]);
        foreach (int hours in new[] { 24, 12, 6, 3 })
        {
            double coarse = records.Sum(record => Coarse(record.Steps, record.Days, hours));
            double measured = records.Sum(record => record.Days.Sum(day => day.Depth)) / coarse;
            int count = 24 / hours;
            factors.Add($"{hours} h", count, NumberText.Fixed(measured, 3), NumberText.Fixed(SlidingMaximum.FactorFor(count), 3));
        }

        return Markdown.Table("Sliding maxima without the factor, against a separate extraction:", agreement)
            + Markdown.Table($"The factor, over the {records.Sum(record => record.Days.Count)} years used:", factors)[1..];
    }

    private static GaugeRecord Read(string file)
    {
        var context = JobContext.Quiet();
        var tables = new TableOpener(new TableSettings(), context);
        return GaugeFormats.Read(Path.Combine(Folder, file), new ReadingOptions(), tables, context.Warnings, default).Records[0];
    }

    /// <summary>The sum of those years' 24-hour maxima at a longer step, averaged over the hours it could start at.</summary>
    private static double Coarse(RainSteps steps, List<SlidingMaximum> days, int hours)
    {
        int length = 60 * hours;
        RainSteps Blocks(int shift) => new(
            from step in steps
            group step by (step.Start - shift) / length into block
            where block.Sum(step => step.Minutes) == length
            select new RainStep(block.Last().End, length, block.Sum(step => step.Depth)));

        return Enumerable.Range(0, hours).Average(hour => new SlidingSums(Blocks(60 * hour), 1).Maxima(Duration.Day)
            .Where(maximum => days.Exists(day => day.Year == maximum.Year)).Sum(maximum => maximum.Recorded));
    }
}
