using System.Collections.ObjectModel;

namespace IdfRaster.Gis;

/// <summary>
/// Where rainfall comes from, and what to work out from it. Each property is the command-line option of the same name,
/// and takes the same text. What is left unset comes from the region, or else has the option's default.
/// </summary>
public sealed record RainfallInputs
{
    /// <summary>A bundled region's name (<c>mexico</c>), a folder that holds a region.toml, or such a file.</summary>
    public string? Region { get; init; }

    /// <summary>
    /// R: a number, the path of polygons or a raster, a bundled region's name for its zones, or <c>gauges</c> for the region's
    /// recording gauges. If it is not given in any way, it is chosen from those last two.
    /// </summary>
    public string? R { get; init; }

    /// <summary>The polygons' field that holds R.</summary>
    public string? RField { get; init; }

    /// <summary>Which R to take from a range. By default the rain chooses in Mexico, and elsewhere it is the middle.</summary>
    public ZoneBound? RBound { get; init; }

    /// <summary>
    /// How far zones' values are smoothed across their borders: a Gaussian's standard deviation, by default <c>10km</c>, or
    /// <c>0</c> for not at all.
    /// </summary>
    public string? RBlend { get; init; }

    /// <summary>
    /// Estimates R from the 10-year 24-hour depth, in place of <see cref="R"/>. That holds where warm-season storms bring the
    /// heaviest rain.
    /// </summary>
    public bool RFromRain { get; init; }

    /// <summary>Elevation in metres, in place of <see cref="R"/>: a number or the path of a raster.</summary>
    public string? RFromElevation { get; init; }

    /// <summary>
    /// 24-hour depths: a number or a path for each return period. Any that are given replace all of the region's.
    /// </summary>
    public IReadOnlyDictionary<ReturnPeriod, string> P24 { get; init; } = ReadOnlyDictionary<ReturnPeriod, string>.Empty;

    /// <summary>The path of a table of the gauges that <see cref="P24"/> rests on, for warnings far from them.</summary>
    public string? Gauges { get; init; }

    /// <summary>1-hour depths, in place of <see cref="R"/>.</summary>
    public IReadOnlyDictionary<ReturnPeriod, string> P1 { get; init; } = ReadOnlyDictionary<ReturnPeriod, string>.Empty;

    /// <summary>The field that holds the depths, where <see cref="P24"/> or <see cref="P1"/> names isohyets.</summary>
    public string? IsohyetField { get; init; }

    /// <summary>The unit of the depths given: mm, cm, in, in/1000, m or mm/10.</summary>
    public string? Units { get; init; }

    /// <summary>Turns depths read once a day into 24-hour depths.</summary>
    public double? DailyFactor { get; init; }

    /// <summary>Multiplies every depth.</summary>
    public double? ClimateFactor { get; init; }

    /// <summary>The CRS of files that state none.</summary>
    public string? AssumeCrs { get; init; }

    /// <summary>The method's name, such as <c>chen</c>.</summary>
    public string? Method { get; init; }

    /// <summary>The name of a set of Chen's coefficients, or the path of a table of them.</summary>
    public string? Coefficients { get; init; }

    /// <summary>What return periods refer to in Chen's formula.</summary>
    public Series? Series { get; init; }

    /// <summary>Allows durations and return periods outside the method's range.</summary>
    public bool Extrapolate { get; init; }

    /// <summary>The durations to map.</summary>
    public IReadOnlyList<Duration>? Durations { get; init; }

    /// <summary>The return periods to map.</summary>
    public IReadOnlyList<ReturnPeriod>? ReturnPeriods { get; init; }

    /// <summary>The inputs' standard errors, for bounds.</summary>
    internal StatedErrors Errors { get; init; } = StatedErrors.None;

    /// <summary>Those of the region, if it has any.</summary>
    internal Recorders? Recorders { get; init; }

    /// <summary>Whether they give R in any of its ways.</summary>
    internal bool GivesR => R is not null || RFromElevation is not null || RFromRain || P1.Count > 0;

    /// <summary>Those of the settings that opening the inputs may find fault with, and that have a value here.</summary>
    internal IEnumerable<Setting> SettingsWithValues
    {
        get
        {
            (Setting Setting, bool HasValue)[] settings =
            [
                (Setting.R, R is not null),
                (Setting.RField, RField is not null),
                (Setting.RBound, RBound is not null),
                (Setting.RBlend, RBlend is not null),
                (Setting.RFromRain, RFromRain),
                (Setting.RFromElevation, RFromElevation is not null),
                (Setting.P24, P24.Count > 0),
                (Setting.Gauges, Gauges is not null),
                (Setting.P1, P1.Count > 0),
                (Setting.IsohyetField, IsohyetField is not null),
                (Setting.Units, Units is not null),
                (Setting.DailyFactor, DailyFactor is not null),
                (Setting.ClimateFactor, ClimateFactor is not null),
                (Setting.AssumeCrs, AssumeCrs is not null),
                (Setting.Method, Method is not null),
                (Setting.Coefficients, Coefficients is not null),
            ];
            return settings.Where(entry => entry.HasValue).Select(entry => entry.Setting);
        }
    }

    /// <summary>These settings, with a region's wherever they are silent.</summary>
    internal RainfallInputs Over(RainfallInputs region)
    {
        // Settings that describe one of the region's files do not pass to the file that replaces it.
        var r = GivesR ? this : region;
        var daily = P24.Count > 0 ? this : region;
        if (r.P1.Count > 0 && !ReferenceEquals(r, daily) && Units is null && region.Units is not (null or "mm"))
        {
            throw new InputException(InputMessages.MixedUnits(region.Units));
        }

        return WithROf(r) with
        {
            P24 = daily.P24,
            Gauges = Gauges ?? daily.Gauges,
            Recorders = region.Recorders,
            Errors = Errors.Over(region.Errors, keepsDailyDepths: P24.Count == 0, keepsR: !GivesR),
            IsohyetField = IsohyetField ?? daily.IsohyetField,
            Units = Units ?? daily.Units,
            DailyFactor = DailyFactor ?? daily.DailyFactor,
            ClimateFactor = ClimateFactor ?? region.ClimateFactor,
            AssumeCrs = AssumeCrs ?? region.AssumeCrs,
            Method = Method ?? region.Method,
            Coefficients = Coefficients ?? region.Coefficients,
            Series = Series ?? region.Series,
            Extrapolate = Extrapolate || region.Extrapolate,
            Durations = Durations ?? region.Durations,
            ReturnPeriods = ReturnPeriods ?? region.ReturnPeriods,
        };
    }

    /// <summary>These settings with another's R, which is read as that one says wherever these are silent.</summary>
    internal RainfallInputs WithROf(RainfallInputs other)
    {
        // Whoever names the field of R wants its values, which an estimate from the rain would pass over.
        bool keepsBound = RField is null || other.RBound != ZoneBound.Rain;
        return this with
        {
            R = other.R,
            RFromElevation = other.RFromElevation,
            RFromRain = other.RFromRain,
            P1 = other.P1,
            RField = RField ?? other.RField,
            RBound = RBound ?? (keepsBound ? other.RBound : null),
            RBlend = RBlend ?? other.RBlend,
            Errors = Errors with { R = Errors.R ?? other.Errors.R },
        };
    }
}
