using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Layers;

/// <summary>What a band says that it is of: by our own tags, by its place along a dimension, or by what it is called.</summary>
/// <param name="Duration">Null where it does not say.</param>
/// <param name="Period">Null where it does not say.</param>
internal sealed record BandSubject(Duration? Duration, ReturnPeriod? Period)
{
    /// <summary>Whether it is a layer that we wrote.</summary>
    public bool IsOurs { get; init; }

    /// <summary>Whether it holds a bound or a standard error of what it is of, and not the estimate.</summary>
    public bool IsUncertainty { get; init; }

    public static BandSubject Of(Dataset dataset, Band band)
    {
        // The tags of a whole file may have come with any one of its bands.
        var tags = dataset.Bands.Count(other => !other.IsAlpha) == 1 ? TagsOf(dataset) : [];
        var attributes = band.Metadata;
        var dimensions = BandAttributes.Dimensions(dataset, band).FindAll(HasCoordinates);
        string[] names = [band.Description, band.Variable, attributes.GetValueOrDefault("long_name", "")];
        names = Array.FindAll(names, name => name.Length > 0);
        var durations = tags.Numbers(LayerLabel.DurationKey).Select(minutes => DurationNames.Of(minutes, 1))
            .Concat(dimensions.Select(DurationAlong))
            .Concat(names.Select(DurationNames.In));
        var periods = tags.Numbers(LayerLabel.ReturnPeriodKey).Concat(attributes.Numbers("return_period")).Select(PeriodNames.Of)
            .Concat(dimensions.Select(PeriodAlong))
            .Concat(names.Select(PeriodNames.OfHeading));
        return new BandSubject(
            durations.FirstOrDefault(duration => duration is not null), periods.FirstOrDefault(period => period is not null))
        {
            IsOurs = tags.ContainsKey(LayerLabel.MethodKey),
            IsUncertainty = tags.ContainsKey(LayerLabel.BoundKey)
                || band.Description.StartsWith(LayerLabel.ErrorPrefix, StringComparison.Ordinal),
        };
    }

    /// <summary>When GDAL makes a NetCDF of one of our layers, it puts a prefix before the tags.</summary>
    private static Dictionary<string, string> TagsOf(Dataset dataset) => dataset.Metadata()
        .Select(tag => (Key: tag.Key.Replace("NC_GLOBAL#GDAL_", "", StringComparison.Ordinal), tag.Value))
        .DistinctBy(tag => tag.Key)
        .ToDictionary();

    /// <summary>Numbers such as 0, 1, 2 or 1, 2, 3 only count the bands.</summary>
    private static bool HasCoordinates(BandDimension dimension)
    {
        double[] all = dimension.Coordinates;
        bool counts = all is [0 or 1, ..] && all[^1] - all[0] == all.Length - 1;
        return all.Length > 0 && (dimension.Units.Length > 0 || !counts);
    }

    private static Duration? DurationAlong(BandDimension dimension) =>
        dimension.Is(Role.Duration) && Unit.Known(dimension.Units) is { Kind: UnitKind.Time } unit
            ? DurationNames.Of(dimension.Value, unit.Factor)
            : null;

    private static ReturnPeriod? PeriodAlong(BandDimension dimension)
    {
        bool isInYears = Unit.Known(dimension.Units)?.Factor == Unit.Known("years")!.Factor;
        string name = Names.Fold(dimension.Names[0]);
        bool isPeriod = dimension.Is(Role.ReturnPeriod) || name == "rp" || (isInYears && name is "t" or "period");
        return isPeriod ? PeriodNames.Of(dimension.Value) : null;
    }
}
