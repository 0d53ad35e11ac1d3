using IdfRaster.Arithmetic;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Books;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Packages;

/// <summary>
/// Describes the layers that come from the maps' cells. It says of each only what is true of the maps behind it.
/// </summary>
/// <param name="plan">The atlas.</param>
/// <param name="publication">What the layers share.</param>
/// <param name="gridding">How the 24-hour grids were made, if that is known.</param>
internal sealed class MapDescriber(AtlasPlan plan, Publication publication, Message? gridding)
{
    private readonly Manifest manifest = plan.Maps.Manifest;

    public LayerDescription OfRaster(Theme theme, double? noData)
    {
        var layer = theme.Layer;
        return Derived(theme.Id, theme.ShortName(plan.Language), theme.Caption, LayerShape.Cells, [layer]) with
        {
            Summary = Message.Join(SummaryOf(layer), noData is { } value ? LayerMessages.NoDataValue(value) : null)
                .In(plan.Language),
            Unit = theme.Legend.Unit,
            Range = new Interval(layer.Min, layer.Max),
            IsCoded = layer.Quantity == Theme.Flags,
            Legend = theme.Legend,
        };
    }

    /// <summary>For a layer that is made from some maps. Its summary is that of the first, and its extent the grid's.</summary>
    public LayerDescription Derived(
        string id, string name, string subject, LayerShape shape, IReadOnlyList<ManifestLayer> maps) =>
        new(id, name, subject, shape, publication)
        {
            Summary = SummaryOf(maps[0]).In(plan.Language),
            Purpose = PurposeOf(maps[0]).In(plan.Language),
            Lineage = Texts(LineageOf(maps)),
            Accuracy = Message.Join(AccuracyOf(maps)).In(plan.Language),
            Caution = plan.Cautions.Of(maps)?.In(plan.Language),
            OtherLimits = Texts(LimitsOf(maps)),
            Extent = plan.Maps.Grid.Extent,
            IsFromCells = true,
        };

    private static bool IsRain(ManifestLayer layer) => layer.Quantity is Theme.Depth or Theme.Intensity;

    private static bool IsAboutR(ManifestWarning warning) =>
        warning.Code.StartsWith("r-", StringComparison.Ordinal) || warning.Code.StartsWith("zones-", StringComparison.Ordinal);

    private static Message SummaryOf(ManifestLayer layer) => layer switch
    {
        { Quantity: Theme.Depth, DurationMin: { } minutes, ReturnPeriodYr: { } years } =>
            LayerMessages.Depth(Figures.Duration(minutes), years),
        { Quantity: Theme.Intensity, DurationMin: { } minutes, ReturnPeriodYr: { } years } =>
            LayerMessages.Intensity(Figures.Duration(minutes), years),
        { Quantity: Theme.Change, DurationMin: { } minutes, ReturnPeriodYr: { } years } =>
            LayerMessages.Change(Figures.Duration(minutes), years),
        { Quantity: Theme.Flags } =>
            LayerMessages.Flags(QualityFlag.All.Skip(1).Select(flag => LayerMessages.Flag((int)flag.Bit, flag.Meaning))),
        { Quantity: Theme.Convectivity } => LayerMessages.Convectivity,
        _ => Theme.CaptionOf(layer),
    };

    private static Message PurposeOf(ManifestLayer layer) => layer.Quantity switch
    {
        Theme.Depth or Theme.Intensity => LayerMessages.PurposeOfRain,
        Theme.Change => LayerMessages.PurposeOfChange,
        Theme.Flags => LayerMessages.PurposeOfFlags,
        _ => LayerMessages.PurposeOfFactor,
    };

    private string[] Texts(IEnumerable<Message?> paragraphs) =>
        [.. paragraphs.OfType<Message>().Select(paragraph => paragraph.In(plan.Language)).Where(text => text.Length > 0)];

    private IEnumerable<Message?> LineageOf(IReadOnlyList<ManifestLayer> maps) =>
    [
        plan.Sources.SourcesOf(maps),
        .. maps.Any(IsRain) ? plan.LeftOut : [],
        LayerMessages.Method(plan.Sources.MethodOf(maps)),
        maps.Any(map => map.Quantity == Theme.Change) ? Message.Given(plan.Comparison, null) : null,
        LayerMessages.MadeWith(manifest.Versions.Idfraster, manifest.Versions.Gdal),
    ];

    private IEnumerable<Message?> AccuracyOf(IReadOnlyList<ManifestLayer> maps)
    {
        if (maps.Where(IsRain).ToList() is not [_, ..] rain)
        {
            return [maps[0].Quantity == Theme.Change ? LayerMessages.ChangeIsUncertain : LayerMessages.ErrorNotMeasured];
        }

        return [BoundsOf(rain), gridding is null ? null : LayerMessages.DailyGrids(gridding)];
    }

    /// <summary>Those of the layer whose bounds are widest.</summary>
    private Message BoundsOf(List<ManifestLayer> rain)
    {
        var widest = rain.Select(SharesOf).MaxBy(shares => shares?.Most - shares?.Least);
        if (widest is not { } shares)
        {
            return LayerMessages.NoBounds;
        }

        var bounds = LayerMessages.Bounds(manifest.Bounds!.ConfidencePercent, 100 * (1 - shares.Least), 100 * (shares.Most - 1));
        return Message.Join(rain.Count > 1 ? LayerMessages.InTheWidest : null, bounds);
    }

    /// <summary>The means of a layer's bounds, over its own mean. An intensity's are those of its depth.</summary>
    private Interval? SharesOf(ManifestLayer layer) => manifest.Layers
        .Where(same => IsRain(same) && (same.DurationMin, same.ReturnPeriodYr) == (layer.DurationMin, layer.ReturnPeriodYr))
        .Select(same => plan.Maps.BoundsOf(same) is { } both
            ? new Interval(both.Low.Mean / same.Mean, both.High.Mean / same.Mean)
            : default(Interval?))
        .FirstOrDefault(shares => shares is not null);

    private IEnumerable<Message?> LimitsOf(IReadOnlyList<ManifestLayer> maps)
    {
        bool restsOnR = maps.Any(plan.Cautions.RestsOnR);
        var warnings = manifest.Warnings.Where(warning => restsOnR || !IsAboutR(warning)).Select(warning => warning.Text);
        if (maps.All(map => map.DurationMin is null))
        {
            return [.. warnings, LayerMessages.IsNotRain];
        }

        bool assumesSteadyClimate = manifest.Settings.ClimateFactor == 1;
        return
        [
            .. warnings, BookMessages.AreEstimates, BookMessages.ArePointValues,
            assumesSteadyClimate ? BookMessages.AssumeSteadyClimate : null,
        ];
    }
}
