using IdfRaster.Areas;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Rain;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;
using IdfRaster.Studies.Web;
using IdfRaster.Text;

namespace IdfRaster.Studies.Packages;

/// <summary>
/// The atlas's areas with their figures in the printed layers: the same figures as its PDF and its web page have.
/// </summary>
/// <param name="plan">The atlas.</param>
/// <param name="describer">Says what the figures rest on.</param>
/// <param name="areas">The atlas's table.</param>
/// <param name="all">All its layers, since an intensity's figures come from its depth's.</param>
internal sealed class AreaTables(AtlasPlan plan, MapDescriber describer, AreaTable areas, IReadOnlyList<AtlasLayer> all)
{
    /// <summary>Each has three fields, and a Shapefile holds 255.</summary>
    private const int MostLayers = 80;

    private static readonly (string Name, string ShortName, Message Meaning, Func<AreaStatistics, double> Of)[] Statistics =
    [
        ("min", "min", FieldMessages.Least, area => area.Min),
        ("mean", "avg", FieldMessages.Mean, area => area.Mean),
        ("max", "max", FieldMessages.Most, area => area.Max),
    ];

    /// <summary>One table, or more where a Shapefile could not hold the fields.</summary>
    public IEnumerable<FeatureTable> Of(IEnumerable<AtlasLayer> printed) => printed
        .Where(layer => layer.Theme.Layer.Quantity != Theme.Flags)
        .Chunk(MostLayers)
        .Select((layers, index) => Table(layers, index + 1));

    /// <summary>What a Shapefile calls a layer before its statistic: <c>d24h100</c>, or else <c>map12_</c>.</summary>
    public static string ShortStem(ManifestLayer layer, int number)
    {
        string stem = layer switch
        {
            { DurationMin: { } minutes, ReturnPeriodYr: { } years } =>
                layer.Quantity[0] + ShortDuration(minutes) + NumberText.Format(years),
            { Quantity: Theme.Convectivity } => "r_",
            _ => "",
        };
        bool fits = stem.Length is > 0 and <= LayerField.MostLetters - 3 && !stem.Contains('.', StringComparison.Ordinal);
        return fits ? stem : $"map{number}_";
    }

    private static string ShortDuration(double minutes) => minutes switch
    {
        > 1440 when minutes % 1440 == 0 => NumberText.Format(minutes / 1440) + "d",
        _ when minutes % 60 == 0 => NumberText.Format(minutes / 60) + "h",
        _ => NumberText.Format(minutes) + "m",
    };

    private static IEnumerable<LayerField> FieldsOf(AtlasLayer layer, int index) =>
        from statistic in Statistics
        let theme = layer.Theme
        let meaning = Message.Join(". ", [statistic.Meaning, Theme.CaptionOf(theme.Layer)])
        select LayerField.Number($"{theme.Id}_{statistic.Name}", meaning, theme.Legend.Unit) with
        {
            ShortName = ShortStem(theme.Layer, index + 1) + statistic.ShortName,
        };

    private FeatureTable Table(AtlasLayer[] layers, int part)
    {
        var outlines = plan.Outlines!;
        var polygons = new Polygons(outlines, outlines.Features);
        var features = outlines.Features.ToDictionary(feature => feature.Number);
        var sources = Array.ConvertAll(layers, layer => TileSource.Of(layer, all));
        var table = new FeatureTable(Describe(layers, part), QgisVectorStyle.Outlines(areas.NamesAreLocalities ? "key" : "name"));
        foreach (var row in areas.Rows)
        {
            var feature = features[row.Number];
            var figures = sources.SelectMany(source => Statistics.Select(
                statistic => Math.Round(source.Factor * statistic.Of(row.ByLayer[source.Layer.Theme.Layer]), 3)));
            table.Add(
                Shapes.Transform(feature.Shape, outlines.Crs, plan.Maps.Crs),
                [
                    row.Key, areas.NamesAreLocalities ? row.Town ?? "" : row.Name.In(plan.Language),
                    Math.Round(Polygons.AreaOf(polygons.InDegrees(feature)), 3), Math.Round(row.DataShare, 4),
                    Math.Round(row.FarShare, 4), .. figures,
                ]);
        }

        return table;
    }

    private LayerDescription Describe(AtlasLayer[] layers, int part)
    {
        var language = plan.Language;
        string name = (areas.AreMunicipalities ? LayerMessages.Municipalities : LayerMessages.Areas).In(language);
        string suffix = part == 1 ? "" : $" ({part})";
        var derived = describer.Derived(
            part == 1 ? "areas" : $"areas_{part}", name + suffix, LayerMessages.FiguresOf(name).In(language) + suffix,
            LayerShape.Polygons, [.. layers.Select(layer => layer.Theme.Layer)]);
        string file = plan.AreasAreMask ? plan.Maps.Manifest.Settings.Mask! : plan.Outlines!.Name;
        return derived with
        {
            Summary = LayerMessages.AreFigures.In(language),
            Lineage = [.. derived.Lineage, LayerMessages.SummedOver(Path.GetFileName(file)).In(language)],
            Fields =
            [
                LayerField.Text("key", FieldMessages.AreaKey),
                areas.NamesAreLocalities
                    ? LayerField.Text("town", FieldMessages.Town)
                    : LayerField.Text("name", FieldMessages.Name),
                LayerField.Number("area_km2", FieldMessages.Area, "km²"),
                LayerField.Number("data_share", FieldMessages.DataShare),
                LayerField.Number("far_share", FieldMessages.FarShare(SupportLimits.FarKilometres)),
                .. layers.SelectMany(FieldsOf),
            ],
        };
    }
}
