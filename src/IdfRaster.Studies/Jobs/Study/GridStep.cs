using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.MapSets;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>Makes a study's 24-hour grids from its gauges or its isohyets, and says where gauges are lacking.</summary>
internal static class GridStep
{
    /// <summary>From a station table, which is the user's own or the one that the study has just written.</summary>
    public static GridResult OfGauges(StudyWork work, GridSource table, bool isUsers, MapOptions map)
    {
        var request = RequestOf(work, [table], map, isUsers) with
        {
            Covariate = work.Choices[Setting.Terrain],
            Background = work.Choices[Setting.Background],
            TableHasR = work.RequireR,
        };
        var result = work.Run(context => GridJob.Run(request, context), readsUsersFiles: isUsers);
        var depths = result.Made.Where(surface => surface.Period is not null).ToList();
        if (depths.Count == 0)
        {
            throw new InputException(StudyMessages.NoDepths(table.Path));
        }

        var shown = depths.MinBy(surface => Math.Abs(surface.ReturnPeriodYr!.Value - 10))!;
        var error = shown.Gauges!.NearMask?.MeanAbsoluteErrorPercent ?? shown.Gauges.MeanAbsoluteErrorPercent;
        var kriged = request.Covariate is null ? StudyMessages.Kriged : StudyMessages.KrigedWithTerrain;
        var missed = error is { } percent ? StudyMessages.LeaveOneOut(percent, shown.Period!.Value) : null;
        work.Say("grids", Message.Join(kriged, result.Background, missed));
        var fitted = work.Decisions.FirstOrDefault(decision => decision.Step == "fit")?.Text;
        StudyRegion.AddSources(request.Folder, Message.Join(fitted, kriged));
        ReportCover(work, GaugeList.Read(Path.Combine(request.Folder, GaugeList.FileName), new WarningLog()));
        return result;
    }

    public static GridResult OfIsohyets(StudyWork work, StudySources sources, MapOptions map)
    {
        var request = RequestOf(work, sources.Files, map, isUsers: true) with { Field = work.Choices[Setting.IsohyetField] };
        var result = work.Run(context => GridJob.Run(request, context));
        work.Say("grids", StudyMessages.FromIsohyets(result.Made.Select(made => made.ReturnPeriodYr)));
        return result;
    }

    private static GridRequest RequestOf(StudyWork work, IReadOnlyList<GridSource> files, MapOptions map, bool isUsers) =>
        new(files, work.StageFolder(StudyFiles.Grids, GridFiles.Record))
        {
            Columns = isUsers ? work.Choices[Setting.Columns] : null,
            Units = isUsers ? work.Choices[Setting.Units] : null,
            DailyFactor = isUsers ? work.Choices.Number(Setting.DailyFactor) : null,
            AssumeCrs = work.Choices[Setting.AssumeCrs],
            MaxDistance = work.Choices[Setting.MaxDistance],
            Map = map,
        };

    private static void ReportCover(StudyWork work, List<ListedGauge> gauges)
    {
        var cover = GaugeCover.Of(work.Area, new GaugeSupport(gauges));
        double limit = SupportLimits.FarKilometres;
        var lack = StudyMessages.NoneFar(limit);
        if (cover.FarShare > 0)
        {
            double north = cover.Farthest.Latitude;
            double east = cover.Farthest.Longitude;
            lack = Message.Join(
                StudyMessages.SomeFar(Math.Max(1, 100 * cover.FarShare), limit, cover.FarthestKilometres, north, east),
                cover.FarTowns.Count > 0 ? StudyMessages.FarTowns(cover.FarTowns.Select(town => town.Name)) : null);
        }

        work.Say("gauges", Message.Join(StudyMessages.GaugesNear(cover.Gauges, limit), lack));
    }
}
