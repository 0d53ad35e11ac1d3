using IdfRaster.Arithmetic;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Tables;
using IdfRaster.Surfaces;
using IdfRaster.Text;
using MathNet.Numerics.Statistics;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>From a station table to a folder of grids.</summary>
internal static class GaugeGridding
{
    private static readonly Interval Powers = new(0.5, 8);

    public static GridResult Run(string path, GridRequest request, JobContext context)
    {
        CheckMethod(request);
        var warnings = context.Warnings;
        var table = request.Stations ?? ReadTable(path, request, context);
        request.TableHas(table.Quantities);
        var opener = LayerOpener.Of(request.Choices, warnings);
        using var covariate = request.Covariate is null ? null : opener.OpenRaster(request.Covariate, Setting.Covariate);
        var grids = new GaugeGrids(table, request, covariate, warnings, context.Cancellation);
        var target = new GridTarget(request, Crs.Wgs84, grids.Extent, opener);
        GridInput[] background =
            grids.Surfaces.UsesBackground == true ? [new(Setting.Background.Stored, Mexico.Name, Background.File)] : [];
        GridInput[] inputs =
        [
            new("table", path, LocalPath.Full(LocalPath.SplitChoice(path).File)),
            .. GridInput.Of(Setting.Covariate.Stored, covariate),
            .. target.Inputs,
            .. background,
        ];
        string[] files = Array.ConvertAll(inputs, input => input.Path);
        context.Opened(files);
        using var folder = GridFolder.Replace(request, files, context.Warnings);
        folder.AddMask(target);
        var behindDepths = grids.Groups.Where(group => table.Quantities[group.Quantities[0]].IsDepth)
            .SelectMany(group => group.Gauges).ToHashSet();
        ListedGauge[] listed = [.. table.Gauges.Where(behindDepths.Contains).Select(gauge => gauge.Listed)];
        if (listed.Length > 0)
        {
            folder.AddGauges(listed);
        }

        if (table.ValuesOf(GaugeQuantity.R) is [_, ..] recorders)
        {
            var gridded = grids.Groups.SelectMany(group => group.Gauges).ToHashSet();
            folder.AddRecorders(recorders.Where(recorder => gridded.Contains(recorder.Gauge)));
        }

        var checks = new GaugeChecks(table, grids.Groups, target.Mask);
        checks.Report(warnings);
        checks.Write(folder.Output.Stage(GaugeChecks.FileName));

        var layers = Layers(table, grids, checks, request, Array.ConvertAll(inputs, input => input.ToRecord()));
        var writer = new GridWriter(target, folder.Output, context.Workers(request.Map.Threads));
        var surfaces = writer.Write(layers, grids.Planes, grids.Fill);
        grids.Report();
        writer.ReportGaps(surfaces, warnings);
        folder.Commit(surfaces, new SurfaceWarnings(warnings), context.Cancellation);
        return new GridResult(request.Folder, surfaces, target.Grid, target.Crs)
        {
            Gauges = listed,
            Worst = checks.Worst,
            Background = grids.Surfaces switch
            {
                { UsesBackground: true } => GridGaugeMessages.WithBackground,
                { BackgroundDidHarm: true } => GridGaugeMessages.BackgroundDoesHarm,
                _ => null,
            },
        };
    }

    private static StationTable ReadTable(string path, GridRequest request, JobContext context)
    {
        var tables = new TableOpener(request.Choices.ForTables(), context);
        double factor = request.Factor();
        var table = StationTable.Read(path, tables, request.Get(Setting.Field), request.ReturnPeriod, factor);
        tables.CheckChoices();
        foreach (var (quantity, _) in table.Quantities.Index().Where(quantity => quantity.Item.IsDepth))
        {
            double[] depths =
                [.. table.Gauges.Where(gauge => gauge.Has(quantity)).Select(gauge => gauge.Values[quantity] / factor).Order()];
            Measure.DailyDepth(1, 1).Judge(table.Places[quantity], depths[depths.Length / 2], depths[^1], context.Warnings);
        }

        return table;
    }

