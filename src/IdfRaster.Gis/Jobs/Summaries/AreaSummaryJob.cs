using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.Gis.Jobs.Summaries;

/// <summary>Finds the least, mean and greatest value of each layer of a map set in each polygon.</summary>
internal static class AreaSummaryJob
{
    /// <summary>SQLite's limit, less a GeoPackage's own two columns.</summary>
    private const int MostGeoPackageFields = 1998;

    /// <summary>Below this share, a polygon's mean leaves out too much of it to pass without a word.</summary>
    private const double UsualShare = 0.9;

    public static AreaSummaryResult Run(AreaSummaryRequest request, JobContext context)
    {
        var maps = new MapFolder(request.MapsFolder);
        var provenance = maps.Manifest.Provenance;
        var layers = LayerChoice.Of(maps, request);
        var opener = new LayerOpener(request.Get(Setting.AssumeCrs), context.Warnings);
        var polygons = Polygons.Open(request.PolygonsFile, Setting.Polygons, AreaChoice.Of(request.Choices), opener);
        var idFields = request.Get(Setting.Id).Count > 0
            ? [.. request.Get(Setting.Id).Select(id => polygons.Layer.RequireField(id, Setting.Id)).Distinct()]
            : polygons.Layer.Fields;
        context.Notice(provenance.Notice);
        context.Opened([.. maps.Files, .. polygons.Layer.Files]);
        if (request.ForGeoPackage)
        {
            CheckWidth(idFields.Count, layers.Count);
        }

        var areas = Summarise(maps, layers, polygons, context.Workers(request.Get(Setting.Threads)));
        if (areas.TrueForAll(area => area.DataShare == 0))
        {
            throw new InputException(AreaSummaryMessages.NoPolygonHasData(
                polygons.Layer.Name,
                Longitudes.Describe(polygons.Layer.Footprint),
                Longitudes.Describe(Longitudes.Footprint(maps.Grid.Extent, maps.Crs))));
        }

        if (request.WithLabels)
        {
            areas = [.. areas.Zip(AreaLabel.Of(polygons), (area, label) => area with { Label = label })];
        }

        Warn(areas, idFields, context.Warnings);
        Message[] mapWarnings = [.. maps.Manifest.Warnings.Select(warning => warning.Text)];
        return new AreaSummaryResult(areas, layers, idFields, polygons.Layer.Crs, provenance, mapWarnings, context.Warnings.All);
    }

    /// <summary>A row has the polygon's fields or else its number, its area and share, and three figures a layer.</summary>
    private static void CheckWidth(int idFields, int layers)
    {
        int columns = Math.Max(1, idFields) + 2 + (3 * layers);
        if (columns > MostGeoPackageFields)
        {
            throw new InputException(AreaSummaryMessages.TooWideForGeoPackage(columns));
        }
    }

    private static List<AreaSummary> Summarise(MapFolder maps, List<ManifestLayer> layers, Polygons polygons, Workers workers)
    {
        var cells = new AreaCells(polygons, maps.Grid, maps.Crs, workers);
        var statistics = cells.Summarise(maps, layers, workers);
        return
        [
            .. polygons.Features.Select((feature, polygon) => new AreaSummary(
                feature, cells.Areas[polygon], cells.DataShare(polygon, statistics[polygon]), statistics[polygon])),
        ];
    }

    private static void Warn(List<AreaSummary> areas, IReadOnlyList<string> idFields, WarningLog warnings)
    {
        Message Label(AreaSummary area) =>
            idFields is [string field] && area.Feature[field] is { } id ? Message.Verbatim(id) : area.Feature.Label;

        Message[] empty = [.. areas.Where(area => area.DataShare == 0).Select(Label)];
        warnings.Add("polygons-without-data", AreaSummaryMessages.WithoutData(empty.Length, empty), empty.Length);

        Message[] partial = [.. areas.Where(area => area.DataShare is > 0 and < UsualShare).Select(Label)];
        warnings.Add(
            "polygons-with-gaps", AreaSummaryMessages.WithGaps(100 * UsualShare, partial.Length, partial), partial.Length);

        // Polygons without fields go by their numbers, which never repeat.
        if (idFields.Count > 0)
        {
            var byId = areas.GroupBy(area => string.Join('\n', idFields.Select(field => area.Feature[field])));
            Message[] repeated = [.. byId.Where(same => same.Count() > 1).Select(same => Label(same.First()))];
            warnings.Add("ids-repeated", AreaSummaryMessages.RepeatedIds(repeated), repeated.Length);
        }
    }
}
