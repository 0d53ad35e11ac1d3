using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Rain;
using NetTopologySuite.Geometries;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>
/// From files of isohyets to a folder of grids. It reads them through the field that maps use, so that both agree.
/// </summary>
internal static class IsohyetGridding
{
    public static GridResult Run(GridRequest request, JobContext context)
    {
        if (request is not { Method: null, Covariate: null, Power: null, Background: null or Background.None })
        {
            throw new InputException(GridMessages.GaugeSettingsForIsohyets);
        }

        new TableOpener(new TableSettings { Columns = request.Get(Setting.Columns) }, context).CheckChoices();
        var warnings = new SurfaceWarnings(context.Warnings);
        var maps = Open(request, warnings);
        var target = TargetOf(maps, request, context.Warnings);
        string[] files = [.. maps.SelectMany(map => map.Field.Layer.Files), .. target.Inputs.Select(input => input.Path)];
        context.Opened(files);
        using var folder = GridFolder.Extend(request, [.. maps.Select(map => map.Period)], files, context.Warnings);
        folder.AddMask(target);

        var workers = context.Workers(request.Map.Threads);
        workers.Run(GridMessages.FittingSurfaces, maps.Count, thread => thread, (_, job, stop) => maps[job].Field.Solve(stop));
        foreach (var (period, field) in maps)
        {
            using var scope = warnings.About(period);
            field.Prepare(scope.Log, context.Cancellation);
        }

        CheckOrder(maps, folder, warnings);
        var described = maps.ConvertAll(map => Describe(map, request, target));
        List<GridLayer> layers =
        [
            .. described.Select((surface, plane) => new GridLayer(surface, plane)),
            .. described.Select((surface, plane) => new GridLayer(surface, maps.Count + plane, GridLayerKind.FarFromLines)),
        ];
        var writer = new GridWriter(target, folder.Output, workers);
        var surfaces = writer.Write(layers, layers.Count, (samples, planes) => Fill(maps, samples, planes));
        writer.ReportGaps(surfaces, context.Warnings);
        foreach (var (period, field) in maps)
        {
            using var scope = warnings.About(period);
            field.Report(scope.Log, PlaceKind.Cell);
        }

        folder.Commit(surfaces, warnings, context.Cancellation);
        return new GridResult(request.Folder, surfaces, target.Grid, target.Crs) { Kept = folder.Kept };
    }

    /// <summary>The planes are each map's depths, and then its marks of what is far from its lines.</summary>
    private static void Fill(List<PeriodMap> maps, Samples samples, float[][] planes)
    {
        foreach (var (plane, map) in maps.Index())
        {
            var flags = new Quality[samples.Count];
            map.Field.Read(samples, planes[plane].AsSpan(0, samples.Count), flags);
            for (int cell = 0; cell < flags.Length; cell++)
            {
                float mark = flags[cell].HasFlag(Quality.FarFromGauges) ? 1 : 0;
                planes[maps.Count + plane][cell] = float.IsNaN(planes[plane][cell]) ? float.NaN : mark;
            }
        }
    }

    /// <summary>The isohyets of each return period, rising.</summary>
    private static List<PeriodMap> Open(GridRequest request, SurfaceWarnings warnings)
    {
        var maps = new List<PeriodMap>();
        foreach (var source in request.Sources)
        {
            var (layer, periods) = OpenFile(source, request, warnings);
            foreach (var period in periods)
            {
                var map = new PeriodMap(period, OpenField(layer, period, request, warnings));
                if (maps.Find(other => other.Period == period) is { } first)
                {
                    throw new InputException(GridMessages.TwoFilesForPeriod(first.Field.Layer.Name, source.Path, period));
                }

                maps.Add(map);
            }
        }

        return [.. maps.OrderBy(map => map.Period.Years)];
    }

    private static (FeatureLayer Layer, List<ReturnPeriod> Periods) OpenFile(
        GridSource source, GridRequest request, SurfaceWarnings warnings)
    {
        using var scope = warnings.About();
        var layer = LayerOpener.Of(request.Choices, scope.Log)
            .OpenFeatures(source.Path, Message.Verbatim("grid"), LayerKinds.Features);
        if (layer.Features.All(feature => feature.Shape.Dimension == Dimension.Point))
        {
            throw new InputException(GridMessages.PointsNotIsohyets(source.Path));
        }

        scope.Periods.AddRange(PeriodsOf(source, layer, request));
        return (layer, scope.Periods);
    }

