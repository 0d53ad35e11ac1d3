using IdfRaster.Gis.Inputs;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Gridding;

internal enum GridMethod
{
    Kriging,
    Idw,
}

/// <summary>What to grid. Each property is the setting of the same name, and null where it was not given.</summary>
/// <param name="Sources">One station table, or any number of isohyet files.</param>
/// <param name="Folder">Where the grids go.</param>
internal sealed record GridRequest(IReadOnlyList<GridSource> Sources, string Folder)
{
    private const double MostKilometres = 2000;

    public string? Field { get; init; }

    public string? Columns { get; init; }

    public ReturnPeriod? ReturnPeriod { get; init; }

    public GridMethod? Method { get; init; }

    public double? Power { get; init; }

    public string? Covariate { get; init; }

    public string? Background { get; init; }

    /// <summary>With its unit, as in <c>50km</c> or <c>800m</c>. A bare number could be either.</summary>
    public string? MaxDistance { get; init; }

    public string? Units { get; init; }

    public double? DailyFactor { get; init; }

    public string? AssumeCrs { get; init; }

    public string? Like { get; init; }

    /// <summary>The grid, the mask, the threads and whether to overwrite.</summary>
    public MapOptions Map { get; init; } = new();

    /// <summary>Told whether a station table gives R, before the long work.</summary>
    public Action<bool> TableHasR { get; init; } = _ => { };

    /// <summary>The daily factor to apply: the one given, or 1.</summary>
    public double Factor() => FieldOpener.Factor(DailyFactor, Setting.DailyFactor, 1, 2);

    /// <summary><see cref="MaxDistance"/> in km.</summary>
    public double? Reach()
    {
        if (MaxDistance is null)
        {
            return null;
        }

        if (Distance.Kilometres(MaxDistance) is > 0 and <= MostKilometres and double kilometres)
        {
            return kilometres;
        }

        throw new InputException(GridMessages.BadDistance(MaxDistance, MostKilometres));
    }
}
