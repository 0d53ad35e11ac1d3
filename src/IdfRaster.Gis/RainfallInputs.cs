using IdfRaster.Methods;

namespace IdfRaster.Gis;

/// <summary>
/// Where rainfall comes from, and what to work out from it. Each property is the command-line option of the same name,
/// and takes the same text. What is left unset comes from the region, or else has the option's default.
/// </summary>
public sealed record RainfallInputs
{
    /// <summary>A bundled region's name (<c>mexico</c>), a folder that holds a region.toml, or such a file.</summary>
    public string? Region { get => Choices.Get(Setting.Region); init => Choices = Choices.Set(Setting.Region, value); }

    /// <summary>
    /// R: a number, the path of polygons or a raster, a bundled region's name for its zones, or <c>gauges</c> for the region's
    /// recording gauges. If it is not given in any way, it is chosen from those last two.
    /// </summary>
    public string? R { get => Choices.Get(Setting.R); init => Choices = Choices.Set(Setting.R, value); }

    /// <summary>The polygons' field that holds R.</summary>
    public string? RField { get => Choices.Get(Setting.RField); init => Choices = Choices.Set(Setting.RField, value); }

    /// <summary>Which R to take from a range. By default the rain chooses in Mexico, and elsewhere it is the middle.</summary>
    public ZoneBound? RBound { get => Choices.Get(Setting.RBound); init => Choices = Choices.Set(Setting.RBound, value); }

    /// <summary>
    /// How far zones' values are smoothed across their borders: a Gaussian's standard deviation, by default <c>10km</c>, or
    /// <c>0</c> for not at all.
    /// </summary>
    public string? RBlend { get => Choices.Get(Setting.RBlend); init => Choices = Choices.Set(Setting.RBlend, value); }

    /// <summary>
    /// Estimates R from the 10-year 24-hour depth, in place of <see cref="R"/>. That holds where warm-season storms bring the
    /// heaviest rain.
    /// </summary>
    public bool RFromRain { get => Choices.Get(Setting.RFromRain); init => Choices = Choices.Set(Setting.RFromRain, value); }

    /// <summary>Elevation in metres, in place of <see cref="R"/>: a number or the path of a raster.</summary>
    public string? RFromElevation
    {
        get => Choices.Get(Setting.RFromElevation);
        init => Choices = Choices.Set(Setting.RFromElevation, value);
    }

    /// <summary>
    /// 24-hour depths: a number or a path for each return period. Any that are given replace all of the region's.
    /// </summary>
    public IReadOnlyDictionary<ReturnPeriod, string> P24
    {
        get => Choices.Get(Setting.P24);
        init => Choices = Choices.Set(Setting.P24, value);
    }

    /// <summary>The path of a table of the gauges that <see cref="P24"/> rests on, for warnings far from them.</summary>
    public string? Gauges { get => Choices.Get(Setting.Gauges); init => Choices = Choices.Set(Setting.Gauges, value); }

    /// <summary>1-hour depths, in place of <see cref="R"/>.</summary>
    public IReadOnlyDictionary<ReturnPeriod, string> P1
    {
        get => Choices.Get(Setting.P1);
        init => Choices = Choices.Set(Setting.P1, value);
    }

    /// <summary>
    /// The ratio of 10-day to 24-hour rain, which longer durations than a day need: a number or a raster's path.
    /// </summary>
    public string? TenDayRatio
    {
        get => Choices.Get(Setting.TenDayRatio);
        init => Choices = Choices.Set(Setting.TenDayRatio, value);
    }

    /// <summary>The field that holds the depths, where <see cref="P24"/> or <see cref="P1"/> names isohyets.</summary>
    public string? IsohyetField
    {
        get => Choices.Get(Setting.IsohyetField);
        init => Choices = Choices.Set(Setting.IsohyetField, value);
    }

    /// <summary>The unit of the depths given: mm, cm, in, in/1000, m or mm/10.</summary>
    public string? Units { get => Choices.Get(Setting.Units); init => Choices = Choices.Set(Setting.Units, value); }

