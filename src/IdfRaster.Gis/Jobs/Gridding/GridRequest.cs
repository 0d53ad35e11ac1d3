using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Inputs;

namespace IdfRaster.Gis.Jobs.Gridding;

internal enum GridMethod
{
    Kriging,
    Idw,
}

/// <summary>What to grid, and how.</summary>
internal sealed record GridRequest(Choices Choices) : Request(Choices)
{
    /// <summary>One station table, or any number of isohyet files.</summary>
    public IReadOnlyList<GridSource> Sources { get; } = [.. Choices.Get(Setting.Files).Select(GridSource.Parse)];

    /// <summary>What the station table holds, where an earlier job has just made it.</summary>
    public StationTable? Stations { get; init; }

    /// <summary>What its front end calls the choice of the isohyets' field, for messages to name.</summary>
    public Setting FieldSetting { get; init; } = Setting.Field;

    /// <summary>How the grids came about, for their region to say.</summary>
    public Message? Credit { get; init; }

    public ReturnPeriod? ReturnPeriod { get; init; } = Choices.Get(Setting.ReturnPeriod);

    /// <summary>Told what a station table gives, before the long work.</summary>
    public Action<IReadOnlyList<GaugeQuantity>> TableHas { get; init; } = _ => { };

    public string Folder => Choices.Need(Setting.Out);

    public GridMethod? Method => Get(Setting.GridMethod);

    public double? Power => Get(Setting.Power);

    public string? Covariate => Get(Setting.Covariate);

    public string? Background => Get(Setting.Background);

    public string? Like => Get(Setting.Like);

    /// <summary>The grid, the mask, the threads and whether to overwrite.</summary>
    public MapOptions Map => MapOptions.Of(Choices);

    /// <summary>The daily factor to apply: the one given, or 1.</summary>
    public double Factor() => FieldOpener.Factor(Get(Setting.DailyFactor), Setting.DailyFactor, 1, 2);
}
