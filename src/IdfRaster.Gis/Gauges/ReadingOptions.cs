using IdfRaster.Rain;

namespace IdfRaster.Gis.Gauges;

/// <summary>What a job says about tables of rain. The agencies' own formats need none of it.</summary>
internal sealed record ReadingOptions
{
    /// <summary>The heading of the depths to take as those of a day, whatever it says.</summary>
    public string? Column { get; init; }

    /// <summary>The factor that the user gave for all gauges, so that depths that need none can be warned of.</summary>
    public double DailyFactor { get; init; } = 1;

    /// <summary>The month in which years begin.</summary>
    public int YearStart { get; init; } = 1;

    /// <summary>Otherwise only 1 hour and 1 to 10 days are kept, and the other durations serve to check those.</summary>
    public bool KeepsEveryDuration { get; init; }

    public bool Keeps(Duration duration) => Suffices(duration) || TenDayRatio.Covers(duration);

    /// <summary>Whether a table with only this duration is of any use.</summary>
    public bool Suffices(Duration duration) => KeepsEveryDuration || duration == Duration.Hour || duration == Duration.Day;
}