    private static void CheckMethod(GridRequest request)
    {
        if (request is { Method: GridMethod.Idw, Covariate: not null })
        {
            throw new InputException(GridMessages.CovariateWithIdw);
        }

        if (request is { Method: not GridMethod.Idw, Power: not null })
        {
            throw new InputException(GridMessages.PowerWithoutIdw);
        }

        if (request.Power is { } power && !Powers.Contains(power))
        {
            throw new InputException(GridMessages.PowerOutOfRange(power, Powers, GaugeSurfaces.UsualPower));
        }
    }

    /// <summary>
    /// Each quantity's grid, and that of its standard error where the method gives one. L's error is one figure.
    /// </summary>
    private static List<GridLayer> Layers(
        StationTable table, GaugeGrids grids, GaugeChecks checks, GridRequest request, ManifestInput[] inputs)
    {
        var tableName = request.Stations is null
            ? Message.Verbatim(Path.GetFileName(request.Sources[0].Path))
            : GridGaugeMessages.TheStudy;
        var layers = new List<GridLayer>();
        foreach (var (quantity, kind) in table.Quantities.Index())
        {
            var group = grids.Groups.First(candidate => candidate.Quantities.Contains(quantity));
            var factors = kind.IsDepth ? table.DailyFactors : new Interval(1, 1);
            bool hasBackground = group.Surface is BackgroundSurface;
            string method = Names.Of(request.Method ?? GridMethod.Kriging);
            var surface = new SurfaceRecord(kind.Period?.Years, method, factors.Most, grids.Reach)
            {
                IsTenDayRatio = kind == GaugeQuantity.TenDayRatio,
                LeastDailyFactor = factors.Single is null ? factors.Least : null,
                Background = hasBackground ? Mexico.Name : null,
                Inputs = inputs,
                Attribution = new Attribution(
                    hasBackground ? CautionMessages.FollowsBackground : null, SourceOf(group.Gauges, tableName)),
                Gauges = checks.AddErrors(Describe(group, quantity, grids, request), quantity),
            };
            layers.Add(new GridLayer(surface, quantity));
            if (group.Surface.HasErrors && !surface.IsTenDayRatio)
            {
                layers.Add(new GridLayer(surface, table.Quantities.Count + quantity, GridLayerKind.StandardError));
            }
        }

        return layers;
    }

    /// <summary>The gauges behind a grid, with their agencies and years as far as they are known.</summary>
    private static Message SourceOf(Gauge[] gauges, Message table)
    {
        string[] agencies = [.. gauges.Select(gauge => gauge.Agency).OfType<string>().Distinct()];
        int credited = gauges.Count(gauge => gauge.Agency is not null);
        List<Message> parts =
        [
            credited == gauges.Length
                ? GridGaugeMessages.GaugesOfAgency(gauges.Length, agencies, table)
                : GridGaugeMessages.Gauges(gauges.Length, table),
        ];
        if (credited > 0 && credited < gauges.Length)
        {
            parts.Add(GridGaugeMessages.SomeOfAgency(credited, agencies));
        }

        if (gauges.All(gauge => gauge is { FirstYear: not null, LastYear: not null }))
        {
            parts.Add(GridGaugeMessages.RecordSpan(
                gauges.Min(gauge => gauge.FirstYear!.Value), gauges.Max(gauge => gauge.LastYear!.Value)));
        }

        if (gauges.All(gauge => gauge.Years > 0))
        {
            parts.Add(GridGaugeMessages.RecordLength(gauges.Select(gauge => gauge.Years).Median()));
        }

        return Message.Join(", ", parts);
    }

    private static GaugesRecord Describe(GaugeGroup group, int quantity, GaugeGrids grids, GridRequest request)
    {
        var record = new GaugesRecord(group.Gauges.Length, group.Surface.Network.Nodes.Length);
        if (group.Kriging is not { } kriging)
        {
            return record with { Power = request.Power ?? GaugeSurfaces.UsualPower };
        }

        double sill = kriging.Sills[Array.IndexOf(group.Quantities, quantity)];
        return record with
        {
            RangeKm = Math.Round(kriging.Variogram.Range, 2),
            Sill = Math.Round(sill, 6),
            Nugget = Math.Round(sill * kriging.Variogram.Nugget, 6),
            CovariateWindowKm = grids.Covariate is { } covariate ? Math.Round(covariate.Window, 2) : null,
        };
    }
}