    private static IsohyetField OpenField(FeatureLayer layer, ReturnPeriod period, GridRequest request, SurfaceWarnings warnings)
    {
        using var scope = warnings.About(period);
        var own = request.Choices.For(layer.Name);
        using var opener = new FieldOpener(
            new RainfallInputs { Units = own.Get(Setting.Units), DailyFactor = request.Get(Setting.DailyFactor) },
            LayerOpener.Of(request.Choices, scope.Log));
        var field = opener.OpenDailyIsohyets(
            layer,
            new IsohyetRequest(
                Message.Verbatim(period.Label), period, FieldOf(layer, request),
                request.FieldSetting, request.Get(Setting.MaxDistance)));
        if (request.Get(Setting.MaxDistance) is not null && field.AreBands)
        {
            scope.Log.Add("setting-unused", GridMessages.DistanceUnusedOnBands);
        }

        return field;
    }

    private static string? FieldOf(FeatureLayer layer, GridRequest request) =>
        request.Choices.For(layer.Name).Get(Setting.IsohyetField) ?? request.Get(Setting.Field);

    /// <summary>What the user says, else what the file's fields say, else what its name says.</summary>
    private static List<ReturnPeriod> PeriodsOf(GridSource source, FeatureLayer layer, GridRequest request)
    {
        if (source.Period is not null && request.ReturnPeriod is not null)
        {
            throw new InputException(GridMessages.PeriodGivenTwice(source.Path));
        }

        if ((source.Period ?? request.ReturnPeriod ?? PeriodNames.OfIsohyetField(FieldOf(layer, request) ?? "")) is { } given)
        {
            return [given];
        }

        if (IsohyetValues.PeriodsOf(layer) is { Count: > 0 } held)
        {
            return held;
        }

        return [PeriodNames.OfFile(source.Path) ?? throw new InputException(GridMessages.PeriodUnknown(source.Path))];
    }

    private static GridTarget TargetOf(List<PeriodMap> maps, GridRequest request, WarningLog warnings)
    {
        var crs = maps[0].Field.Layer.Crs;
        var extent = maps.Select(map => map.Field.Layer)
            .Select(layer => Projection.Between(layer.Crs, crs).Apply(layer.Extent))
            .Aggregate((all, next) => all.Union(next));
        return new GridTarget(request, crs, extent, LayerOpener.Of(request.Choices, warnings));
    }

    /// <summary>
    /// Isohyets are followed as they are drawn, even where two maps disagree. But two that were swapped are refused.
    /// </summary>
    private static void CheckOrder(List<PeriodMap> maps, GridFolder folder, SurfaceWarnings warnings)
    {
        // Every job compares the whole folder anew, so no surface carries these warnings on.
        using var scope = warnings.About();
        using var opener = new FieldOpener(new RainfallInputs(), new LayerOpener(null, scope.Log));
        List<(ReturnPeriod Period, Field Field)> all = [.. maps.Select(map => (map.Period, (Field)map.Field))];
        foreach (var surface in folder.Kept)
        {
            var period = surface.Period!.Value;
            all.Add((period, opener.OpenDailyDepth(period, Path.Combine(folder.Output.Path, surface.File))));
        }

        all = [.. all.OrderBy(depths => depths.Period.Years)];
        foreach (var (lower, higher) in all.Zip(all.Skip(1)))
        {
            double share = InputChecks.ShareThatFalls(lower.Field, higher.Field);
            if (share > 0)
            {
                scope.Log.Add("depths-fall",
                    GridMessages.DepthsFall(100 * share, higher.Field.Source, higher.Period, lower.Field.Source, lower.Period));
            }
        }
    }

    private static SurfaceRecord Describe(PeriodMap map, GridRequest request, GridTarget target)
    {
        var field = map.Field;
        return new SurfaceRecord(map.Period.Years, SurfaceRecord.Spline, request.Factor(), Math.Round(field.Layout.Reach, 3))
        {
            Inputs = [.. GridInput.Of("isohyets", field.Layer).Concat(target.Inputs).Select(input => input.ToRecord())],
            Attribution = field.Layer.Attribution.Over(new Attribution(null, GridGaugeMessages.Isohyets(field.Source))),
            Isohyets = new IsohyetsRecord(
                field.ValueField, field.Layout.Lines.Count, field.LevelCount, Math.Round(field.Misfit, 3)),
        };
    }

    private sealed record PeriodMap(ReturnPeriod Period, IsohyetField Field);
}
