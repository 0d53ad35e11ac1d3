using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Text;

namespace IdfRaster.Studies.Charts;

/// <summary>Words that the answers about a place share, in either language.</summary>
internal static class Captions
{
    private static readonly double[] UsualMinutes = [1, 5, 10, 15, 30, 60, 120, 360, 720, 1440, 2880, 7200, 14_400];

    public static string Years(this Language language, ReturnPeriod period) => CommonMessages.Years(period.Years).In(language);

    public static string DurationAxis(this Language language) => ChartMessages.Duration.In(language);

    public static string IntensityAxis(this Language language) => ChartMessages.Intensity.In(language);

    /// <summary>The record of what went into a result, as a plot's small print.</summary>
    public static string Footer(this Language language, Provenance provenance) =>
        Message.Join("\n", provenance.Lines).In(language);

    /// <summary>The name and position, as far as it has them.</summary>
    public static string? PlaceOf(Site site) =>
        (site.Name ?? site.Place) is { } name ? $"{name} ({site.Position})" : site.Position?.ToString();

    /// <summary>Marks for a logarithmic axis of durations: these, or the usual ones where these would crowd it.</summary>
    public static IEnumerable<(double Value, string Label)> DurationTicks(IReadOnlyList<Duration> durations)
    {
        double[] minutes = [.. durations.Select(duration => duration.Minutes)];
        double span = Math.Log(minutes[^1] / minutes[0]);
        bool crowded = minutes.Zip(minutes.Skip(1)).Any(pair => Math.Log(pair.Second / pair.First) < span / 16);
        double[] ticks = crowded ? UsualTicks(minutes[0], minutes[^1]) : minutes;
        return ticks.Select(tick => (tick, NumberText.Format(tick)));
    }

    private static double[] UsualTicks(double first, double last)
    {
        double[] usual = Array.FindAll(UsualMinutes, tick => tick >= first && tick <= last);
        return usual.Length > 1 ? usual : [first, last];
    }
}