    /// <summary>Turns depths read once a day into 24-hour depths.</summary>
    public double? DailyFactor
    {
        get => Choices.Get(Setting.DailyFactor);
        init => Choices = Choices.Set(Setting.DailyFactor, value);
    }

    /// <summary>Multiplies every depth.</summary>
    public double? ClimateFactor
    {
        get => Choices.Get(Setting.ClimateFactor);
        init => Choices = Choices.Set(Setting.ClimateFactor, value);
    }

    /// <summary>Warming in °C, in place of <see cref="ClimateFactor"/>. Each degree multiplies the depths by 1.07.</summary>
    public double? Warming { get => Choices.Get(Setting.Warming); init => Choices = Choices.Set(Setting.Warming, value); }

    /// <summary>The CRS of files that state none.</summary>
    public string? AssumeCrs { get => Choices.Get(Setting.AssumeCrs); init => Choices = Choices.Set(Setting.AssumeCrs, value); }

    /// <summary>The method's name, such as <c>chen</c>.</summary>
    public string? Method { get => Choices.Get(Setting.Method); init => Choices = Choices.Set(Setting.Method, value); }

    /// <summary>The name of a set of Chen's coefficients, or the path of a table of them.</summary>
    public string? Coefficients
    {
        get => Choices.Get(Setting.Coefficients);
        init => Choices = Choices.Set(Setting.Coefficients, value);
    }

    /// <summary>What return periods refer to in Chen's formula.</summary>
    public Series? Series { get => Choices.Get(Setting.Series); init => Choices = Choices.Set(Setting.Series, value); }

    /// <summary>Allows durations and return periods outside the method's range.</summary>
    public bool Extrapolate
    {
        get => Choices.Get(Setting.Extrapolate);
        init => Choices = Choices.Set(Setting.Extrapolate, value);
    }

    /// <summary>The durations to map.</summary>
    public IReadOnlyList<Duration>? Durations
    {
        get => Choices.Get(Setting.Durations);
        init => Choices = Choices.Set(Setting.Durations, value);
    }

    /// <summary>The return periods to map.</summary>
    public IReadOnlyList<ReturnPeriod>? ReturnPeriods
    {
        get => Choices.Get(Setting.ReturnPeriods);
        init => Choices = Choices.Set(Setting.ReturnPeriods, value);
    }

    /// <summary>Every setting that they may hold.</summary>
    internal static Setting[] Settings => field ??=
        [.. RainSettings.All, Setting.Durations, Setting.ReturnPeriods, .. ErrorSettings.All, .. StoredRainSettings.All];

    internal Choices Choices { get; init; } = Choices.None;

    /// <summary>The inputs' standard errors, for bounds.</summary>
    internal StatedErrors Errors => new()
    {
        Daily = Choices.Get(Setting.P24Error),
        Sampling = Choices.Get(Setting.P24SamplingError),
        Nugget = Choices.Get(Setting.P24Nugget),
        R = Choices.Get(Setting.RError),
        Correlation = Choices.Get(Setting.RErrorCorrelation),
    };

    /// <summary>Whether they give R in any of its ways.</summary>
    internal bool GivesR => Choices.GivesR;

    internal static RainfallInputs Of(Choices choices) => new() { Choices = choices.Only(Settings) };

    internal RainfallInputs Without(params IEnumerable<Setting> settings) => this with { Choices = Choices.Without(settings) };

    /// <summary>These settings, with a region's wherever they are silent.</summary>
    internal RainfallInputs Over(RainfallInputs region)
    {
        var merged = Of(Choices.Without(Setting.Region).Over(region.Choices));
        bool mixesDepths = merged.P1.Count > 0 && GivesR != (P24.Count > 0);
        if (mixesDepths && Units is null && region.Units is not (null or "mm"))
        {
            throw new InputException(InputMessages.MixedUnits(region.Units));
        }

        return merged with { Region = Region };
    }
}
