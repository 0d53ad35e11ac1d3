using IdfRaster.Areas;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Places;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using IdfRaster.Studies.Styles;
using IdfRaster.Studies.Web;
using IdfRaster.Text;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>Sums up the main layers over the areas that the sheets outline, as <c>zones</c> does.</summary>
internal sealed class AreaMeans
{
    /// <summary>Below this share with data, the blank along the border is plain to see.</summary>
    private const double NearlyAll = 0.99;

    /// <summary>INEGI's: two digits for the state, and three more.</summary>
    private const int MunicipalKeyLength = 5;

    private readonly AtlasPlan plan;
    private readonly FeatureLayer outlines;
    private readonly AreaCells cells;

    /// <summary>The areas that reach the grid, by their numbers, and the place of each among those that are measured.</summary>
    private readonly Dictionary<int, int> measured;

    /// <summary>For each layer that is summed up, its statistics in each measured area.</summary>
    private readonly Dictionary<ManifestLayer, AreaStatistics[]> sums = [];

    private AreaMeans(AtlasPlan plan, FeatureLayer outlines, Workers workers)
    {
        this.plan = plan;
        this.outlines = outlines;
        var maps = plan.Maps;
        var features = Shapes.OnGrid(outlines.Features, outlines.Crs, maps.Grid, maps.Crs).ConvertAll(near => near.Feature);
        measured = features.Index().ToDictionary(feature => feature.Item.Number, feature => feature.Index);
        cells = new AreaCells(new Polygons(outlines, features), maps.Grid, maps.Crs, workers);
    }

    /// <summary>Measures the areas, before it is known which the sheets outline. Null when there are none.</summary>
    public static AreaMeans? Of(AtlasPlan plan, Workers workers) =>
        plan.Outlines is { } outlines ? new AreaMeans(plan, outlines, workers) : null;

    /// <summary>For a layer that is being read anyway. It must be shown every tile that has data.</summary>
    public CellReader ReaderOf(AtlasLayer layer)
    {
        var statistics = new AreaStatistics[measured.Count];
        sums.Add(layer.Theme.Layer, statistics);
        return (tile, values) => cells.Add(tile, values, statistics);
    }

    /// <summary>
    /// The table of the main layers and any others, reading those that no reader was shown. Null when no area is outlined.
    /// </summary>
    public AreaTable? ToTable(Borders borders, Workers workers, WarningLog warnings, params IEnumerable<AtlasLayer> others)
    {
        if (borders.Areas.Count == 0)
        {
            return null;
        }

        var layers = plan.ShortEdition.Rain;
        var sources = layers.Select(layer => (Layer: layer, Open: new Func<RasterLayer>(() => plan.Maps.Open(layer))))
            .Concat(others.Select(other => (other.Theme.Layer, other.Open)));
        Read([.. sources.DistinctBy(source => source.Layer).Where(source => !sums.ContainsKey(source.Layer))], workers);
        var polygons = new Polygons(outlines, [.. borders.Areas.Select(shown => shown.Area.Feature)]);
        var labels = AreaLabel.Of(polygons);
        string? keyField = outlines.FindFields(FeatureRoles.Code).FirstOrDefault();
        bool namesAreKeys = plan.NameField == keyField;
        bool byLocality = namesAreKeys && labels.Exists(label => label.LargestLocality is not null);
        double[] farShares = FarShares(workers.Cancellation);
        var rows = new List<AreaRow>();
        var sizes = new List<double>();
        foreach (var (index, (area, _)) in borders.Areas.Index())
        {
            string key = namesAreKeys && !byLocality ? "" : area.Feature[keyField] ?? "";
            bool isMeasured = measured.TryGetValue(area.Feature.Number, out int place);
            var byLayer = sums.ToDictionary(sum => sum.Key, sum => isMeasured ? sum.Value[place] : default);
            AreaStatistics[] main = [.. layers.Select(layer => byLayer[layer])];
            sizes.Add(isMeasured ? cells.Areas[place] : Polygons.AreaOf(polygons.InDegrees(area.Feature)));
            rows.Add(new AreaRow(key, NameOf(area), isMeasured ? cells.DataShare(place, main) : 0, main)
            {
                Number = area.Feature.Number,
                ByLayer = byLayer,
                Town = byLocality ? labels[index].LargestLocality?.Name : null,
                FarShare = isMeasured ? farShares[place] : 0,
            });
        }

        double covered = rows.Zip(sizes, (row, size) => row.DataShare * size).Sum() / sizes.Sum();
        if (borders.AreasMakeBorder && covered < NearlyAll)
        {
            warnings.Add("areas-beyond-mask", AtlasMessages.AreasBeyondMask(100 * (1 - covered), outlines.Name));
        }

        if (byLocality && !plan.AreasAreMask)
        {
            warnings.Add("areas-unnamed", AtlasMessages.AreasUnnamed(Path.GetFileName(outlines.Name)));
        }

        var listed = rows.Where(row => row.DataShare > 0 || borders.AreasMakeBorder);
        var sorted = listed.OrderBy(row => byLocality ? row.Key : Names.Fold(row.Name.English), StringComparer.Ordinal);
        return new AreaTable(layers, [.. sorted])
        {
            IsMaskAlone = plan.AreasAreMask && borders.Areas.Count == 1,
            NamesAreLocalities = byLocality,
            AreMunicipalities = labels.TrueForAll(label => label.State is not null)
                && rows.TrueForAll(row => row.Key.Length <= MunicipalKeyLength && State.OfKey(row.Key) is not null),
        };
    }

    private static Message NameOf(Area area) =>
        area.Name.Length > 0 ? Message.Verbatim(area.Name) : ChangeJobMessages.NumberedArea(area.Feature.Number);

    /// <summary>For each measured area, the share of its cells that are far from the gauges.</summary>
    private double[] FarShares(CancellationToken cancellation)
    {
        var statistics = new AreaStatistics[measured.Count];
        if (plan.FlagsWithFarCells is { } layer)
        {
            using var flags = plan.Maps.Open(layer);
            foreach (var (tile, values) in flags.ReadTiles(cancellation: cancellation))
            {
                foreach (ref double value in values.Span)
                {
                    value = double.IsNaN(value) ? value : Convert.ToDouble(AtlasPlan.IsFar(value));
                }

                cells.Add(tile, values.Span, statistics);
            }
        }

        return Array.ConvertAll(statistics, area => area.Area > 0 ? area.Mean : 0);
    }

    private void Read(List<(ManifestLayer Layer, Func<RasterLayer> Open)> sources, Workers workers)
    {
        if (sources.Count == 0)
        {
            return;
        }

        var statistics = new AreaStatistics[sources.Count][];
        workers.Run(AreaMessages.ReadingLayers, sources.Count, index =>
        {
            using var raster = sources[index].Open();
            statistics[index] = cells.Summarise(raster, workers.Cancellation);
        });
        foreach (var (source, ofAreas) in sources.Zip(statistics))
        {
            sums.Add(source.Layer, ofAreas);
        }
    }
}
